"""A broken stowage rule, before it is known whether the plan or the last port is to blame."""

from collections.abc import Sequence
from typing import NamedTuple

from baywise.model import Finding, Place
from baywise.rules.ship import Ship


class Fault(NamedTuple):
    rule: str
    message: str
    container: str
    slot: str
    others: tuple[str, ...] = ()
    """The other boxes that have a part in it."""

    def finding(self, prefix: str = "") -> Finding:
        return Finding(
            rule=self.rule,
            message=prefix + self.message,
            container=self.container,
            slot=self.slot,
            bay=int(self.slot[:3]),
        )


def apportion(faults: Sequence[Fault], ship: Ship) -> tuple[list[Finding], list[Finding]]:
    """The violations, and the warnings: faults that arrived so and that the plan left alone."""
    moved, places = ship.moved(), ship.vessel.places
    arrival = Ship.on_arrival(ship.call) if faults else ship
    violations, warnings = [], []
    for fault in faults:
        if fault.container in moved or not moved.isdisjoint(fault.others):
            is_new = True
        else:
            is_new = fault.rule == "unsupported" and _is_undermined(
                arrival, ship, places[fault.slot]
            )
        if is_new:
            violations.append(fault.finding())
        else:
            warnings.append(fault.finding("On arrival: "))
    return violations, warnings


def _is_undermined(arrival: Ship, departure: Ship, place: Place) -> bool:
    pairs = zip(arrival.beneath(place), departure.beneath(place), strict=True)
    return any(before and not after for before, after in pairs)
