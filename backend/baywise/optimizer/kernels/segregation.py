"""The twin of `rules.segregation`. It judges whole stacks, which is on the safe side."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import ASHORE, NONE


@kernel
def hazard_clashes(p: Record, s: Record, box: int) -> int:
    """The boxes on board that are too close to this one."""
    hazard, stack = p.boxes[box].hazard, s.stack_of[box]
    if hazard == NONE or stack == ASHORE:
        return 0
    clashes = 0
    for other in range(p.hazard_count):
        term, near = p.terms[hazard * p.hazard_count + other], s.stack_of[p.hazard_boxes[other]]
        if term and near != ASHORE:
            clashes += term > p.best_terms[stack * p.stack_count + near]
    return clashes
