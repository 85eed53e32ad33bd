"""Which long run each core makes next, from the cheapest plan."""

from collections.abc import Callable, Sequence
from functools import partial

from baywise.optimizer.candidate import Candidate
from baywise.optimizer.choices import fewer_restows_later, fewer_restows_now
from baywise.optimizer.runs import Rng, Runs
from baywise.optimizer.workspace import Workspace

Job = Callable[[Rng, Workspace], Candidate]


class DeepTurns:
    def __init__(self, runs: Runs, width: int) -> None:
        self._runs, self._width, problem = runs, width, runs.problem
        self._may_hatch = runs.has_hatches and not problem.is_warm
        self.is_hatched = False
        """Whether the cheapest plan comes from a hatch plan, which a hot run would undo."""
        is_free = problem.limits.restows == "free"
        self.choices = [fewer_restows_now, fewer_restows_later] if is_free else []
        """Those that are still to get a hatch plan of their own."""
        self._block_share, self._block_turn = 0.5, 0.0
        self._last: list[object] = []

    def jobs(self, parent: Candidate) -> list[Job]:
        """Hatch plans come first, far from the bound on shifts or with calls ahead."""
        runs, tuning, score = self._runs, self._runs.parameters.hatches, parent.score
        aim, effort = runs.overhaul(score, tuning.heat), runs.deep_effort(parent)
        is_far = runs.compass.unsettled(score) == 1
        beyond = score.voluntary + score.necessary - runs.problem.fewest_shifts
        if self._may_hatch and (is_far or runs.problem.record["looks_ahead"]):
            self._may_hatch = False
            jobs = [partial(runs.rehatch, parent, aim, runs.effort(tuning.spend))] * self._width
        elif self.is_hatched and beyond >= tuning.many_shifts:
            jobs = [partial(runs.polish, parent, effort)] * self._width
            if self.choices and self._width > 1:
                chosen = self.choices.pop(0)(aim, tuning.emphasis)
                jobs[-1] = partial(runs.rehatch, parent, chosen, effort)
        else:
            jobs = [partial(self._in_turn(), parent, effort) for _ in range(self._width)]
        self._last = [job.func for job in jobs]
        return list(jobs)

    def _in_turn(self) -> Callable[..., Candidate]:
        """Block plans and plain annealing, each as often as it has lately given the best plan."""
        runs = self._runs
        self._block_turn += self._block_share
        is_replan = runs.has_blocks and self._block_turn >= 1 and not runs.problem.is_warm
        self._block_turn %= 1
        return runs.replan if is_replan else runs.polish if self.is_hatched else runs.deepen

    def learn(self, parent: Candidate, children: Sequence[Candidate], best: Candidate) -> None:
        """From the plans that the last `jobs` gave, and the best of them."""
        runs, kinds = self._runs, set(self._last)
        if kinds == {runs.rehatch}:
            self.is_hatched = best is not parent and best.standing[:3] <= parent.standing[:3]
        elif runs.replan in kinds and len(kinds) > 1:
            least = runs.tuning.least_turn
            is_won = self._last[children.index(best)] == runs.replan
            self._block_share = 1 - least if is_won else least
