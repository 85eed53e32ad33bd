"""When each box is loaded, and what digging it out of the yard costs.

A box is loaded at its key, or just after the box under it if that is later, so that any keys give
an order that can be worked. The digging is the copy of `baywise.sequencing`.
"""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import NEVER, NONE

STUCK = 100_000
"""Counted as the relocations for a box whose yard bay is still too full to dig it out."""
JUST_AFTER = 1e-10
LAST_KEY = 0.99
"""Keys stay below this. Boxes that overhang go later still, by tier, after those beside them."""


@kernel
def set_time(p: Record, s: Record, box: int, time: float) -> None:
    """Note the old time and the yard bay, for the change under trial."""
    if time == s.times[box]:
        return
    s.retimed_boxes[s.retimed], s.times_before[s.retimed] = box, s.times[box]
    s.retimed += 1
    s.times[box] = time
    bay = p.boxes[box].yard_bay
    for known in range(s.dug):
        if s.dug_bays[known] == bay:
            return
    if bay != NONE:
        s.dug_bays[s.dug], s.relocations_before[s.dug] = bay, s.relocations[bay]
        s.dug += 1


@kernel
def time_stack(p: Record, s: Record, index: int) -> None:
    stack = s.stacks[index]
    fore_key = aft_key = 0.0
    for level in range(stack.count):
        forty = stack.cells[level, 0] == stack.cells[level, 1]
        for half in range(1 if forty else 2):
            box = stack.cells[level, half]
            if box < 0:
                continue
            key = s.keys[box]
            if p.boxes[box].overhang and not s.merged:
                key = LAST_KEY + 1e-5 * (p.stacks[index].tiers[level] + key)
            under = max(fore_key, aft_key) if forty else aft_key if half else fore_key
            key = max(key, under + JUST_AFTER)
            fore_key = fore_key if half else key
            aft_key = key if half or forty else aft_key
            set_time(p, s, box, s.starts[index] + key)


@kernel
def blockers(p: Record, s: Record, index: int) -> int:
    """The boxes over one that is needed sooner. Each is relocated at least once."""
    bay = p.yard_bays[index]
    count, row, soonest = 0, NONE, NEVER
    for at in range(bay.first, bay.last):
        placed = p.yard_boxes[at]
        if placed.row != row:
            row, soonest = placed.row, NEVER
        count += s.times[placed.box] > soonest
        soonest = min(soonest, s.times[placed.box])
    return count


@kernel
def _need(p: Record, s: Record, box: int) -> float:
    by_port = p.dig_by_port and s.times[box] != NEVER
    return float(-p.boxes[box].port if by_port else s.times[box])


@kernel
def _best_row(p: Record, s: Record, bay: Record, source: int, need: float) -> int:
    """The row needed soonest after the blocker, else the one needed last."""
    best, best_need = NONE, 0.0
    for row in range(bay.rows):
        if row == source or s.pile_heights[row] >= bay.max_tiers:
            continue
        soonest = NEVER
        for tier in range(s.pile_heights[row]):
            soonest = min(soonest, _need(p, s, s.piles[row, tier]))
        if best == NONE:
            better = True
        elif soonest == best_need:
            better = s.pile_heights[row] > s.pile_heights[best]
        elif best_need >= need:
            better = need <= soonest < best_need
        else:
            better = soonest > best_need
        if better:
            best, best_need = row, soonest
    return best


@kernel
def dig(p: Record, s: Record, index: int) -> int:
    """Empty a yard bay in the order of the times, and count the relocations."""
    bay = p.yard_bays[index]
    for row in range(bay.rows):
        s.pile_heights[row] = 0
    for at in range(bay.first, bay.last):
        row = p.yard_boxes[at].row
        s.piles[row, s.pile_heights[row]] = p.yard_boxes[at].box
        s.pile_heights[row] += 1
    relocations = 0
    while True:
        # Only a buried box costs anything, so find the first and take all that go before it.
        source, tier, due = _first_buried(s, bay)
        if source == NONE:
            return relocations
        for row in range(bay.rows):
            while s.pile_heights[row] and s.times[s.piles[row, s.pile_heights[row] - 1]] < due:
                s.pile_heights[row] -= 1
        while s.pile_heights[source] > tier + 1:
            blocker = s.piles[source, s.pile_heights[source] - 1]
            row = _best_row(p, s, bay, source, _need(p, s, blocker))
            if row == NONE:
                relocations += STUCK
                break
            s.piles[row, s.pile_heights[row]] = blocker
            s.pile_heights[row] += 1
            s.pile_heights[source] -= 1
            relocations += 1
        s.pile_heights[source] -= 1
        for above in range(tier, s.pile_heights[source]):
            s.piles[source, above] = s.piles[source, above + 1]


@kernel
def _first_buried(s: Record, bay: Record) -> tuple[int, int, float]:
    source, depth, due = NONE, 0, NEVER
    for row in range(bay.rows):
        latest = -NEVER
        for tier in range(s.pile_heights[row] - 1, -1, -1):
            time = s.times[s.piles[row, tier]]
            if time < latest and time < due:
                source, depth, due = row, tier, time
            latest = max(latest, time)
    return source, depth, due
