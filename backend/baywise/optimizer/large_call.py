"""A large call's generation: some cores deepen the cheapest plan, and the rest widen the front."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from baywise.optimizer.aims import log_uniform
from baywise.optimizer.budget import Budget, Effort
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.children import Children
from baywise.optimizer.choices import Choice, Wish, open_choices, restows_traded, whole_blocks
from baywise.optimizer.deep_turns import DeepTurns
from baywise.optimizer.parameters import FrontTuning
from baywise.optimizer.runs import Job, Rng
from baywise.optimizer.tuning import Spend
from baywise.optimizer.workspace import Workspace

Run = Callable[[Effort, Rng, Workspace], Candidate]
Variation = Callable[[Wish, Sequence[Candidate], Effort, Rng, Workspace], Candidate]

LAST_STRETCH = 1.5
"""A generation takes all the time that is left, if that is less than this many generations'."""


class Founder(NamedTuple):
    """A long run that gets further from the cheapest plan than any line of short ones would."""

    run: Callable[[Candidate, Effort, Rng, Workspace], Candidate]
    spend: Spend


def _founders(children: Children, tuning: FrontTuning) -> list[Founder]:
    """The most useful first."""

    def hatch_plan(choice: Choice, factor: float) -> Founder:
        return Founder(partial(children.rehatched, Wish(((choice, factor),))), tuning.rehatching)

    tidy = hatch_plan(whole_blocks, tuning.tidying)
    if children.problem.limits.restows != "free":
        return [Founder(children.cleaned, tuning.cleaning), tidy]
    first, *others = (hatch_plan(restows_traded, ratio) for ratio in tuning.trades)
    return [first, tidy, *others]


def _run_in_time(
    run: Run, effort: Effort, otherwise: Candidate, budget: Budget, rng: Rng, workspace: Workspace
) -> Candidate:
    """A child may wait long for a core, and has only the time that is left by then."""
    if budget.is_spent():
        return otherwise
    return run(effort._replace(seconds=min(effort.seconds, budget.left_s)), rng, workspace)


class LargeCall:
    def __init__(self, children: Children, deep: DeepTurns, width: int, rng: Rng) -> None:
        self._children, self._deep, self._width, self._rng = children, deep, width, rng
        self._runs, self._tuning = children.runs, children.runs.parameters.front
        self._founders = _founders(children, self._tuning)
        self._due: list[Choice] = []
        """The choices that have not had a child in this round of them."""
        self._rounds = 0

    def is_last(self) -> bool:
        """Whether the time that is left is only enough to polish."""
        return self._runs.budget.fraction > self._tuning.last_from

    def jobs(self, lead: Candidate, parents: Sequence[Candidate]) -> tuple[list[Job], list[Job]]:
        """The deep runs from the leading plan, and the children, which take about as long."""
        runs, deep, is_counted = self._runs, self._deep, self._runs.budget.generations
        if not is_counted and self._needs_every_core(lead):
            return deep.jobs(lead, self._width, runs.deep_effort(lead)), []
        leading = self._width if is_counted else max(1, self._width // 2)
        spare = self._width if is_counted else max(1, self._width - leading)
        if founders := self._next_founders(lead, spare):
            effort = runs.effort(founders[0].spend)
            children = [self._job(partial(each.run, lead), effort, lead) for each in founders]
            children += self._short_runs(lead, parents, effort, spare - len(founders))
            return deep.jobs(lead, leading, effort), children
        effort = runs.deep_effort(lead) if is_counted else self._timed_effort()
        kind = runs.polish if self.is_last() and not lead.score.violation else None
        children = self._short_runs(lead, parents, effort, spare)
        return deep.jobs(lead, leading, effort, kind), children

    def _next_founders(self, lead: Candidate, most: int) -> list[Founder]:
        is_early = self._runs.budget.fraction < self._tuning.founders_until
        count = most if is_early and self._deep.has_shifts_to_trade(lead) else 0
        taken, self._founders = self._founders[:count], self._founders[count:]
        return taken

    def _needs_every_core(self, lead: Candidate) -> bool:
        tuning, fraction = self._tuning, self._runs.budget.fraction
        is_early = not self._deep.is_hatched and fraction < tuning.first_until
        is_short = lead.score.left_behind > len(self._runs.problem.unstowable)
        is_rescue = bool(lead.score.violation) or (is_short and fraction < tuning.rescue_until)
        return is_early or is_rescue or self._deep.wants_hatches(lead)

    def _timed_effort(self) -> Effort:
        effort, left_s = self._runs.effort(self._tuning.generation), self._runs.budget.left_s
        return effort._replace(seconds=left_s) if left_s < LAST_STRETCH * effort.seconds else effort

    def _short_runs(
        self, lead: Candidate, parents: Sequence[Candidate], effort: Effort, cores: int
    ) -> list[Job]:
        """Enough to keep so many cores busy for this effort. Large moves come first."""
        tuning, children, rng = self._tuning, self._children, self._rng
        settled = 1 - self._runs.compass.unsettled(lead.score)
        may_replan = self._runs.has_blocks and not self.is_last()
        slots = cores * tuning.slots // tuning.large_slots
        large = int(rng.binomial(slots, may_replan * tuning.large_moves * settled))
        runs: list[tuple[Variation, int]] = [(children.replanned, tuning.large_slots)] * large
        for _ in range(cores * tuning.slots - large * tuning.large_slots):
            is_polish = self.is_last() or rng.random() < tuning.polished
            runs.append((children.polished if is_polish else children.tempered, 1))
        return [
            self._job(
                partial(vary, self._next_wish(lead), parents),
                effort.part(taken / tuning.slots),
                lead,
            )
            for vary, taken in runs
        ]

    def _job(self, run: Run, effort: Effort, otherwise: Candidate) -> Job:
        return partial(_run_in_time, run, effort, otherwise, self._runs.budget)

    def _next_wish(self, lead: Candidate) -> Wish:
        """Each choice in turn. After the first round others may join it, for plans in between."""
        choices, tuning, rng = open_choices(self._runs.problem, lead), self._tuning, self._rng
        if not self._due:
            self._due, self._rounds = list(choices), self._rounds + 1
        count = rng.binomial(2, tuning.joined) if self._rounds > 1 else 0
        taken = [self._due.pop(0), *(choices[at] for at in rng.integers(len(choices), size=count))]
        return Wish(tuple((c, log_uniform(rng, *tuning.emphasis)) for c in dict.fromkeys(taken)))
