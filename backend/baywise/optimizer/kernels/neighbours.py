"""Keep the totals of the rules that join two stacks: clearance, segregation and ignition."""

from baywise.optimizer.kernels.clearance import clashes_from
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.ignition import closeness
from baywise.optimizer.kernels.layout import ASHORE, NONE
from baywise.optimizer.kernels.segregation import is_segregated
from baywise.optimizer.kernels.spots import set_spot, spot_code
from baywise.rules.ignition import CLOSE, PERHAPS_CLOSE


@kernel
def _add_pairs(p: Record, s: Record, box: int, sign: int) -> None:
    """Two boxes that both keep their arrival slots are not the plan's business."""
    own, group = s.spots[box], p.boxes[box].hazard
    faults = doubts = 0
    for at in range(p.foes_from[group], p.foes_from[group + 1] if own.code != ASHORE else 0):
        foe = p.foes[at]
        other = s.spots[foe.box]
        if other.code == ASHORE or foe.box == box or not (own.code | other.code) & 1:
            continue
        if foe.possible_term:
            if not is_segregated(p, foe.sure_term, own, other):
                faults += 1
            elif foe.possible_term > foe.sure_term:
                doubts += not is_segregated(p, foe.possible_term, own, other)
        if foe.ignition_dm:
            how_close = closeness(p, foe, own, other)
            faults += how_close == CLOSE
            doubts += how_close == PERHAPS_CLOSE
    s.totals.faults += sign * faults
    s.totals.clashing += sign * doubts * p.imprudent_pair


@kernel
def _respot(p: Record, s: Record, box: int, code: int) -> None:
    if s.spots[box].code != code:
        s.respotted_boxes[s.respotted], s.spots_before[s.respotted] = box, s.spots[box].code
        s.respotted += 1
        _add_pairs(p, s, box, -1)
        set_spot(p, s, box, code)
        _add_pairs(p, s, box, 1)


@kernel
def _respot_stack(p: Record, s: Record, index: int) -> None:
    stack = s.stacks[index]
    for level in range(stack.count):
        for half in range(1 if stack.cells[level, 0] == stack.cells[level, 1] else 2):
            box = stack.cells[level, half]
            if box >= 0 and p.boxes[box].hazard != NONE:
                _respot(p, s, box, spot_code(p, stack, index, level, half))


@kernel
def _touched_at(s: Record, index: int) -> int:
    for touched in range(s.touched):
        if s.touched_stacks[touched] == index:
            return touched
    return NONE


@kernel
def _overhang_gain(p: Record, s: Record, touched: int) -> int:
    """Clashes with another touched stack are counted from that one's side when its turn comes."""
    index, before = s.touched_stacks[touched], s.stacks_before[touched]
    spec, stack, gain = p.stacks[index], s.stacks[index], 0
    for at in range(spec.near_first, spec.near_last):
        near = int(p.near_stacks[at])
        other, also = s.stacks[near], _touched_at(s, near)
        if stack.overhangs or before.overhangs:
            gain += clashes_from(p, index, stack, near, other)
            gain -= clashes_from(
                p, index, before, near, other if also == NONE else s.stacks_before[also]
            )
        if also == NONE and other.overhangs:
            gain += clashes_from(p, near, other, index, stack)
            gain -= clashes_from(p, near, other, index, before)
    return gain


@kernel
def account_neighbours(p: Record, s: Record) -> None:
    """For the change under trial, once its stacks are checked."""
    for touched in range(s.touched if p.has_overhangs else 0):
        s.totals.faults += _overhang_gain(p, s, touched)
    if p.has_hazards:
        for touched in range(s.touched):
            _respot_stack(p, s, s.touched_stacks[touched])
        for at in range(len(s.landed)):
            if s.landed[at] >= 0 and p.boxes[s.landed[at]].hazard != NONE:
                _respot(p, s, s.landed[at], ASHORE)


@kernel
def undo_neighbours(p: Record, s: Record) -> None:
    """The totals are taken back with the others."""
    for at in range(s.respotted - 1, -1, -1):
        set_spot(p, s, s.respotted_boxes[at], s.spots_before[at])


@kernel
def neighbours_hope(p: Record, s: Record) -> float:
    """The most that `account_neighbours` might take off the price of the prudent rules."""
    for touched in range(s.touched if s.totals.clashing else 0):
        before = s.stacks_before[touched]
        for level in range(before.count):
            for half in range(2):
                box = before.cells[level, half]
                if box >= 0 and p.boxes[box].hazard != NONE:
                    return float(s.totals.clashing)
    return 0.0


@kernel
def count_neighbours(p: Record, s: Record) -> None:
    """Afresh, once every stack is checked."""
    for box in range(p.box_count if p.has_hazards else 0):
        s.spots[box].code = ASHORE
    for index in range(p.stack_count):
        spec, stack = p.stacks[index], s.stacks[index]
        if p.has_hazards:
            _respot_stack(p, s, index)
            s.respotted = 0
        for at in range(spec.near_first, spec.near_last if stack.overhangs else 0):
            near = int(p.near_stacks[at])
            s.totals.faults += clashes_from(p, index, stack, near, s.stacks[near])
