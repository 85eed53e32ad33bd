"""A broken stowage rule, before it is known whether the plan or the last port is to blame."""

from collections.abc import Iterable
from typing import NamedTuple

from baywise.model import Finding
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


def apportion(faults: Iterable[Fault], ship: Ship) -> tuple[list[Finding], list[Finding]]:
    """The violations, and the warnings: faults that arrived so and that the plan left alone."""
    moved = ship.moved()
    call, places = ship.call, ship.vessel.places
    left = (places[slot] for box_id, slot in call.arrival.items() if ship.stow.get(box_id) != slot)
    vacated = {(place.stack, place.level, half) for place in left for half in place.halves}
    violations, warnings = [], []
    for fault in faults:
        place = places[fault.slot]
        undermined = fault.rule == "unsupported" and any(
            (place.stack, place.level - 1, half) in vacated for half in place.halves
        )
        if undermined or fault.container in moved or not moved.isdisjoint(fault.others):
            violations.append(fault.finding())
        else:
            warnings.append(fault.finding("On arrival: "))
    return violations, warnings
