"""Load the ship as a chromosome says (4.2)."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import ASHORE, EMPTY, FAR, MAX_BOXES
from baywise.optimizer.kernels.neighbours import count_neighbours
from baywise.optimizer.kernels.recount import strip_faults
from baywise.optimizer.kernels.stacking import check_stack
from baywise.optimizer.kernels.trial import begin
from baywise.optimizer.kernels.yard import LAST_KEY
from baywise.optimizer.paper.kernels.columns import choose_column, put
from baywise.optimizer.paper.kernels.layout import NOWHERE


@kernel
def list_genes(p: Record, w: Record) -> None:
    for box in range(p.box_count):
        w.listed[box] = False
    for at in range(w.current.count):
        w.listed[w.current.genes[at].box] = True


@kernel
def _restore(p: Record, s: Record, w: Record, index: int) -> None:
    """Leave a stack with what stands under the demarcation line."""
    stack, heights = s.stacks[index], w.current.heights
    stack.count = 0
    for half in range(2):
        height, earliest = w.floors[2 * index + half], FAR
        for level in range(p.stacks[index].levels):
            box = w.base[index, level, half]
            lifted = box >= 0 and w.listed[box]
            stack.cells[level, half] = EMPTY if lifted else box
            if box >= 0 and not lifted:
                height, earliest = level + 1, min(earliest, p.boxes[box].port)
                s.stack_of[box], stack.count = index, max(stack.count, height)
        heights[2 * index + half], w.earliest[2 * index + half] = height, earliest
    if p.has_overhangs:
        check_stack(p, s, index, MAX_BOXES)


@kernel
def decode(p: Record, s: Record, w: Record) -> None:
    """Write the current chromosome into the state's cells and keys, and its repairs into it."""
    begin(s)
    list_genes(p, w)
    for box in range(p.box_count):
        s.stack_of[box], s.keys[box] = ASHORE, 0.0
    for index in range(p.stack_count):
        _restore(p, s, w, index)
    count_neighbours(p, s)
    for at in range(w.current.count):
        gene = w.current.genes[at]
        s.keys[gene.box] = LAST_KEY * (at + 1) / (w.current.count + 1)
        if gene.column == NOWHERE:
            continue
        if gene.column < 0 or not put(p, s, w, gene.box, gene.column, True):
            gene.column = choose_column(p, s, w, gene.box, gene.column)
            if gene.column != NOWHERE:
                put(p, s, w, gene.box, gene.column, True)
    if p.pair_twenties:
        strip_faults(p, s)
