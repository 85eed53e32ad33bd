"""A box is not much heavier than what it stands on."""

from collections.abc import Iterator

from baywise.model import Limits
from baywise.rules.fault import Fault, box_fault
from baywise.rules.ship import Ship
from baywise.rules.stacking.stack_limits import ROUNDING
from baywise.rules.stacking.support import STEP, supports


def heavy_on_light_faults(ship: Ship, index: int, limits: Limits) -> Iterator[Fault]:
    """This rule is the planner's own, so it binds only what the plan stows."""
    if not (limits.heavy_below or ship.vessel.stacks[index].on_deck):
        return
    tolerance_t = 0 if limits.heavy_below else limits.deck_weight_tolerance_t
    for box, first, last in supports(ship, index):
        if first is None or last is None or first is STEP or last is STEP:
            continue
        excess_t = (box.weight_kg - first.weight_kg - (first is not last) * last.weight_kg) / 1000
        if excess_t > tolerance_t + ROUNDING and any(map(ship.has_moved, (box, first, last))):
            problem = f"is {excess_t:.1f} t heavier than what it stands on"
            yield box_fault(ship, "heavy_on_light", box, problem, first, last)
