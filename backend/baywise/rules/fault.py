"""A broken stowage rule, before it is known whether the plan or the last port is to blame."""

from collections.abc import Sequence
from typing import NamedTuple

from baywise.model import Container, Finding, Place
from baywise.rules.ship import Ship

PRUDENT_EXCESS = 0.1
"""How far past a prudent rule one misplaced box counts, for rules that have no figure."""


class Fault(NamedTuple):
    rule: str
    message: str
    container: str
    slot: str
    others: tuple[str, ...] = ()
    """The other boxes that have a part in it."""
    excess: float | None = None
    """For a prudent rule: as `Finding.excess`."""

    def finding(self, prefix: str = "") -> Finding:
        return Finding(
            rule=self.rule,
            message=prefix + self.message,
            container=self.container,
            slot=self.slot,
            bay=int(self.slot[:3]),
            excess=self.excess,
        )


def box_fault(
    ship: Ship, rule: str, box: Container, problem: str, *others: Container | None
) -> Fault:
    slot, ids = ship.stow[box.id], tuple(other.id for other in others if other)
    return Fault(rule, f"{box.id} in {slot} {problem}", box.id, slot, ids)


def apportion(faults: Sequence[Fault], ship: Ship) -> tuple[list[Finding], list[Finding]]:
    """Those that the plan answers for, and those that arrived so and that it left alone."""
    if not faults:
        return [], []
    arrival, places = ship.call.arrival, ship.vessel.places
    before = Ship.on_arrival(ship.call) if any(f.rule == "unsupported" for f in faults) else ship
    violations, warnings = [], []
    for fault in faults:
        boxes = (box for box in (fault.container, *fault.others) if box in ship.stow)
        if any(arrival.get(box) != ship.stow[box] for box in boxes):
            is_new = True
        else:
            is_new = fault.rule == "unsupported" and _is_undermined(
                before, ship, places[fault.slot]
            )
        if is_new:
            violations.append(fault.finding())
        else:
            warnings.append(fault._replace(excess=None).finding("On arrival: "))
    return violations, warnings


def _is_undermined(arrival: Ship, departure: Ship, place: Place) -> bool:
    pairs = zip(arrival.beneath(place), departure.beneath(place), strict=True)
    return any(before and not after for before, after in pairs)
