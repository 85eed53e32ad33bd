"""The twin of `rules.stacking.heavy_on_light`."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.stacking.stack_limits import ROUNDING


@kernel
def is_heavy_on_light(p: Record, spec: Record, stack: Record, level: int, half: int) -> bool:
    """For a box that is off the floor. A step is an empty half, and bears any weight."""
    box = p.boxes[stack.cells[level, half]]
    first = stack.cells[level - 1, half]
    last = first if box.twenty else stack.cells[level - 1, 1]
    if first < 0 or last < 0:
        return False
    support_t = p.boxes[first].weight_t + (p.boxes[last].weight_t if last != first else 0.0)
    return bool(box.weight_t > support_t + spec.tolerance_t + ROUNDING)
