"""The changes that load a box from ashore, or land one."""

from baywise.optimizer.kernels.cargo_fields import BARRED
from baywise.optimizer.kernels.cells import find, put_twenty, set_cell, take
from baywise.optimizer.kernels.chance import below
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import EMPTY, NONE
from baywise.optimizer.kernels.moves import settle
from baywise.optimizer.kernels.picks import any_box, box_ashore, like_box, stack_for
from baywise.optimizer.kernels.standing import standing_at
from baywise.optimizer.kernels.trial import touch

OUSTING_DRAWS = 24
"""To find a box of another kind in a cell that a box ashore may have, such as one with a plug."""


@kernel
def _land_cell(s: Record, stack: Record, level: int) -> None:
    fore, aft = take(stack, level)
    s.landed[0], s.landed[1] = fore, aft if aft != fore else EMPTY


@kernel
def load(p: Record, s: Record, box: int, partner: int, there: int) -> bool:
    """Load a box from ashore, with a second 20 beside it if there is a partner."""
    spec, stack = p.stacks[there], touch(s, there)
    s.lifted[0], s.lifted[1] = box, partner
    if p.boxes[box].twenty and partner == EMPTY:
        return put_twenty(spec, stack, below(s, 2) if spec.paired else 0, box)
    if stack.count == spec.levels:
        return False
    settle(p, s, there, box, partner if partner != EMPTY else box)
    return True


@kernel
def _oust(p: Record, s: Record, box: int) -> bool:
    """Give a box the slot of one that is less particular, which is stowed elsewhere or landed."""
    own, is_like = p.boxes[box], below(s, 2)
    for _ in range(OUSTING_DRAWS):
        other = like_box(p, s, box) if is_like else any_box(s)
        if other == NONE or p.boxes[other].kind == own.kind or p.boxes[other].twenty != own.twenty:
            continue
        index = s.stack_of[other]
        level, half = find(s.stacks[index], other)
        if standing_at(p, p.stacks[index], own, level, half) == BARRED:
            continue
        stack, there = touch(s, index), stack_for(p, s, other)
        if own.twenty:
            stack.cells[level, half] = box
        else:
            set_cell(stack, level, box, box)
        if below(s, 4) == 0:
            s.landed[0] = other
        elif not load(p, s, other, EMPTY, there):
            return False
        s.lifted[0] = box
        return True
    return False


@kernel
def exchange_with_shore(p: Record, s: Record) -> bool:
    """Load a box, on its own or in place of others, or land a cell."""
    box, aboard, way = box_ashore(s), any_box(s), below(s, 8)
    if box == NONE or way == 0:
        if aboard != NONE:
            stack = touch(s, s.stack_of[aboard])
            _land_cell(s, stack, find(stack, aboard)[0])
        return aboard != NONE
    if way in (3, 4) and _oust(p, s, box):
        return True
    if s.touched:
        return False
    partner = box_ashore(s) if p.boxes[box].twenty and below(s, 2) else EMPTY
    if partner == box or (partner != EMPTY and not p.boxes[partner].twenty):
        partner = EMPTY
    if way < 4 or aboard == NONE:
        return load(p, s, box, partner, stack_for(p, s, box))
    stack = touch(s, s.stack_of[aboard])
    level, half = find(stack, aboard)
    if p.boxes[box].twenty and p.boxes[aboard].twenty and partner == EMPTY:
        stack.cells[level, half] = s.lifted[0] = box
        s.landed[0] = aboard
        return True
    _land_cell(s, stack, level)
    return load(p, s, box, partner, s.stack_of[aboard])
