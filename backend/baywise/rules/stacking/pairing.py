"""With `pair_twenties`, a loaded 20 has another beside it."""

from collections.abc import Iterator

from baywise.model import Limits
from baywise.rules.fault import Fault, box_fault
from baywise.rules.ship import Ship


def pairing_faults(ship: Ship, index: int, limits: Limits) -> Iterator[Fault]:
    vessel = ship.vessel
    if not (limits.pair_twenties and vessel.bays[vessel.stack_bays[index]].takes_40):
        return
    for fore, aft in list(zip(*ship.columns[index], strict=True))[
        vessel.stacks[index].step_tiers :
    ]:
        if (box := fore or aft) and not (fore and aft) and ship.has_moved(box):
            yield box_fault(ship, "unpaired_twenty", box, "has the other half of its cell empty")
