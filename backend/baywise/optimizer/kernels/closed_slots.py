"""The twin of `rules.closed_slots`. It also holds the cells that are locked or pinned."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import ANY


@kernel
def closed_slot_faults(spec: Record, stack: Record) -> int:
    faults = 0
    for level in range(max(stack.count, spec.fixed_levels)):
        for half in range(2):
            wanted = spec.fixed[level, half]
            faults += wanted != ANY and wanted != stack.cells[level, half]
    return faults
