"""The twin of `rules.stacking.pairing`."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import EMPTY


@kernel
def is_unpaired(p: Record, spec: Record, stack: Record, level: int, half: int) -> bool:
    """For a 20 that is new to its slot."""
    return bool(
        p.pair_twenties
        and spec.paired
        and stack.cells[level, 1 - half] == EMPTY
        and level >= spec.step_levels
    )
