"""Stow the boxes that are ashore one by one, each in the best of a sample of stacks."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.kernels.chance import below
from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.cost import FAULT
from baywise.optimizer.kernels.cover import set_smoothing
from baywise.optimizer.kernels.layout import ASHORE, EMPTY, NONE
from baywise.optimizer.kernels.recount import recount, strip_faults
from baywise.optimizer.kernels.shore import load
from baywise.optimizer.kernels.trial import begin, judge, undo

SAMPLE = 60
"""Stacks that fit the box, among which the best is taken."""
NEAR = 32
"""The stacks round the last box stowed, or of a box's own hatch, which are tried first."""
GOOD_FIT = 1.5
"""In shifts: no other stack is tried when one in a box's own section costs less than this."""
LEVEL = 0.06
"""In shifts, for each tier under a box: stacks rise together, with the heavy boxes low in all."""
STRIDE = 4_001
"""A prime above any count of stacks, so that striding by it visits them all."""


@kernel
def _next_cell(p: Record, s: Record, order: NDArray[np.int32], at: int, paired: bool) -> int:
    """The 20 that may share a cell with the box at this place in the order, or EMPTY."""
    for later in range(at + 1, len(order) if paired and p.boxes[order[at]].twenty else 0):
        box: int = order[later]
        if s.stack_of[box] == ASHORE and p.boxes[box].movable:
            is_beside = p.pair_twenties or s.sections[box] == s.sections[order[at]]
            return box if p.boxes[box].twenty and is_beside else EMPTY
    return EMPTY


@kernel
def _stack_to_try(p: Record, s: Record, box: int, attempt: int, first: int, near: int) -> int:
    """First those of the box's section, or else beside the last box stowed. Then all."""
    if attempt >= 0:
        return int((first + attempt * STRIDE) % p.stack_count)
    if s.sections[box] == NONE:
        return int((near + attempt + NEAR // 2) % p.stack_count)
    cover = p.covers[s.sections[box] // 2]
    if -attempt > cover.last - cover.first:
        return NONE
    index: int = p.cover_stacks[cover.last + attempt]
    return index if p.stacks[index].on_deck == s.sections[box] % 2 else NONE


@kernel
def _seeks_step(p: Record, s: Record, box: int) -> bool:
    return bool(s.aim.unlocking and s.totals.locked > 1e-6 and p.boxes[box].twenty)


@kernel
def _ashore_cost(p: Record, s: Record, box: int) -> float:
    if box == EMPTY:
        return 0.0
    return float(FAULT if p.boxes[box].arrived else s.aim.left_behind * p.boxes[box].worth)


@kernel
def _stow(p: Record, s: Record, box: int, partner: int, near: int) -> int:
    """Gives the stack that was found for it, else `near`."""
    first, best, best_random, fits = below(s, p.stack_count), near, s.random, 0
    least = s.totals.cost
    good = least - _ashore_cost(p, s, box) - _ashore_cost(p, s, partner) + GOOD_FIT
    for attempt in range(-NEAR, p.stack_count):
        if attempt == 0 and least < good and s.sections[box] != NONE:
            break
        index = _stack_to_try(p, s, box, attempt, first, near)
        if index == NONE:
            continue
        random = s.random
        begin(s)
        if load(p, s, box, partner, index) and judge(p, s, 0.0):
            fits += 1
            cost = s.totals.cost + LEVEL * s.stacks[index].count
            if cost <= least:
                best, least, best_random = index, cost, random
        undo(p, s)
        if fits >= SAMPLE and not _seeks_step(p, s, box):
            break
    if fits:
        s.random = best_random
        begin(s)
        if not (load(p, s, box, partner, best) and judge(p, s, 0.0)):
            undo(p, s)
    return best


@entry_point
def construct(problem: Boxed, state: Boxed, order: NDArray[np.int32]) -> None:
    """Two 20s that follow each other in the order go into one cell where they can."""
    p, s = problem[0], state[0]
    s.with_yard = False
    set_smoothing(s, s.aim.smoothing, 0.0)
    strip_faults(p, s)
    recount(p, s)
    near = 0
    for turn in range(2 * len(order)):
        may_pair = turn % 2 == 0 and not _seeks_step(p, s, order[turn // 2])
        box, partner = order[turn // 2], _next_cell(p, s, order, turn // 2, may_pair)
        if s.stack_of[box] == ASHORE and p.boxes[box].movable and (turn % 2 or partner != EMPTY):
            near = _stow(p, s, box, partner, near)
