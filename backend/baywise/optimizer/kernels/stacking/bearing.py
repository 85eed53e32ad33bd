"""The twin of `rules.stacking.bearing`."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import EMPTY
from baywise.optimizer.kernels.stacking.stack_limits import ROUNDING

OVERLOAD = 3.0
OVERLOAD_A_TONNE = 0.1
"""In shifts: what a column costs whose lowest box bears more than is prudent."""


@kernel
def bearing_faults(p: Record, stack: Record, half: int) -> int:
    """For a column with something new in it. A prudent limit gives the stack a price instead."""
    load_t, lowest = 0.0, EMPTY
    for level in range(stack.count):
        box = stack.cells[level, half]
        if box >= 0 and lowest >= 0:
            is_shared = p.boxes[lowest].twenty and not p.boxes[box].twenty
            load_t += p.boxes[box].weight_t / (2 if is_shared else 1)
        elif box >= 0:
            lowest = box
    excess_t = load_t - p.max_load_on_box_t
    if excess_t > ROUNDING and not p.load_on_box_is_hard:
        stack.misplaced += OVERLOAD + OVERLOAD_A_TONNE * excess_t
    return int(excess_t > ROUNDING and p.load_on_box_is_hard)
