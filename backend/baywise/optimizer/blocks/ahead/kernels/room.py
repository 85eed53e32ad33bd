"""What a stack can still take, with no parcel crossing another."""

from baywise.optimizer.blocks.ahead.kernels.records import DECK_ONLY, MAX_PARCELS, REEFER
from baywise.optimizer.kernels.compiled import Record, kernel


@kernel
def _plugs_left(stack: Record, start: int, end: int) -> int:
    """Over the reefers of such a parcel, and all that stands under them."""
    left: int = stack.plugs
    for at in range(stack.parcel_count):
        other = stack.parcels[at]
        if other.start <= start and end <= other.end:
            is_beside = other.start == start and other.end == end and other.kind != REEFER
            left -= 0 if is_beside else other.cells
    return left


@kernel
def room(stack: Record, start: int, end: int, kind: int) -> int:
    cells: int = stack.cells - stack.used[start]
    if cells <= 0 or stack.parcel_count >= MAX_PARCELS:
        return 0
    if (kind == REEFER and not stack.plugs) or (kind == DECK_ONLY and not stack.takes_deck_only):
        return 0
    for at in range(stack.parcel_count):
        other = stack.parcels[at]
        if other.start < start < other.end < end or start < other.start < end < other.end:
            return 0
    for leg in range(start + 1, end):
        cells = min(cells, stack.cells - stack.used[leg])
    for at in range(stack.parcel_count if stack.reefers and cells > 0 else 0):
        other = stack.parcels[at]
        is_over = other.kind == REEFER and start <= other.start and other.end <= end
        if is_over and (other.start != start or other.end != end):
            cells = min(cells, _plugs_left(stack, other.start, other.end))
    return max(0, min(cells, _plugs_left(stack, start, end)) if kind == REEFER else cells)


@kernel
def ends(stack: Record, start: int, to: int) -> int:
    """A bit for each call, up to `to`, at which a parcel from `start` could end. Kinds aside."""
    last = start
    while last < to and stack.used[last] < stack.cells:
        last += 1
    found = (2 << last) - (2 << start)
    for at in range(stack.parcel_count if found else 0):
        other = stack.parcels[at]
        if other.start < start < other.end:
            found &= (2 << int(other.end)) - 1
        elif start < other.start:
            found &= ~((1 << int(other.end)) - (2 << int(other.start)))
    return found


@kernel
def looseness(stack: Record, start: int, end: int) -> int:
    """Of such a parcel's two calls, those at which the stack is not worked already."""
    starts = finishes = 1
    for at in range(stack.parcel_count):
        other = stack.parcels[at]
        starts = 0 if other.start == start or other.end == start else starts
        finishes = 0 if other.start == end or other.end == end else finishes
    return starts + finishes
