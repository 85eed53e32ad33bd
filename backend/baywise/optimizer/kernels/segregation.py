"""The twin of `rules.segregation`."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.spots import gaps_m
from baywise.rules.segregation import FAR_APART_M, FOOT_M, SPACE_ATHWART_M, SPACE_LENGTHWISE_M


@kernel
def _is_at(bulkhead_m: float, spot: Record) -> bool:
    return bool(abs(spot.lcg_m - bulkhead_m) - spot.length_ft * FOOT_M / 2 < SPACE_LENGTHWISE_M)


@kernel
def is_segregated(p: Record, term: int, one: Record, other: Record) -> bool:
    """For two spots."""
    if term < 2 or (term < 4 and one.on_deck != other.on_deck):
        return True
    lengthwise_m, athwart_m = gaps_m(one, other)
    in_hold, bays = not (one.on_deck or other.on_deck), p.bay_pairs[one.bay, other.bay]
    if term == 4:
        at_bulkhead = _is_at(bays.lone_bulkhead_m, one) or _is_at(bays.lone_bulkhead_m, other)
        return lengthwise_m >= FAR_APART_M and not (in_hold and (at_bulkhead or not bays.bulkhead))
    if in_hold and (bays.bulkhead or term == 3):
        return bool(bays.bulkhead)
    return lengthwise_m >= SPACE_LENGTHWISE_M or athwart_m >= SPACE_ATHWART_M * (term - 1)
