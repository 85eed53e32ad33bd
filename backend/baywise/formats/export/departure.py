"""A plan as every export sees it, with the cautions that must travel with it."""

from collections import Counter
from datetime import datetime
from functools import cached_property
from typing import NamedTuple

from baywise.model import Call, Container, Limits, Plan
from baywise.rules import Condition, Ship, assess, condition, departure_stow
from baywise.rules.route import remaining_lost_slots

LAST_WORD = "This is a planning aid. The ship's approved loading computer has the last word."

FIRST_RULES = frozenset(
    {
        *("displacement", "gm", "heel", "trim", "lcg", "tcg", "shear", "bending", "ballast"),
        *("loading_heel", "unsupported", "twenty_on_forty", "uneven_support", "stack_weight"),
        *("stack_height", "length", "reefer_plug", "request", "out_of_gauge", "closed_slot"),
        *("segregation", "heavy_on_light", "unpaired_twenty", "move", "not_discharged"),
        *("not_reloaded", "put_back", "bay_order", "crane"),
    }
)


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"


class PlanLabel(NamedTuple):
    """What tells one print of a call's plans from another."""

    name: str
    made_at: datetime | None = None
    stale_note: str | None = None
    """That the plan is outdated or superseded, in a few words."""


class Words(NamedTuple):
    """What the papers call the stow that they show."""

    heading: str = "Stowage plan"
    subject: str = "The plan"
    violations: str = "Violations"
    condition: str = "Departure"
    when: str = " at departure"
    full_list: str = "The XLSX export lists them all."


class Departure:
    words = Words()

    def __init__(
        self, call: Call, plan: Plan, limits: Limits, now: datetime, label: PlanLabel | None = None
    ) -> None:
        self.label = label
        self.call = call
        self.limits = limits
        self.now = now
        replayed = assess(
            call,
            limits,
            plan.moves,
            ballast_t=plan.ballast_t,
            left_behind_reasons=plan.left_behind_reasons,
        )
        broken = {finding.rule for finding in (*replayed.violations, *plan.violations)}
        self.predates_its_faults = plan.costs is None and FIRST_RULES.isdisjoint(broken)
        """It is from the first release, which had none of the rules that it breaks."""
        violations = tuple(dict.fromkeys((*replayed.violations, *plan.violations)))
        self.plan = replayed.model_copy(update={"violations": violations})
        self.stow = {
            box_id: slot
            for box_id, slot in departure_stow(call, plan.moves).items()
            if box_id in call.by_id and slot in call.vessel.places
        }
        self.restowed = {move.container for move in plan.moves if move.kind == "unload"}
        self._omitted: Counter[str] = Counter()

    @cached_property
    def ship(self) -> Ship:
        return Ship(self.call, self.stow)

    @cached_property
    def condition(self) -> Condition:
        return condition(self.ship, self.plan.ballast_t)

    @cached_property
    def lost_slots(self) -> dict[str, str | None]:
        """Those that arrived lost and whose cause has not moved."""
        return remaining_lost_slots(self.ship)

    @property
    def title(self) -> str:
        call = self.call
        voyage = f", voyage {call.voyage}" if call.voyage else ""
        return f"{call.vessel.name}{voyage}, at {call.ports[0]}"

    @property
    def ports(self) -> tuple[str, ...]:
        return self.call.ports

    @property
    def plan_note(self) -> str | None:
        """Which plan it is, and when it was made."""
        if self.label is None:
            return None
        name, made_at, _ = self.label
        return f"{name}, made {made_at:%Y-%m-%d %H:%M %Z}".strip() if made_at else name

    @property
    def stale_note(self) -> str | None:
        return self.label.stale_note if self.label else None

    @property
    def unsafe_note(self) -> str | None:
        violations = counted(len(self.plan.violations), "violation")
        return None if self.plan.seaworthy else f"NOT SEAWORTHY, DO NOT LOAD: {violations}"

    @cached_property
    def forecast_note(self) -> str | None:
        count = sum(box.forecast for box in self.call.containers)
        boxes = counted(count, "box is", "boxes are")
        return f"FORECAST, DO NOT LOAD: {boxes} only expected" if count else None

    @property
    def alarm_note(self) -> str | None:
        """Why the plan must not be worked as it stands."""
        notes = self.stale_note, self.unsafe_note, self.forecast_note
        return ". ".join(filter(None, notes)) or None

    @property
    def estimate_note(self) -> str | None:
        parts = ", ".join(self.call.vessel.estimated).replace("_", " ").replace("mtc", "MTC")
        return f"Estimated in the vessel profile: {parts}" if parts else None

    def load_port(self, box: Container) -> str | None:
        return box.load_port if box.id in self.call.arrival else box.load_port or self.call.ports[0]

    def omit(self, what: str) -> None:
        """Note something that the format cannot carry."""
        self._omitted[what] += 1

    def warnings(self) -> tuple[str, ...]:
        plan, found = self.plan, []
        if self.unsafe_note:
            found.append(f"{self.unsafe_note}. The first: {plan.violations[0].message}")
        if self.forecast_note:
            found.append(self.forecast_note)
        if plan.left_behind:
            found.append(f"The plan leaves {counted(len(plan.left_behind), 'box', 'boxes')} behind")
        if self.estimate_note:
            found.append(f"{self.estimate_note}. {LAST_WORD}")
        found += [what + f" ({n:,} times)" * (n > 1) for what, n in self._omitted.items()]
        return tuple(found)
