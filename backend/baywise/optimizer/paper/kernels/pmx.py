"""Partially mapped crossover with the addressing strategy (4.6)."""

from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.layout import NONE
from baywise.optimizer.paper.kernels.layout import NOWHERE


@kernel
def _next_shared(w: Record, genes: Boxed, at: int) -> int:
    """Voluntary shifts are passed over, as the other parent may not have them."""
    at += 1
    while w.base_column[genes[at].box] != NOWHERE:
        at += 1
    return at


@entry_point
def pmx(work: Boxed, own: Boxed, other: Boxed, first: int, last: int) -> None:
    """Make the current chromosome `own`, with `other`'s genes between two cuts.

    The cuts count only the boxes that every chromosome has. Voluntary shifts keep their places.
    """
    w = work[0]
    child = w.current
    child.count = len(own)
    for at in range(len(own)):
        child.genes[at] = own[at]
        w.displaced[own[at].box] = NONE
    mine = theirs = start = -1
    for place in range(last):
        mine, theirs = _next_shared(w, own, mine), _next_shared(w, other, theirs)
        if place < first:
            start = mine
        else:
            child.genes[mine] = other[theirs]
            w.displaced[other[theirs].box] = mine
    for at in range(len(own)):
        while not start < at <= mine and w.displaced[child.genes[at].box] != NONE:
            child.genes[at] = own[w.displaced[child.genes[at].box]]
