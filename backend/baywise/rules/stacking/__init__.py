"""The rules within one stack: what may stand on what, and how much."""

from baywise.model import Limits
from baywise.rules.fault import Fault
from baywise.rules.ship import Ship, per_stack
from baywise.rules.stacking.bearing import bearing_faults
from baywise.rules.stacking.heavy_on_light import heavy_on_light_faults
from baywise.rules.stacking.pairing import pairing_faults
from baywise.rules.stacking.plugs import plug_faults
from baywise.rules.stacking.stack_limits import StackLoad, stack_limit_faults, stack_load
from baywise.rules.stacking.support import support_faults

__all__ = ["StackLoad", "stack_load", "stacking_faults"]


def stacking_faults(ship: Ship, limits: Limits) -> list[Fault]:
    faults = [fault for of_stack in _stack_faults(ship, limits) for fault in of_stack]
    return [*faults, *plug_faults(ship), *bearing_faults(ship)]


@per_stack
def _stack_faults(ship: Ship, index: int, limits: Limits) -> tuple[Fault, ...]:
    if not ship.weights(index).height_m:
        return ()
    return (
        *stack_limit_faults(ship, index),
        *support_faults(ship, index),
        *heavy_on_light_faults(ship, index, limits),
        *pairing_faults(ship, index, limits),
    )
