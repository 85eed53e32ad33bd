"""The default algorithm: NSGA-III over plans that long runs of annealing keep improving."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from baywise.optimizer import aims, selection
from baywise.optimizer.aims import Aim
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.crossover import cross
from baywise.optimizer.first_plans import starting_genes, stowing_order
from baywise.optimizer.loop import Search
from baywise.optimizer.workspace import Workspace

Task = Callable[[Workspace], Candidate]
Rng = np.random.Generator

POPULATION = 48
QUICK_TRIES = 250
"""For each box, like the other counts of tries."""
QUICK_SHARE = 0.08
DEEP_SHARE = 0.68
"""Of the time limit."""
DEEP_TRIES = 150
"""For each pair of boxes, so that a small call leaves its time to the front."""
GENERATION_TRIES = 300
CHILD_TRIES = 150
NEAR_MISS = 0.03
"""A plan without ballast that leaves less than this share behind deserves a longer try."""


class Engine:
    def __init__(self, search: Search) -> None:
        self.search = search
        self.problem, self.budget, self.team = search.problem, search.budget, search.team
        # With a generation count the work must not depend on the number of cores.
        self.width = 2 if self.budget.generations else self.team.size

    def _run(self, jobs: Sequence[Callable[[Rng, Workspace], Candidate]]) -> list[Candidate]:
        rngs = self.search.rng.spawn(len(jobs))
        return self.team.run(partial(job, rng) for job, rng in zip(jobs, rngs, strict=True))

    def first(self) -> Iterator[list[Candidate]]:
        yield (plain := self._run([self._build] * self.width))
        best = without_ballast = min(plain, key=lambda candidate: candidate.standing)
        left_behind = best.score.left_behind - len(self.problem.unstowable)
        if self.problem.may_ballast and (best.score.violation or left_behind):
            yield (ballasted := self._run([partial(self._ballast, best)] * self.width))
            best = min(best, *ballasted, key=lambda candidate: candidate.standing)
        if not self.budget.is_spent():
            parents = [best] * self.width
            if left_behind < NEAR_MISS * self.problem.size and self.width > 1:
                parents[-1] = without_ballast
            yield self._run([partial(self._deepen, parent) for parent in parents])

    def _quick_effort(self) -> Effort:
        tries = QUICK_TRIES * max(self.problem.size, 200)
        return Effort(tries, max(0.3, QUICK_SHARE * self.budget.time_limit_s))

    def _from_scratch(self, candidate: Candidate, hot: float) -> Aim:
        aim = aims.least_handling(self.problem, candidate.score)
        if self.problem.fewest_changes:
            return replace(aim, hot=aim.change / 6)
        return replace(aim, hot=hot, cold=0.02, smoothing=1, smooth_until=0.7, yard_from=0.75)

    def _build(self, rng: Rng, workspace: Workspace) -> Candidate:
        workspace.load(
            starting_genes(self.problem, rng), seed=_seed(rng), penalties=np.full(4, 0.01)
        )
        aim = self._from_scratch(
            workspace.candidate(), hot=0.05 if self.problem.settings.start else 0.3
        )
        workspace.construct(replace(aim, smoothing=0), stowing_order(self.problem, rng))
        return workspace.improve(replace(aim, smoothing=0), self._quick_effort())

    def _ballast(self, parent: Candidate, rng: Rng, workspace: Workspace) -> Candidate:
        workspace.load(parent.genes, seed=_seed(rng))
        aim = replace(self._from_scratch(parent, hot=0.3), tank_moves=aims.TANK_MOVES)
        return workspace.improve(aim, self._quick_effort())

    def _deepen(self, parent: Candidate, rng: Rng, workspace: Workspace) -> Candidate:
        size, budget = self.problem.size, self.budget
        tries = DEEP_TRIES * size**2
        if budget.generations:
            tries = min(tries, GENERATION_TRIES * size * budget.generations)
        share = DEEP_SHARE * min(1.0, 0.3 + size / 1000)
        workspace.load(parent.genes, seed=_seed(rng))
        effort = Effort(tries, min(share * budget.time_limit_s, budget.left_s))
        return workspace.improve(self._from_scratch(parent, hot=0.3), effort)

    def offspring(self, population: Sequence[Candidate]) -> list[Candidate]:
        best = min(candidate.standing for candidate in population)
        parents = [candidate for candidate in population if candidate.standing == best]
        count = self.width * int(np.clip(4_000 // self.problem.size, 3, 32))
        return self._run([partial(self._child, parents)] * count)

    def _child(self, parents: Sequence[Candidate], rng: Rng, workspace: Workspace) -> Candidate:
        problem, parent = self.problem, parents[int(rng.integers(len(parents)))]
        if self.budget.is_spent():
            return parent
        kind = rng.random()
        if kind < 0.35:
            aim = aims.capped(problem, parent, rng)
        else:
            direction = aims.weighted(problem, parent.score, rng)
            aim = direction if kind < 0.85 else aims.least_handling(problem, parent.score)
            parent = min(parents, key=aim.cost)
        genes = parent.genes
        if rng.random() < 0.1:
            covers = rng.random(len(workspace.in_focus)) < 0.15
            genes = cross(problem, genes, parents[int(rng.integers(len(parents)))].genes, covers)
        if rng.random() < 0.05 and problem.size < 300:
            genes = replace(genes, stern_first=not genes.stern_first)
        workspace.load(genes, seed=_seed(rng), penalties=parent.penalties)
        if genes.cells is not parent.genes.cells:
            workspace.construct(aim, stowing_order(problem, rng))
        hot = 0.06 * (1 + 400 / problem.size) ** rng.random()
        effort = Effort(
            CHILD_TRIES * problem.size, min(self.budget.left_s, self.budget.time_limit_s / 40)
        )
        return workspace.improve(replace(aim, hot=hot, cold=0.005), effort)

    def survivors(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        references = selection.reference_points(len(candidates[0].objectives), 2, 2)
        # NSGA-III can drop the best plan of an objective, so those are kept by hand.
        elite = self.search.archive.champions()
        rest = [candidate for candidate in candidates if candidate not in elite]
        return elite + selection.nsga3(rest, POPULATION - len(elite), references, self.search.rng)


def _seed(rng: Rng) -> int:
    return int(rng.integers(2**63))
