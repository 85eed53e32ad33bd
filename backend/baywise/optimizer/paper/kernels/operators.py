"""The neighbourhood operators (4.8), for mutation and for local search."""

from baywise.optimizer.kernels.chance import below
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.paper.kernels.decode import list_genes
from baywise.optimizer.paper.kernels.layout import SEQUENCE, STACKS
from baywise.optimizer.paper.kernels.sequence import copy, shift
from baywise.optimizer.paper.kernels.shifts import (
    add_shift,
    column_with_room,
    remove_shift,
    shift_myopically,
)

ATTEMPTS = 8


@kernel
def _two_places(s: Record, count: int) -> tuple[int, int]:
    one, other = below(s, count), below(s, count - 1)
    other += other >= one
    return min(one, other), max(one, other)


@kernel
def _reorder(s: Record, w: Record) -> bool:
    """Forward shift, backward shift, or ID swap, which is one of each."""
    if w.current.count < 2:
        return False
    (x, y), way = _two_places(s, w.current.count), below(s, 3)
    if way == 0:
        shift(w.current, x, y)
    else:
        shift(w.current, y, x)
    if way == 2:
        shift(w.current, x + 1, y)
    return True


@kernel
def _restack(p: Record, s: Record, w: Record) -> bool:
    """Reassign, or slot swap."""
    genes, count = w.current.genes, w.current.count
    if count < 2 or below(s, 2):
        if count:
            gene = genes[below(s, count)]
            gene.column = column_with_room(p, s, w, gene.box, gene.column)
        return bool(count)
    x, y = _two_places(s, count)
    genes[x].column, genes[y].column = genes[y].column, genes[x].column
    return bool(genes[x].column != genes[y].column)


@kernel
def _reshift(p: Record, s: Record, w: Record) -> bool:
    list_genes(p, w)
    way = below(s, 3)
    if way == 0:
        return add_shift(p, s, w)
    return remove_shift(p, s, w) if way == 1 else shift_myopically(p, s, w)


@kernel
def neighbour(p: Record, s: Record, w: Record) -> None:
    """Make the current chromosome one operator away from the kept one, if any can act."""
    for _ in range(ATTEMPTS):
        copy(p, w.kept, w.current)
        family = w.families[below(s, w.family_count)]
        if family == SEQUENCE:
            acted = _reorder(s, w)
        else:
            acted = _restack(p, s, w) if family == STACKS else _reshift(p, s, w)
        if acted:
            return
    copy(p, w.kept, w.current)
