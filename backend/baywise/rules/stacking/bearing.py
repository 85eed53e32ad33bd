"""What the lowest box of a column bears, in a hold as on deck."""

from collections.abc import Iterator

from baywise.rules.fault import Fault
from baywise.rules.ship import Ship, per_stack
from baywise.rules.stacking.stack_limits import ROUNDING

ISO_LOAD_T = 192.0
"""What ISO 1496-1 has every box bear. Those built since 2005 are tested for more."""


def bearing_faults(ship: Ship, *, prudent: bool = False) -> Iterator[Fault]:
    """The rule is hard where the profile states the load, and otherwise prudent.

    A longer box counts in half for each 20 under it, as it does in a stack's weight.
    """
    stated_t = ship.vessel.max_load_on_box_t
    if prudent == (stated_t is not None):
        return
    for faults in _of_each_stack(ship):
        yield from faults


@per_stack
def _of_each_stack(ship: Ship, index: int) -> tuple[Fault, ...]:
    return tuple(_of_stack(ship, index))


def _of_stack(ship: Ship, index: int) -> Iterator[Fault]:
    stated_t = ship.vessel.max_load_on_box_t
    limit_t, prudent = stated_t or ISO_LOAD_T, stated_t is None
    if sum(ship.weights(index)[:3]) <= limit_t:
        return
    piles = [[box for box in column if box] for column in ship.columns[index]]
    for lowest, *above in filter(None, piles[: 1 if piles[0] == piles[1] else 2]):
        halved = (box.weight_kg / 2 for box in above if lowest.is_twenty and not box.is_twenty)
        load_t = (sum(box.weight_kg for box in above) - sum(halved)) / 1000
        if load_t > limit_t + ROUNDING:
            slot, whose = ship.stow[lowest.id], "an ISO box" if prudent else "a box here"
            message = (
                f"{lowest.id} in {slot} is the lowest box and bears {load_t:.0f} t, over the "
                f"{limit_t:g} t that {whose} is rated for"
            )
            others, excess = tuple(box.id for box in above), load_t / limit_t - 1
            yield Fault(
                "load_on_box", message, lowest.id, slot, others, excess if prudent else None
            )
