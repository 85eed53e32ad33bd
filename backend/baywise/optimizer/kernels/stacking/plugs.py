"""The twin of `rules.stacking.plugs`."""

from baywise.optimizer.kernels.compiled import Record, kernel


@kernel
def shares_one_plug(p: Record, spec: Record, stack: Record, level: int, half: int) -> bool:
    """For a 20 that is new to its slot."""
    box, other = p.boxes[stack.cells[level, half]], stack.cells[level, 1 - half]
    return bool(box.reefer and other >= 0 and p.boxes[other].reefer and spec.plugs[level] == 1)
