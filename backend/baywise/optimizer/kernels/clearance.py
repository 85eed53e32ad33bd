"""The twin of `rules.clearance`. It judges whole stacks, which is on the safe side."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import NONE


@kernel
def _reaches(p: Record, stack: Record, side: int, index: int, other: Record) -> bool:
    return bool(other.count and p.stacks[index].tiers[other.count - 1] >= stack.reach[side])


@kernel
def overhang_clashes(p: Record, s: Record, index: int, before: bool) -> int:
    """Between a stack and its neighbours, before or after the change under trial.

    A clash between the two stacks that it touches is counted for the first of them only.
    """
    stack = _stack(s, index, before)
    clashes = 0
    for side in range(4):
        near = p.stacks[index].neighbours[side]
        if near != NONE and not (s.touched == 2 and near == s.touched_stacks[0]):
            other = _stack(s, near, before)
            clashes += _reaches(p, stack, side, near, other)
            clashes += _reaches(p, other, side ^ 1, index, stack)
    return clashes


@kernel
def _stack(s: Record, index: int, before: bool) -> Record:
    for touched in range(s.touched if before else 0):
        if s.touched_stacks[touched] == index:
            return s.stacks_before[touched]
    return s.stacks[index]
