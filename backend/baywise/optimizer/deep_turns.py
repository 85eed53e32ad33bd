"""Which long runs come next, from the cheapest plan."""

from collections.abc import Callable, Sequence
from functools import partial

from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.runs import Job, Runs

Kind = Callable[..., Candidate]
"""One of the methods of `Runs`."""


class DeepTurns:
    def __init__(self, runs: Runs) -> None:
        self._runs = runs
        self._may_hatch = runs.has_hatches and not runs.problem.is_warm
        self.is_hatched = False
        """Whether the cheapest plan comes from a hatch plan, which a hot run would undo."""
        self._block_turn = 0.0
        self._gains: dict[bool, float] = {}
        """What the last block plan saved, under True, and the last run without one."""
        self._last: list[Kind] = []

    def wants_hatches(self, parent: Candidate) -> bool:
        """Hatch plans come first, far from the bound on shifts or with calls ahead."""
        is_far = self._runs.compass.unsettled(parent.score) == 1
        return self._may_hatch and bool(is_far or self._runs.problem.record["looks_ahead"])

    def has_shifts_to_trade(self, parent: Candidate) -> bool:
        beyond = parent.score.voluntary + parent.score.necessary - self._runs.problem.fewest_shifts
        return self.is_hatched and beyond >= self._runs.parameters.hatches.many_shifts

    def jobs(
        self, parent: Candidate, count: int, effort: Effort, kind: Kind | None = None
    ) -> list[Job]:
        """Of this kind, if one is given, unless the hatches are still to be planned."""
        runs, tuning = self._runs, self._runs.parameters.hatches
        if self.wants_hatches(parent):
            self._may_hatch, self._last = False, [runs.rehatch] * count
            aim = runs.overhaul(parent.score, tuning.heat)
            return [partial(runs.rehatch, parent, aim, runs.effort(tuning.spend))] * count
        self._last = [kind or self._in_turn(parent) for _ in range(count)]
        return [partial(each, parent, effort) for each in self._last]

    def _in_turn(self, parent: Candidate) -> Kind:
        """Block plans and plain annealing, most often the one that last saved more."""
        runs, gains, least = self._runs, self._gains, self._runs.tuning.least_turn
        if self.has_shifts_to_trade(parent):
            return runs.temper
        self._block_turn += (
            0.5 if len(gains) < 2 else 1 - least if gains[True] > gains[False] else least
        )
        is_replan = runs.has_blocks and self._block_turn >= 1 and not runs.problem.is_warm
        self._block_turn %= 1
        return runs.replan if is_replan else runs.temper if self.is_hatched else runs.deepen

    def learn(self, parent: Candidate, children: Sequence[Candidate]) -> None:
        """From the plans that the last `jobs` gave."""
        runs = self._runs
        cost = runs.compass.yard_light(parent.score).cost
        for kind, child in zip(self._last, children, strict=True):
            is_sound = child is not parent and child.standing[:3] <= parent.standing[:3]
            if kind == runs.rehatch:
                self.is_hatched |= is_sound
            else:
                gain = cost(parent) - cost(child)
                self._gains[kind == runs.replan] = gain if is_sound else -float("inf")
