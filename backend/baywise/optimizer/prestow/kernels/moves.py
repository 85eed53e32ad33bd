"""The annealer's moves within a prestow: a box goes to another slot that is meant for its like."""

from baywise.optimizer.kernels.cells import find, is_gap, put, put_twenty, take, take_twenty
from baywise.optimizer.kernels.chance import below
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import ASHORE, EMPTY, NONE
from baywise.optimizer.kernels.moves import swap_in_place
from baywise.optimizer.kernels.order_moves import change_turn, swap_keys
from baywise.optimizer.kernels.picks import any_box, box_ashore, stack_near
from baywise.optimizer.kernels.trial import touch
from baywise.optimizer.kernels.yard_sorting import out_of_turn

BOX_DRAWS = 12
"""A box is drawn up to this often, to find one that is in trouble."""
SLOT_DRAWS = 12
"""For a box that is dug for, the best for the yard is taken of up to this many slots."""
TURN_WAYS, WIDE_WAYS, FILL_WAYS = 3, 2, 1
"""In sixteen moves: those that change a turn, that leave a weight class, and that fill a slot."""


@kernel
def _box_in_trouble(p: Record, s: Record) -> int:
    """One that may break a rule, or stand in a dear stack, or be dug for. Else any."""
    box, way = NONE, below(s, 4)
    for _ in range(BOX_DRAWS if way else 1):
        box = any_box(s)
        if box == NONE:
            break
        stack = s.stacks[s.stack_of[box]]
        if s.totals.faults and way < 3:
            is_found = stack.faults > 0 or p.boxes[box].hazard != NONE
        elif s.with_yard and (way > 1 or below(s, 2)):
            is_found = out_of_turn(p, s, box, s.times[box]) > 0
        else:
            is_found = stack.faults > 0 or stack.misplaced > 0
        if is_found:
            break
    return box


@kernel
def _projection_for(p: Record, s: Record, box: int, is_wide: bool) -> int:
    fit = p.boxes[box].fit
    span = fit.alike if is_wide or fit.exact[0] == fit.exact[1] else fit.exact
    return int(span[0] + below(s, span[1] - span[0])) if span[1] > span[0] else NONE


@kernel
def _occupant(p: Record, s: Record, projection: int) -> int:
    wanted = p.projections[projection]
    return int(s.stacks[wanted.stack].cells[wanted.level, wanted.half])


@kernel
def _may_swap(p: Record, s: Record, box: int, other: int) -> bool:
    if other < 0 or other == box:
        return False
    one, two = p.boxes[box], p.boxes[other]
    is_awkward = one.arrived or two.arrived or one.overhang or two.overhang
    return bool(two.movable and one.twenty == two.twenty and not (s.merged and is_awkward))


@kernel
def _swap(p: Record, s: Record, box: int, is_wide: bool) -> bool:
    """Two boxes exchange both slot and turn."""
    best, least = NONE, 0
    for _ in range(1 + below(s, SLOT_DRAWS) if s.with_yard else 1):
        projection = _projection_for(p, s, box, is_wide)
        other = NONE if projection == NONE else _occupant(p, s, projection)
        if _may_swap(p, s, box, other):
            change = out_of_turn(p, s, box, s.times[other]) + out_of_turn(p, s, other, s.times[box])
            change -= out_of_turn(p, s, other, s.times[other])
            if best == NONE or change < least:
                best, least = other, change
    if best == NONE:
        return False
    swap_keys(s, box, best)
    return swap_in_place(s, box, best)


@kernel
def _may_go_at(s: Record, box: int, time: float) -> bool:
    """Whether it would still follow all that is under it, and precede all that is over it."""
    stack = s.stacks[s.stack_of[box]]
    level = find(stack, box)[0]
    for at in range(max(0, level - 1), min(stack.count, level + 2)):
        for half in range(2 if at != level else 0):
            other = stack.cells[at, half]
            if other >= 0 and (s.times[other] >= time if at < level else s.times[other] <= time):
                return False
    return True


@kernel
def _swap_turns(p: Record, s: Record, box: int) -> bool:
    """With cranes the turns are fixed, but two boxes of one hold or deck may exchange theirs."""
    here, other = s.stack_of[box], NONE
    for _ in range(SLOT_DRAWS):
        there = stack_near(p, s, box)
        stack = s.stacks[there]
        if there != here and stack.count and p.stacks[there].on_deck == p.stacks[here].on_deck:
            other = stack.cells[below(s, stack.count), below(s, 2)]
            is_load = other >= 0 and not (p.boxes[other].arrived or p.boxes[other].overhang)
            if (
                is_load
                and _may_go_at(s, box, s.times[other])
                and _may_go_at(s, other, s.times[box])
            ):
                break
        other = NONE
    if other == NONE or p.boxes[box].arrived or p.boxes[box].overhang:
        return False
    touch(s, here)
    touch(s, s.stack_of[other])
    swap_keys(s, box, other)
    return True


@kernel
def _fill(p: Record, s: Record, box: int) -> bool:
    """Set a box from anywhere in a slot that no box of its port has."""
    projection = NONE
    for _ in range(SLOT_DRAWS):
        projection = _projection_for(p, s, box, below(s, 2) == 0)
        other = NONE if projection == NONE else _occupant(p, s, projection)
        if other < 0 or p.boxes[other].port != p.boxes[box].port:
            break
    if projection == NONE or s.stack_of[box] == p.projections[projection].stack:
        return False
    wanted, is_twenty = p.projections[projection], p.boxes[box].twenty
    if s.stack_of[box] == ASHORE:
        s.lifted[0] = box
    else:
        source = touch(s, s.stack_of[box])
        level, half = find(source, box)
        if is_twenty:
            take_twenty(source, level, half)
        else:
            take(source, level)
    spec, stack = p.stacks[wanted.stack], touch(s, wanted.stack)
    is_free = stack.cells[wanted.level, wanted.half] == EMPTY
    if wanted.level < stack.count and is_free and (is_twenty or is_gap(stack, wanted.level)):
        for half in range(wanted.half, wanted.half + 1 if is_twenty else 2):
            stack.cells[wanted.level, half] = box
        return True
    if is_twenty:
        return put_twenty(spec, stack, wanted.half, box)
    if stack.count < spec.levels:
        put(stack, min(wanted.level, stack.count), box, box)
        return True
    return False


@kernel
def refill(p: Record, s: Record) -> bool:
    way = below(s, 16)
    is_filling = way < FILL_WAYS and not s.merged
    box = box_ashore(s) if is_filling and below(s, 2) else NONE
    if box == NONE:
        box = _box_in_trouble(p, s)
    if box == NONE:
        return False
    if is_filling:
        return _fill(p, s, box)
    if way >= 16 - TURN_WAYS and s.with_yard:
        return _swap_turns(p, s, box) if s.merged else change_turn(s, box)
    return _swap(p, s, box, way < (8 if s.totals.faults else FILL_WAYS + WIDE_WAYS))
