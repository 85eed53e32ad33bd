"""Put the loads in the order of their piles, by changes that leave the stow's shape alone.

The yard is looked at first, pile by pile, and turns most changes down. Of the rest, only a swap of
two unlike boxes needs a trial of the ship.
"""

import math

from baywise.optimizer.kernels.cells import find, set_cell
from baywise.optimizer.kernels.chance import allowance, below, uniform
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import ASHORE, NEVER, NONE, RELOCATIONS
from baywise.optimizer.kernels.moves import swap_in_place
from baywise.optimizer.kernels.order_moves import swap_keys
from baywise.optimizer.kernels.trial import begin, judge, undo
from baywise.optimizer.kernels.yard import JUST_AFTER, LAST_KEY, dig

CHANGES_A_TRY = 4
"""About as many as take the time of one trial."""
TURN_ODDS = 6
"""One change in this many is to a box's turn."""
REACHES = 7
"""A partner is up to 2, 4, 8 and so on places away in the order of likeness: so many ranges."""
BOX_DRAWS = 3
"""A box is drawn up to this often, to find one that is dug for."""


@kernel
def out_of_turn(p: Record, s: Record, box: int, time: float) -> int:
    """The boxes of its pile that would be over it and go later, or under it and go sooner."""
    pile, count = p.boxes[box].pile, 0
    for at in range(pile[0], pile[2]):
        other = s.times[p.yard_boxes[at].box]
        count += time < other < NEVER if at > pile[1] else at < pile[1] and other < time
    return count


@kernel
def _blockers(p: Record, s: Record, box: int) -> int:
    """In its pile."""
    pile, count, soonest = p.boxes[box].pile, 0, NEVER
    for at in range(pile[0], pile[2]):
        time = s.times[p.yard_boxes[at].box]
        count += time > soonest
        soonest = min(soonest, time)
    return count


@kernel
def _rise(p: Record, s: Record, box: int, time: float) -> int:
    """Give a box a new time, and count the blockers that this adds."""
    before = _blockers(p, s, box)
    s.times[box] = time
    return _blockers(p, s, box) - before


@kernel
def _dug_rise(p: Record, s: Record, one: int, other: int) -> int:
    """Dig the yard bays of two boxes again, and count the relocations that were added."""
    rise, sorting = 0, s.sorting
    for bay in (p.boxes[one].yard_bay, p.boxes[other].yard_bay):
        if not (sorting.dug and sorting.bays[0] == bay):
            sorting.bays[sorting.dug], sorting.before[sorting.dug] = bay, s.relocations[bay]
            s.relocations[bay] = dig(p, s, bay)
            rise += s.relocations[bay] - sorting.before[sorting.dug]
            sorting.dug += 1
    return rise


@kernel
def _undig(s: Record) -> None:
    for at in range(s.sorting.dug):
        s.relocations[s.sorting.bays[at]] = s.sorting.before[at]


@kernel
def _change_turn(p: Record, s: Record, box: int, most: float) -> None:
    """To any time after the boxes under it and before those over it, so that theirs stay."""
    stack, start = s.stacks[s.stack_of[box]], s.starts[s.stack_of[box]]
    level, first, last = find(stack, box)[0], start, start + LAST_KEY
    for half in range(2):
        for at in range(stack.count if stack.cells[level, half] == box else 0):
            other = stack.cells[at, half]
            if other >= 0 and at < level:
                first = max(first, s.times[other])
            elif other >= 0 and at > level:
                last = min(last, s.times[other])
                if s.times[other] - start < LAST_KEY:
                    s.keys[other] = s.times[other] - start
                break
    if last - first > 4 * JUST_AFTER:
        old, new = s.times[box], first + JUST_AFTER + (last - first - 2 * JUST_AFTER) * uniform(s)
        rise = _rise(p, s, box, new)
        if rise < most and s.sorting.digs:
            rise = _dug_rise(p, s, box, box)
        if rise < most:
            s.keys[box] = new - start
        else:
            _undig(s)
            s.times[box] = old


@kernel
def _swap_twins(s: Record, one: int, other: int) -> None:
    """No rule can tell them apart, so nothing is counted again."""
    first, second = s.stacks[s.stack_of[one]], s.stacks[s.stack_of[other]]
    (level, half), (other_level, other_half) = find(first, one), find(second, other)
    if first.cells[level, 1 - half] == one:
        set_cell(first, level, other, other)
        set_cell(second, other_level, one, one)
    else:
        first.cells[level, half], second.cells[other_level, other_half] = other, one
    s.stack_of[one], s.stack_of[other] = s.stack_of[other], s.stack_of[one]
    s.keys[one], s.keys[other] = s.keys[other], s.keys[one]


@kernel
def _place_to_sort(p: Record, s: Record) -> int:
    at = 0
    for _ in range(BOX_DRAWS):
        at = below(s, p.likeness_count)
        box = p.by_likeness[at]
        bay = p.boxes[box].yard_bay
        if s.sorting.digs and s.relocations[bay] > p.yard_bays[bay].least:
            break
        if out_of_turn(p, s, box, s.times[box]):
            break
    return at


@kernel
def _partner(p: Record, s: Record, at: int) -> int:
    """A box on board of the same port and length, most often of about the same weight."""
    step = 1 + below(s, 2 << below(s, REACHES))
    there = at + step if below(s, 2) else at - step
    if not 0 <= there < p.likeness_count:
        return NONE
    own, other = p.boxes[p.by_likeness[at]], p.by_likeness[there]
    is_like = own.port == p.boxes[other].port and own.twenty == p.boxes[other].twenty
    return int(other) if is_like and s.stack_of[other] != ASHORE else NONE


@kernel
def _try_swap(p: Record, s: Record, box: int, other: int, most: float) -> None:
    """Two boxes exchange both slot and turn, if the yard gets less than `most` worse."""
    time = s.times[box]
    rise = _rise(p, s, box, s.times[other])
    rise += _rise(p, s, other, time)
    if rise < most and s.sorting.digs:
        rise = _dug_rise(p, s, box, other)
    if rise < most and p.boxes[box].twin == p.boxes[other].twin:
        _swap_twins(s, box, other)
        return
    if rise < most:
        begin(s)
        swap_keys(s, box, other)
        swap_in_place(s, box, other)
        if judge(p, s, allowance(s) + max(0, -rise) * s.aim.weights[RELOCATIONS]):
            return
        undo(p, s)
    s.times[other], s.times[box] = s.times[box], time
    _undig(s)


@kernel
def sort_yard(p: Record, s: Record) -> None:
    """One try. The trials must not count the yard meanwhile, and its total is left stale."""
    for _ in range(CHANGES_A_TRY):
        at = _place_to_sort(p, s)
        box = int(p.by_likeness[at])
        if s.stack_of[box] == ASHORE:
            continue
        most, s.sorting.dug = -s.sorting.heat * math.log(uniform(s)), 0
        if not s.merged and below(s, TURN_ODDS) == 0:
            _change_turn(p, s, box, most)
            continue
        other = _partner(p, s, at)
        if other != NONE:
            _try_swap(p, s, box, other, most)
