"""Two 20 ft reefers in one cell need two plugs. The table of standing sees to the first."""

from collections.abc import Iterator

from baywise.model import Call
from baywise.rules.fault import Fault, box_fault
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship


@per_value
def _short_reefers(call: Call) -> list[str]:
    return [box.id for box in call.containers if box.needs_plug and box.is_twenty]


def plug_faults(ship: Ship) -> Iterator[Fault]:
    for box, _, place in ship.find(_short_reefers(ship.call)):
        stack = ship.vessel.stacks[place.stack]
        other = ship.columns[place.stack][1 - place.halves[0]][place.level]
        if other and other.needs_plug and stack.plugs.get(stack.tiers[place.level]) == 1:
            yield box_fault(ship, "reefer_plug", box, f"shares one plug with {other.id}", other)
