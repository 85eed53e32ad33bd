"""The twin of `rules.standing`. It reads the same table."""

from baywise.optimizer.kernels.cargo_fields import BARRED, PRICE_STEP
from baywise.optimizer.kernels.compiled import Record, kernel


@kernel
def standing_at(p: Record, spec: Record, box: Record, level: int, half: int) -> int:
    """BARRED, or the price in steps of PRICE_STEP."""
    return int(p.standing[spec.standing_from + box.kind * p.kind_stride + 2 * level + half])


@kernel
def standing_faults(p: Record, spec: Record, stack: Record, level: int, half: int) -> int:
    """For a box that is new to its slot. Its price goes to the stack."""
    entry = standing_at(p, spec, p.boxes[stack.cells[level, half]], level, half)
    if entry and entry != BARRED:
        stack.misplaced += PRICE_STEP * entry
    return int(entry == BARRED)
