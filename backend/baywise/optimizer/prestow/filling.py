"""The algorithm for a call with a prestow: match, mend, then anneal for the yard."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from baywise.optimizer.aims import Aim, Compass, log_uniform
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.choices import Choice, level_ship, more_gm
from baywise.optimizer.first_plans import seed_of, starting_genes, stowing_order
from baywise.optimizer.kernels.layout import RELOCATIONS
from baywise.optimizer.loop import Search
from baywise.optimizer.prestow.encoding import PRICES
from baywise.optimizer.prestow.matching import matched_cells
from baywise.optimizer.tuning import Spend
from baywise.optimizer.workspace import Workspace

Rng = np.random.Generator
CHOICES = level_ship, more_gm


class Tuning(NamedTuple):
    mending: Spend = Spend(100, 0.04)
    """Each of the up to three steps of a new plan."""
    least_mending_s: float = 0.4
    sorting: Spend = Spend(600, 0.15)
    """A later run, for the yard or for one choice."""
    mending_heats: tuple[float, float] = (0.6, 0.05)
    """In shifts. Hot enough for boxes to pass through the weight classes."""
    sorting_heats: tuple[float, float] = (0.4, 0.08)
    """In relocations."""
    own_moves: tuple[int, int] = (30, 92)
    """In a hundred moves, those within the prestow: the most when it has a slot for every box."""
    most_prudence: float = 1.0
    """A prudent rule changes which box takes a slot, and rarely takes one out of the prestow."""
    emphasis: tuple[float, float] = (3, 30)
    """How much dearer a choice makes its objective."""


class PrestowFilling:
    """Each generation has a run from the best plan, and in turn a choice or a new plan."""

    def __init__(self, search: Search, tuning: Tuning | None = None) -> None:
        self.search, self.problem, self.budget = search, search.problem, search.budget
        self.tuning = tuning or Tuning()
        self.compass = Compass(search.problem)
        self._cells = matched_cells(search.problem)
        ashore = len(self.problem.boxes) - len(np.unique(self._cells[self._cells >= 0]))
        least, most = self.tuning.own_moves
        self._own_moves = int(max(least, most * (1 - 2 * ashore / self.problem.size)))
        search.archive.size = self.problem.size

    def first(self) -> Iterator[list[Candidate]]:
        """The yard may suit a crane that works from the bow, or one that works from the stern."""
        yield self._run([partial(self._mended, stern_first) for stern_first in (False, True)])
        self._prune_archive()

    def least_handling(self) -> Iterator[list[Candidate]]:
        """For a caller that wants no front: the first plans, then one run from the better."""
        for found in self.first():
            yield found
            yield self._run([partial(self._sorted, min(found, key=_rank), None)])

    def offspring(self, population: Sequence[Candidate]) -> list[Candidate]:
        best, generation = min(population, key=_rank), self.budget.generation
        choice = CHOICES[generation // 2 % len(CHOICES)]
        jobs = [partial(self._sorted, best, None), partial(self._sorted, best, choice)]
        if generation % 2:
            jobs[1] = partial(self._mended, generation % 4 == 1)
        spare = 0 if self.budget.generations else self.search.threads.size - len(jobs)
        return self._run(jobs + jobs[:1] * spare)

    def survivors(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        self._prune_archive()
        return [min(candidates, key=_rank)]

    def _prune_archive(self) -> None:
        """The rules do not rank by the prestow, so no plan may keep a slot less of it."""
        archive = self.search.archive
        most = archive.members[0].score.misplaced + PRICES.size / 2
        archive.members = [each for each in archive.members if each.score.misplaced < most]

    def _run(self, jobs: Sequence[Callable[[Rng, Workspace], Candidate]]) -> list[Candidate]:
        rngs = self.search.rng.spawn(len(jobs))
        return self.search.threads.run(
            partial(job, rng) for job, rng in zip(jobs, rngs, strict=True)
        )

    def _effort(self, spend: Spend, least_s: float = 0) -> Effort:
        seconds = min(spend.share * self.budget.time_limit_s, self.budget.left_s)
        return Effort(int(spend.tries * self.problem.size), max(seconds, least_s))

    def _aim(self, candidate: Candidate) -> Aim:
        aim, tuning = self.compass.least_handling(candidate.score), self.tuning
        hot, cold = (heat * aim.weights[RELOCATIONS] for heat in tuning.sorting_heats)
        aim = replace(aim, like_picks=self._own_moves, most_prudence=tuning.most_prudence)
        return replace(aim, hot=hot, cold=cold, grip=0)

    def _mended(self, stern_first: bool, rng: Rng, workspace: Workspace) -> Candidate:
        """Swaps within the prestow mend what they can, before any box may leave it."""
        problem, tuning = self.problem, self.tuning
        effort = partial(self._effort, tuning.mending, tuning.least_mending_s)
        genes = replace(starting_genes(problem, rng), cells=self._cells, stern_first=stern_first)
        workspace.load(genes, seed=seed_of(rng), penalties=0.0)
        found = workspace.candidate()
        aim, (hot, cold) = self._aim(found), tuning.mending_heats
        # The hull's limits wait, as they would only hold the swaps up.
        swaps = replace(aim, hot=hot, cold=cold, like_picks=100, most_penalty=0, most_prudence=0)
        for mending in (replace(swaps, tank_moves=0), aim):
            if workspace.state["totals"]["faults"]:
                workspace.load(found.genes, seed=seed_of(rng))
                found = workspace.improve(replace(mending, yard_from=2), effort())
        workspace.load(found.genes, seed=seed_of(rng), penalties=0.0)
        workspace.construct(aim, stowing_order(problem, rng))
        return workspace.improve(aim, effort())

    def _sorted(
        self, parent: Candidate, choice: Choice | None, rng: Rng, workspace: Workspace
    ) -> Candidate:
        aim = self._aim(parent)
        if choice:
            aim = choice(aim, log_uniform(rng, *self.tuning.emphasis))
        workspace.load(parent.genes, seed=seed_of(rng), penalties=parent.penalties)
        return workspace.improve(aim, self._effort(self.tuning.sorting))


def _rank(candidate: Candidate) -> tuple[object, ...]:
    """A margin is not worth a slot of the prestow, so it counts only by its price."""
    return *candidate.standing[:3], candidate.cost
