"""The changes that the annealer proposes. Each edits stacks and says whether it changed any."""

from baywise.optimizer.kernels.cells import (
    find,
    is_gap,
    put,
    put_twenty,
    set_cell,
    sort_in,
    sort_twenty,
    take,
    take_twenty,
)
from baywise.optimizer.kernels.chance import below
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import EMPTY, NONE
from baywise.optimizer.kernels.picks import partner_for, stack_for
from baywise.optimizer.kernels.trial import touch

SWAPS_UNTIL, HOME_UNTIL, OWN_STACK_UNTIL, TOPS_UNTIL = 55, 58, 61, 71
"""Of a hundred ways to rearrange: swaps, a return home, a new level, and swaps of stacks' tops."""
TWENTY_UNTIL, PAIRED_TWENTY_UNTIL = 93, 74
"""Then a 20 moves alone, seldom where 20s must be paired. In the other ways its cell moves."""


@kernel
def settle(p: Record, s: Record, index: int, fore: int, aft: int) -> None:
    """Put a cell into a touched stack with room: mostly where it belongs, over what arrived."""
    spec, stack = p.stacks[index], s.stacks[index]
    way = below(s, 32)
    if way & 1 and spec.paired:
        fore, aft = aft, fore
    floor = min(spec.base if way < 6 else max(spec.base, stack.intact), stack.count)
    if 4 <= way < 8:
        put(stack, floor + below(s, stack.count - floor + 1), fore, aft)
    else:
        sort_in(p, spec, stack, floor, fore, aft)


@kernel
def swap_in_place(s: Record, one: int, other: int) -> bool:
    """Two boxes of one length take each other's slots."""
    first, second = touch(s, s.stack_of[one]), touch(s, s.stack_of[other])
    level, half = find(first, one)
    other_level, other_half = find(second, other)
    if first.cells[level, 1 - half] == one:
        set_cell(first, level, other, other)
        set_cell(second, other_level, one, one)
    else:
        first.cells[level, half], second.cells[other_level, other_half] = other, one
    return True


@kernel
def swap_cells(p: Record, s: Record, one: int, other: int) -> bool:
    here, there = s.stack_of[one], s.stack_of[other]
    if here == there:
        return False
    first, second = touch(s, here), touch(s, there)
    fore, aft = take(first, find(first, one)[0])
    other_fore, other_aft = take(second, find(second, other)[0])
    settle(p, s, here, other_fore, other_aft)
    settle(p, s, there, fore, aft)
    return True


@kernel
def move_cell(p: Record, s: Record, box: int, there: int) -> bool:
    here = s.stack_of[box]
    if here != there and s.stacks[there].count == p.stacks[there].levels:
        return False
    source = touch(s, here)
    touch(s, there)
    fore, aft = take(source, find(source, box)[0])
    settle(p, s, there, fore, aft)
    return True


@kernel
def move_twenty(p: Record, s: Record, box: int, there: int) -> bool:
    source, target = touch(s, s.stack_of[box]), touch(s, there)
    level, half = find(source, box)
    take_twenty(source, level, half)
    way = below(s, 8)
    if not put_twenty(p.stacks[there], target, way & 1, box):
        return False
    if way > 1:
        sort_twenty(p, p.stacks[there], target, box, way > 5)
    return True


@kernel
def swap_twenties(p: Record, s: Record, one: int, other: int) -> bool:
    """Two 20s change columns, and each goes where it belongs in its new one."""
    here, there, way = s.stack_of[one], s.stack_of[other], below(s, 16)
    swap_in_place(s, one, other)
    sort_twenty(p, p.stacks[there], s.stacks[there], one, way % 4 == 0)
    sort_twenty(p, p.stacks[here], s.stacks[here], other, way < 4)
    return True


@kernel
def swap_tops(p: Record, s: Record, box: int, there: int) -> bool:
    """Two stacks exchange all that stands from some level up."""
    here = s.stack_of[box]
    if here == there:
        return False
    first, second = s.stacks[here], s.stacks[there]
    level = find(first, box)[0]
    other_level = min(max(second.intact, p.stacks[there].base), second.count)
    if below(s, 2):
        level = min(level, max(first.intact, p.stacks[here].base))
    else:
        other_level += below(s, second.count - other_level + 1)
    count, other_count = level + second.count - other_level, other_level + first.count - level
    if count > p.stacks[here].levels or other_count > p.stacks[there].levels:
        return False
    touch(s, here)
    touch(s, there)
    _replace_top(first, level, s.stacks_before[1], other_level)
    _replace_top(second, other_level, s.stacks_before[0], level)
    return True


@kernel
def _replace_top(stack: Record, level: int, source: Record, source_level: int) -> None:
    for at in range(level, stack.count):
        set_cell(stack, at, EMPTY, EMPTY)
    stack.count = level
    for at in range(source_level, source.count):
        put(stack, stack.count, source.cells[at, 0], source.cells[at, 1])
    while stack.count and is_gap(stack, stack.count - 1):
        stack.count -= 1


@kernel
def move_home(p: Record, s: Record, box: int) -> bool:
    """Swap a box with the one that stands where it arrived, or where the starting plan had it."""
    index, level, half = p.boxes[box].home_stack, p.boxes[box].home_level, p.boxes[box].home_half
    if index == NONE:
        return False
    other = s.stacks[index].cells[level, half]
    if other == EMPTY:
        if p.boxes[box].twenty and below(s, 2):
            return move_twenty(p, s, box, index)
        return move_cell(p, s, box, index)
    if p.boxes[other].twenty != p.boxes[box].twenty:
        return swap_cells(p, s, box, other)
    return other != box and swap_in_place(s, box, other)


@kernel
def fill_gap(p: Record, s: Record, box: int, there: int) -> bool:
    """Move a cell into an empty one that has cargo over it, as a cancellation leaves."""
    here = s.stack_of[box]
    for level in range(s.stacks[there].count if here != there else 0):
        if is_gap(s.stacks[there], level):
            source, target = touch(s, here), touch(s, there)
            fore, aft = take(source, find(source, box)[0])
            set_cell(target, level, fore, aft)
            return True
    return False


@kernel
def rearrange(p: Record, s: Record, box: int) -> bool:
    """Any change on board that involves this box."""
    way = below(s, 100)
    if way < SWAPS_UNTIL:
        other = partner_for(p, s, box)
        if other in (NONE, box):
            return False
        if p.boxes[box].twenty and p.boxes[other].twenty and below(s, 2):
            return swap_twenties(p, s, box, other)
        if p.boxes[box].twenty == p.boxes[other].twenty and below(s, 2):
            return swap_in_place(s, box, other)
        return swap_cells(p, s, box, other)
    if way < HOME_UNTIL and move_home(p, s, box):
        return True
    if s.touched:
        return False
    if way < OWN_STACK_UNTIL:
        return move_cell(p, s, box, s.stack_of[box])
    there = stack_for(p, s, box)
    if s.stacks[there].faults and fill_gap(p, s, box, there):
        return True
    if way < TOPS_UNTIL:
        other = partner_for(p, s, box) if way & 1 else NONE
        return swap_tops(p, s, box, there if other == NONE else s.stack_of[other])
    if p.boxes[box].twenty and way < (PAIRED_TWENTY_UNTIL if p.pair_twenties else TWENTY_UNTIL):
        return move_twenty(p, s, box, there)
    return move_cell(p, s, box, there)
