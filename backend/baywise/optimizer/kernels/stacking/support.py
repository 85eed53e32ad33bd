"""The twin of `rules.stacking.support`."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.rules.stacking.support import LEVEL_TOLERANCE_M


@kernel
def _cannot_bear(under: Record, box: Record) -> bool:
    return bool(
        not under.bears_load or (box.twenty and not under.twenty) or box.thirty != under.thirty
    )


@kernel
def support_faults(p: Record, spec: Record, stack: Record, level: int, half: int) -> int:
    """For a box that is off the floor."""
    box = p.boxes[stack.cells[level, half]]
    first = stack.cells[level - 1, half]
    last = first if box.twenty else stack.cells[level - 1, 1]
    if level == spec.step_levels and (half == spec.step_half or not box.twenty):
        if box.twenty:
            return 0
        first = last = stack.cells[level - 1, 1 - spec.step_half]
    if first < 0 or last < 0:
        return 1
    return int(
        _cannot_bear(p.boxes[first], box) or (last != first and not p.boxes[last].bears_load)
    )


@kernel
def is_uneven(stack: Record, level: int, fore_m: float, aft_m: float) -> bool:
    """For a longer box, with the heights of the two columns under it."""
    return bool(
        abs(fore_m - aft_m) > LEVEL_TOLERANCE_M
        and stack.cells[level - 1, 0] != stack.cells[level - 1, 1]
    )
