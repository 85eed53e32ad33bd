"""The operators on the voluntary shifts (4.8), and the myopic rule (4.4).

Each needs `w.listed` to be up to date, and says whether it had anything to do.
"""

from baywise.optimizer.kernels.chance import below
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import FAR, NONE
from baywise.optimizer.paper.kernels.columns import has_room
from baywise.optimizer.paper.kernels.layout import NOWHERE
from baywise.optimizer.paper.kernels.sequence import insert, shift

DRAWS = 16


@kernel
def column_with_room(p: Record, s: Record, w: Record, box: int, other_than: int) -> int:
    """If a few draws find none, the overflow repair will."""
    column = 0
    for _ in range(DRAWS):
        column = below(s, 2 * p.stack_count)
        if column != other_than and has_room(p, w, box, column):
            break
    return column


@kernel
def _uppermost(p: Record, w: Record, column: int) -> int:
    """The box just under the demarcation line, if it can be lifted. Else NONE."""
    index, half, covered = column // 2, column % 2, False
    for level in range(p.stacks[index].levels - 1, -1, -1):
        box, beside = w.base[index, level, half], w.base[index, level, 1 - half]
        if box >= 0 and not w.listed[box]:
            return int(box) if p.boxes[box].movable and not (covered and box == beside) else NONE
        covered = covered or (beside >= 0 and not w.listed[beside])
    return NONE


@kernel
def add_shift(p: Record, s: Record, w: Record) -> bool:
    for _ in range(DRAWS):
        column = below(s, 2 * p.stack_count)
        box = _uppermost(p, w, column)
        if box != NONE and w.current.heights[column] >= 2:
            at = below(s, w.current.count + 1)
            insert(w.current, at, box, column_with_room(p, s, w, box, NOWHERE))
            return True
    return False


@kernel
def _can_stay(p: Record, w: Record, box: int) -> bool:
    """Whether a box is a voluntary shift, and what it arrived on is still there."""
    column, level = w.base_column[box], w.base_level[box]
    if column == NOWHERE:
        return False
    for half in range(2 if level else 0):
        under = w.base[column // 2, level - 1, half]
        if under >= 0 and w.listed[under] and (half == column % 2 or not p.boxes[box].twenty):
            return False
    return True


@kernel
def remove_shift(p: Record, s: Record, w: Record) -> bool:
    chosen, found = NONE, 0
    for at in range(w.current.count):
        if _can_stay(p, w, w.current.genes[at].box):
            found += 1
            chosen = at if below(s, found) == 0 else chosen
    if found:
        w.current.count -= 1
        shift(w.current, chosen, w.current.count)
    return found > 0


@kernel
def _is_in(p: Record, gene: Record, column: int) -> bool:
    return bool(
        gene.column == column or (gene.column == column ^ 1 and not p.boxes[gene.box].twenty)
    )


@kernel
def _overstows(p: Record, w: Record, column: int) -> int:
    count, earliest = 0, FAR
    for level in range(p.stacks[column // 2].levels):
        box = w.base[column // 2, level, column % 2]
        if box >= 0 and not w.listed[box]:
            count += p.boxes[box].port > earliest
            earliest = min(earliest, p.boxes[box].port)
    for at in range(w.current.count):
        gene = w.current.genes[at]
        if _is_in(p, gene, column):
            count += p.boxes[gene.box].port > earliest
            earliest = min(earliest, p.boxes[gene.box].port)
    return count


@kernel
def _reload_in_port_order(p: Record, w: Record, box: int, column: int) -> None:
    """Lift a box, and load it again after all that its column takes for later ports."""
    after = 0
    for at in range(w.current.count):
        gene = w.current.genes[at]
        if _is_in(p, gene, column) and p.boxes[gene.box].port > p.boxes[box].port:
            after = at + 1
    insert(w.current, after, box, column)
    w.listed[box] = True


@kernel
def shift_myopically(p: Record, s: Record, w: Record) -> bool:
    """Open a blocked column, as little as saves more shifts later than it costs now.

    When no depth pays, the chromosome is left spoilt, for the caller to restore.
    """
    column = blocked = 0
    for _ in range(DRAWS):
        column = below(s, 2 * p.stack_count)
        blocked = _overstows(p, w, column)
        if blocked:
            break
    for lifted in range(1, blocked):
        box = _uppermost(p, w, column)
        if box == NONE:
            break
        _reload_in_port_order(p, w, box, column)
        if blocked - _overstows(p, w, column) > lifted:
            return True
    return False
