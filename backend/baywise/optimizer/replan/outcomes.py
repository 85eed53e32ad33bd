"""A replan's plans as the rules judge them: the one to recommend, and a few beside it."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from baywise.model import Plan, StartingPlan, Stow
from baywise.optimizer.encoding import Problem
from baywise.rules import departure_stow
from baywise.rules.plan_changes import out_of_turn
from baywise.rules.ranking import priced

CHANGE = 0.75
"""In yard relocations: what a changed slot, turn or tank costs."""
TIDINESS = 0.1
"""The share at which crane work and room count. They choose among like repairs, and cause none."""
STAY = 0.5
"""The share at which the minutes count by which the ship sails later than it would have."""
MOST_PLANS = 5
MENDED = ("shifts", "imprudence", "yard_relocations")
SHIFTS = ("shifts_here", "shifts_later")


class Outcome(NamedTuple):
    plan: Plan
    changes: int
    parts: dict[str, float]
    """What it costs, in minutes."""
    standing: tuple[int, float]
    """Its violations, and what it leaves ashore."""


class Judge:
    """Credits a change only for mending what has got worse since the earlier plan."""

    def __init__(
        self, problem: Problem, start: StartingPlan, relocations: int, keeps: bool
    ) -> None:
        """`relocations` are those of the earlier order, and `keeps` says whether it can be kept."""
        self.problem, self.start, self.keeps = problem, start, keeps
        call, settings = problem.call, problem.settings
        self._relocation_min = settings.prices.shift_min / settings.shift_cost
        self._before = {"yard_relocations": relocations * self._relocation_min}
        self._ended_min = ((start.moves and start.moves[-1].end_s) or inf) / 60
        if figures := start.figures:
            restows = sum(
                move.kind == "unload" and call.arrival.get(move.container) == move.slot
                for move in start.moves
            )
            self._before |= {
                "shifts": settings.prices.shift_min * (restows + figures.necessary_shifts),
                "imprudence": settings.prices.imprudence_min * figures.imprudence,
            }

    def slots_changed(self, stow: Stow) -> int:
        leaves_at, free = self.problem.call.leaves_at, set(self.start.free_containers)
        moved = (box_id for box_id, slot in self.start.stow.items() if stow.get(box_id) != slot)
        return sum(bool(leaves_at.get(box_id)) and box_id not in free for box_id in moved)

    def outcome(self, plan: Plan, worth_ashore: float) -> Outcome:
        call, start = self.problem.call, self.start
        changes = self.slots_changed(departure_stow(call, plan.moves))
        changes += len(out_of_turn(start.moves, plan.moves)) if self.keeps else 0
        before_t, after_t = call.tanks_t | start.ballast_t, call.tanks_t | plan.ballast_t
        changes += sum(before_t.get(tank, 0) != after_t.get(tank, 0) for tank in before_t | after_t)
        parts = priced(plan, self.problem.settings)
        parts["shifts"] = sum(parts.pop(name) for name in SHIFTS)
        parts["stay"] = (plan.time_in_port_s or 0) / 60
        return Outcome(plan, changes, parts, (len(plan.violations), round(worth_ashore, 3)))

    def is_worse(self, outcome: Outcome) -> bool:
        """Whether it is further from a margin than the earlier plan was."""
        allowed = self._before.get("imprudence", 0) + self._relocation_min
        return outcome.parts["imprudence"] > allowed

    def recommended(self, outcomes: Sequence[Outcome]) -> Outcome:
        ranked = _soundest(outcomes)
        return min(ranked, key=lambda outcome: self._regret(outcome, ranked[0]))

    def front(self, outcomes: Sequence[Outcome]) -> list[Plan]:
        """The recommended plan, then from the fewest changes to the cheapest plan."""
        ranked, recommended = _soundest(outcomes), self.recommended(outcomes)
        offered, shift_min = [ranked[0]], self.problem.settings.prices.shift_min
        for outcome in ranked:
            if _total(offered[-1]) - _total(outcome) >= shift_min or outcome is recommended:
                offered.append(outcome)
        others = [
            o for o in offered if o is not recommended and not _beats(recommended, o, shift_min)
        ]
        most = min(MOST_PLANS, self.problem.settings.max_plans)
        while len(others) >= most:
            del others[len(others) // 2]
        return [outcome.plan for outcome in (recommended, *others)]

    def _regret(self, outcome: Outcome, fewest: Outcome) -> float:
        parts, before = dict(outcome.parts), fewest.parts | self._before
        if self.start.free_containers:
            return _total(outcome) + CHANGE * self._relocation_min * outcome.changes
        worse = sum(max(0, parts.pop(name) - before[name]) for name in MENDED)
        worse += STAY * max(0, parts.pop("stay") - min(before["stay"], self._ended_min))
        rest = sum(parts.values()) - sum(before[name] for name in parts)
        return worse + TIDINESS * max(0, rest) + CHANGE * self._relocation_min * outcome.changes


def _soundest(outcomes: Sequence[Outcome]) -> list[Outcome]:
    """The fewest changes first."""
    best = min(outcome.standing for outcome in outcomes)
    return sorted((outcome for outcome in outcomes if outcome.standing == best), key=_by_changes)


def _total(outcome: Outcome) -> float:
    return sum(outcome.parts.values())


def _by_changes(outcome: Outcome) -> tuple[int, float]:
    return outcome.changes, _total(outcome)


def _beats(one: Outcome, other: Outcome, least_min: float) -> bool:
    return one.changes <= other.changes and _total(one) < _total(other) + least_min
