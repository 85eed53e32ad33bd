"""Edit a stack cell by cell. A cell holds a 40 in both halves, or up to two 20s."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import EMPTY


@kernel
def find(stack: Record, box: int) -> tuple[int, int]:
    """The level and half of a box in its stack."""
    level = stack.count - 1
    while stack.cells[level, 0] != box and stack.cells[level, 1] != box:
        level -= 1
    return level, int(stack.cells[level, 0] != box)


@kernel
def is_gap(stack: Record, level: int) -> bool:
    return bool(stack.cells[level, 0] == EMPTY and stack.cells[level, 1] == EMPTY)


@kernel
def set_cell(stack: Record, level: int, fore: int, aft: int) -> None:
    stack.cells[level, 0], stack.cells[level, 1] = fore, aft


@kernel
def take(stack: Record, level: int) -> tuple[int, int]:
    """Remove a cell. Those above it come down."""
    fore, aft = stack.cells[level, 0], stack.cells[level, 1]
    stack.count -= 1
    for at in range(level, stack.count):
        set_cell(stack, at, stack.cells[at + 1, 0], stack.cells[at + 1, 1])
    set_cell(stack, stack.count, EMPTY, EMPTY)
    while stack.count and is_gap(stack, stack.count - 1):
        stack.count -= 1
    return fore, aft


@kernel
def put(stack: Record, level: int, fore: int, aft: int) -> None:
    """Insert a cell. Those above it go up. The stack must have room."""
    for at in range(stack.count, level, -1):
        set_cell(stack, at, stack.cells[at - 1, 0], stack.cells[at - 1, 1])
    set_cell(stack, level, fore, aft)
    stack.count += 1


@kernel
def take_twenty(stack: Record, level: int, half: int) -> None:
    """Remove one 20. The 20s over it in its column come down."""
    while level + 1 < stack.count and stack.cells[level + 1, 0] != stack.cells[level + 1, 1]:
        stack.cells[level, half] = stack.cells[level + 1, half]
        level += 1
    stack.cells[level, half] = EMPTY
    if is_gap(stack, level):
        take(stack, level)


@kernel
def put_twenty(spec: Record, stack: Record, half: int, box: int) -> bool:
    """Set one 20 on its column. False when the column is full."""
    floor = spec.step_levels if half == spec.step_half else 0
    level: int = max(stack.count, floor)
    while level > floor and stack.cells[level - 1, half] == EMPTY:
        level -= 1
    if level == spec.levels:
        return False
    stack.cells[level, half] = box
    stack.count = max(stack.count, level + 1)
    return True


@kernel
def _belongs_under(p: Record, spec: Record, fore: int, aft: int, stack: Record, at: int) -> bool:
    """The usual order from the bottom: 20s, weight where it is a rule, reefers, far ports."""
    other_fore, other_aft = stack.cells[at, 0], stack.cells[at, 1]
    if min(fore, aft) < 0 or min(other_fore, other_aft) < 0:
        return bool(min(fore, aft) >= 0 and max(other_fore, other_aft) >= 0)
    box, other = p.boxes[fore], p.boxes[other_fore]
    if box.twenty != other.twenty or box.bears_load != other.bears_load:
        return bool(box.bears_load and (box.twenty or not other.bears_load))
    excess_t = (box.weight_t + p.boxes[aft].weight_t) / 2
    excess_t -= (other.weight_t + p.boxes[other_aft].weight_t) / 2
    if abs(excess_t) > spec.tolerance_t:
        return bool(excess_t > 0)
    if box.reefer != other.reefer:
        return bool(box.reefer and spec.plugs[at])
    return bool(box.port > other.port or (box.port == other.port and excess_t > 0))


@kernel
def sort_in(p: Record, spec: Record, stack: Record, floor: int, fore: int, aft: int) -> None:
    """Insert a cell where it belongs, but not below the floor."""
    level = stack.count
    while level > floor and _belongs_under(p, spec, fore, aft, stack, level - 1):
        level -= 1
    put(stack, level, fore, aft)


@kernel
def _twenty_belongs_under(p: Record, spec: Record, stack: Record, level: int, half: int) -> bool:
    """Whether the box at a level and the one under it are 20s in the wrong order."""
    upper, lower = stack.cells[level, half], stack.cells[level - 1, half]
    if min(upper, lower) < 0 or not (p.boxes[upper].twenty and p.boxes[lower].twenty):
        return False
    excess_t = p.boxes[upper].weight_t - p.boxes[lower].weight_t
    if abs(excess_t) > spec.tolerance_t or p.boxes[upper].port == p.boxes[lower].port:
        return bool(excess_t > 0)
    return bool(p.boxes[upper].port > p.boxes[lower].port)


@kernel
def sort_twenty(p: Record, spec: Record, stack: Record, box: int, lifts_arrivals: bool) -> None:
    """Let a 20 sink or rise in its own column to where it belongs."""
    level, half = find(stack, box)
    while level > spec.base and _twenty_belongs_under(p, spec, stack, level, half):
        lower = stack.cells[level - 1, half]
        if lower == spec.arrival[level - 1, half] and not lifts_arrivals:
            break
        stack.cells[level - 1, half], stack.cells[level, half] = box, lower
        level -= 1
    while level + 1 < stack.count and _twenty_belongs_under(p, spec, stack, level + 1, half):
        stack.cells[level, half], stack.cells[level + 1, half] = stack.cells[level + 1, half], box
        level += 1
