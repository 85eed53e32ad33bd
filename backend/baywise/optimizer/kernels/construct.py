"""Stow the boxes that are ashore one by one, each in the best of a sample of stacks."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.kernels.chance import below
from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.cover import set_smoothing
from baywise.optimizer.kernels.layout import ASHORE, EMPTY
from baywise.optimizer.kernels.moves import load
from baywise.optimizer.kernels.recount import recount, strip_faults
from baywise.optimizer.kernels.trial import begin, judge, undo

SAMPLE = 60
"""Stacks that fit the box, among which the best is taken."""
NEAR = 32
STRIDE = 4_001
"""A prime above any count of stacks, so that striding by it visits them all."""


@kernel
def _next_cell(p: Record, s: Record, order: NDArray[np.int32], at: int, paired: bool) -> int:
    """The 20 that may share a cell with the box at this place in the order, or EMPTY."""
    for later in range(at + 1, len(order) if paired and p.boxes[order[at]].twenty else 0):
        box: int = order[later]
        if s.stack_of[box] == ASHORE and p.boxes[box].movable:
            return box if p.boxes[box].twenty else EMPTY
    return EMPTY


@entry_point
def construct(problem: Boxed, state: Boxed, order: NDArray[np.int32]) -> None:
    """Two 20s that follow each other in the order go into one cell where they can."""
    p, s = problem[0], state[0]
    s.with_yard = False
    set_smoothing(s, s.aim.smoothing)
    strip_faults(p, s)
    recount(p, s)
    best = 0
    for turn in range(2 * len(order)):
        box, partner = order[turn // 2], _next_cell(p, s, order, turn // 2, turn % 2 == 0)
        if s.stack_of[box] != ASHORE or not p.boxes[box].movable:
            continue
        if turn % 2 == 0 and partner == EMPTY:
            continue
        # First the stacks beside the last box stowed, which is the most like this one. Then all.
        first, near = below(s, p.stack_count), best
        least, best_random, fits = s.totals.cost, s.random, 0
        for attempt in range(-NEAR, p.stack_count):
            index = near + attempt + NEAR // 2 if attempt < 0 else first + attempt * STRIDE
            random = s.random
            begin(s)
            if load(p, s, box, partner, index % p.stack_count) and judge(p, s, 0.0):
                fits += 1
                if s.totals.cost <= least:
                    best, least, best_random = index % p.stack_count, s.totals.cost, random
            undo(p, s)
            if fits == SAMPLE:
                break
        if fits:
            s.random = best_random
            begin(s)
            if not (load(p, s, box, partner, best) and judge(p, s, 0.0)):
                undo(p, s)
