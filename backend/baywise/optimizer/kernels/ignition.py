"""The twin of `rules.ignition`."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.spots import gaps_m
from baywise.rules.ignition import APART, CLOSE, PERHAPS_CLOSE


@kernel
def closeness(p: Record, foe: Record, one: Record, other: Record) -> int:
    """For the spots of a live reefer and of goods that it might ignite."""
    if one.on_deck != other.on_deck:
        return APART
    if one.on_deck or not foe.whole_hold:
        lengthwise_m, athwart_m = gaps_m(one, other)
        if max(lengthwise_m, athwart_m) >= foe.ignition_dm / 10:
            return APART
    space = CLOSE if one.on_deck else int(p.bay_pairs[one.bay, other.bay].one_hold)
    return min(space, CLOSE if foe.sure_ignition else PERHAPS_CLOSE)
