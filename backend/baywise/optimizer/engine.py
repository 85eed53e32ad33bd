"""The default algorithm: NSGA-III over plans that runs of annealing keep improving."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from baywise.optimizer import aims, selection
from baywise.optimizer.aims import Aim, Compass
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.crossover import cross
from baywise.optimizer.first_plans import starting_genes, stowing_order
from baywise.optimizer.loop import Search
from baywise.optimizer.workspace import Workspace

Rng = np.random.Generator
Job = Callable[[Rng, Workspace], Candidate]

POPULATION = 48
SMALL = 400
"""A call with fewer boxes than this gains more from a wide front than from long runs."""
MASS_RESTOW = 0.25
"""Restowing more than this share of the ship is no way to carry cargo, if ballast spares half."""
LENIENT = 0.3
"""A penalty too low to leave a box behind for."""
NEAR_MISS = 0.03
"""A plan without ballast that leaves less than this share behind deserves a longer try."""


class Engine:
    """Quick first plans, then in each generation long runs for the least handling and short ones
    that spread the front."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.problem, self.budget = search.problem, search.budget
        self.compass = Compass(search.problem)
        # With a generation count the work must not depend on the number of cores.
        self.width = 2 if self.budget.generations else search.threads.size
        self._capped_share = 0.0
        self._front: set[bytes] = set()

    def _run(self, jobs: Sequence[Job]) -> list[Candidate]:
        rngs = self.search.rng.spawn(len(jobs))
        return self.search.threads.run(
            partial(job, rng) for job, rng in zip(jobs, rngs, strict=True)
        )

    def _effort(self, tries_a_box: float, share: float, least_s: float = 0) -> Effort:
        """`share` is of the time limit."""
        seconds = min(share * self.budget.time_limit_s, self.budget.left_s)
        return Effort(int(tries_a_box * self.problem.size), max(seconds, least_s))

    def first(self) -> Iterator[list[Candidate]]:
        is_sound = False
        for batch in self._quick_plans():
            is_sound |= any(not candidate.score.violation for candidate in batch)
            yield batch
        if not is_sound:
            self.search.archive.fallbacks += self._run([partial(self._build, most_penalty=LENIENT)])

    def _quick_plans(self) -> Iterator[list[Candidate]]:
        """Ballast is tried only when cargo alone fails, or succeeds by restowing the ship."""
        problem, plain = self.problem, self._run([self._build] * self.width)
        best = self._cheapest(plain)
        left_behind = best.score.left_behind - len(problem.unstowable)
        too_many = max(SMALL, MASS_RESTOW * len(problem.call.arrival))
        is_mass_restow = problem.may_ballast and best.score.voluntary > too_many
        if not is_mass_restow:
            yield plain
        if not (is_mass_restow or (problem.may_ballast and (best.score.violation or left_behind))):
            return
        ballasted = self._run([partial(self._ballast, best)] * self.width)
        rival = self._cheapest(ballasted)
        if is_mass_restow:
            if rival.standing[:2] > best.standing[:2]:
                ballasted += self._run([partial(self._deepen, rival)] * self.width)
                rival = self._cheapest(ballasted)
            saved = best.score.voluntary - rival.score.voluntary
            if saved > too_many / 2 and rival.standing[:2] <= best.standing[:2]:
                yield ballasted
                return
            yield plain
        yield ballasted
        is_near_miss = rival.standing < best.standing and left_behind < NEAR_MISS * problem.size
        if is_near_miss and rival.standing.uses_ballast and not self.budget.is_spent():
            yield self._run([partial(self._deepen, best)] * self.width)

    def least_handling(self) -> Iterator[list[Candidate]]:
        """For a caller that wants no front: the first plans, then one long run on each thread."""
        found: list[Candidate] = []
        for batch in self.first():
            found += batch
            yield batch
        if not self.budget.is_spent():
            deepen = partial(
                self._deepen, self._cheapest(found), rounds=self.budget.generations or 5
            )
            yield self._run([deepen] * self.width)

    def _cheapest(self, candidates: Sequence[Candidate]) -> Candidate:
        aim = self.compass.least_handling(candidates[0].score)
        return min(candidates, key=lambda candidate: (candidate.standing, aim.cost(candidate)))

    def _build(
        self, rng: Rng, workspace: Workspace, most_penalty: float = Aim.most_penalty
    ) -> Candidate:
        genes = starting_genes(self.problem, rng)
        workspace.load(genes, seed=_seed(rng), penalties=np.full(4, 0.01))
        aim = self.compass.overhaul(workspace.candidate().score, hot=0.2)
        workspace.construct(replace(aim, smoothing=0), stowing_order(self.problem, rng))
        if self.problem.settings.start:
            aim = replace(aim, hot=aim.hot / 4, smoothing=0, yard_from=0)
        aim = replace(aim, most_penalty=most_penalty)
        return workspace.improve(aim, self._effort(300, 0.08, least_s=1))

    def _ballast(self, parent: Candidate, rng: Rng, workspace: Workspace) -> Candidate:
        """From the start again, as the plan without ballast restowed much to gain a little."""
        aim = replace(self.compass.overhaul(parent.score, hot=0.2), tank_moves=aims.TANK_MOVES)
        workspace.load(starting_genes(self.problem, rng), seed=_seed(rng), penalties=np.zeros(4))
        workspace.construct(replace(aim, smoothing=0), stowing_order(self.problem, rng))
        workspace.load(workspace.candidate().genes, seed=_seed(rng))
        return workspace.improve(aim, self._effort(300, 0.08, least_s=1))

    def _deepen(
        self, parent: Candidate, rng: Rng, workspace: Workspace, rounds: int = 1
    ) -> Candidate:
        workspace.load(parent.genes, seed=_seed(rng), penalties=parent.penalties)
        aim = self.compass.overhaul(parent.score, hot=rng.uniform(0.14, 0.28))
        tries_a_box = 600 if self.budget.generations else 8 * self.problem.size
        return workspace.improve(aim, self._effort(rounds * max(tries_a_box, 300), rounds / 7))

    def offspring(self, population: Sequence[Candidate]) -> list[Candidate]:
        best = min(candidate.standing for candidate in population)
        parents = [candidate for candidate in population if candidate.standing == best]
        # Once weighted runs bring little that is new, what is left lies where they do not reach.
        front = {member.objectives.round(6).tobytes() for member in self.search.archive.members}
        is_stale = self.problem.size < SMALL and len(front - self._front) < 3
        self._capped_share, self._front = 0.6 if is_stale else 0.15, front
        count = self.width * int(np.clip(2_500 // self.problem.size, 5, 60))
        children: list[Job] = [partial(self._child, parents)] * count
        is_late = not self.budget.generations and self.budget.fraction > 0.72
        if is_late and not best.violation:
            return self._run(children)
        return self._run([partial(self._deepen, self._cheapest(parents))] * self.width + children)

    def _child(self, parents: Sequence[Candidate], rng: Rng, workspace: Workspace) -> Candidate:
        problem, is_small = self.problem, self.problem.size < SMALL
        parent, mate = (parents[int(rng.integers(len(parents)))] for _ in range(2))
        if self.budget.is_spent():
            return parent
        if rng.random() < self._capped_share:
            aim = self.compass.capped(parent, mate, rng)
        else:
            aim = self.compass.weighted(parent.score, rng)
            parent = min(parents, key=aim.cost)
        genes = parent.genes
        if rng.random() < 0.1:
            genes = cross(problem, genes, mate.genes, rng.random(len(workspace.in_focus)) < 0.15)
        if is_small and rng.random() < 0.05:
            genes = replace(genes, stern_first=not genes.stern_first)
        workspace.load(genes, seed=_seed(rng), penalties=parent.penalties)
        if genes.cells is not parent.genes.cells:
            workspace.construct(aim, stowing_order(problem, rng))
        # A short run can undo much heat only on a small call.
        hottest = max(0.08, 0.8 * min(1, 50 / problem.size) ** 0.7)
        hot = max(0.03, hottest / 8 ** rng.random())
        effort = self._effort(40 * 6 ** rng.random() if is_small else 150, 1 / 80)
        return workspace.improve(replace(aim, hot=hot, cold=max(0.005, hottest / 40)), effort)

    def survivors(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        references = selection.reference_points(len(candidates[0].objectives), 2, 2)
        # NSGA-III can drop the best plan of an objective, so those are kept by hand.
        elite = self.search.archive.champions()
        rest = [candidate for candidate in candidates if candidate not in elite]
        return elite + selection.nsga3(rest, POPULATION - len(elite), references, self.search.rng)


def _seed(rng: Rng) -> int:
    return int(rng.integers(2**63))
