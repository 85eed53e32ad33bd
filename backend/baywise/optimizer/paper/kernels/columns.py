"""Set a box on a column, and choose a column for one."""

from baywise.optimizer.kernels.chance import uniform
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import ASHORE, EMPTY, FAR, MAX_BOXES
from baywise.optimizer.kernels.neighbours import account_neighbours, undo_neighbours
from baywise.optimizer.kernels.stacking import check_stack
from baywise.optimizer.kernels.trial import begin, touch
from baywise.optimizer.paper.kernels.layout import NOWHERE, UNPLACED

STEP = 1_000
"""Between the criteria of a rank, so that the first of them decides."""


@kernel
def has_room(p: Record, w: Record, box: int, column: int) -> bool:
    spec, heights = p.stacks[column // 2], w.current.heights
    if heights[column] >= spec.levels:
        return False
    if p.boxes[box].twenty:
        return bool(spec.takes_20 and (spec.paired or column % 2 == 0))
    return bool(spec.paired and heights[column] == heights[column ^ 1])


@kernel
def _write(p: Record, stack: Record, box: int, level: int, half: int, content: int) -> None:
    stack.cells[level, half] = content
    if not p.boxes[box].twenty:
        stack.cells[level, 1 - half] = content


@kernel
def put(p: Record, s: Record, w: Record, box: int, column: int, for_good: bool) -> bool:
    """Whether the stacking rules let the box stand on this column. If so it may be left there."""
    index, half, heights = column // 2, column % 2, w.current.heights
    stack, level, beside = s.stacks[index], heights[column], heights[column ^ 1]
    if not has_room(p, w, box, column):
        return False
    # Where 20s must be paired, one may wait for its partner, but no longer than the next box.
    waits = p.pair_twenties and p.stacks[index].paired and p.boxes[box].twenty and level >= beside
    has_neighbours, faults = p.has_overhangs or p.has_hazards, s.totals.faults
    if has_neighbours:
        begin(s)
        touch(s, index)
    count, stack.count = stack.count, max(stack.count, level + 1)
    _write(p, stack, box, level, half, box)
    s.stack_of[box] = index
    fits = check_stack(p, s, index, int(waits))
    if fits and has_neighbours:
        account_neighbours(p, s)
        fits = s.totals.faults <= faults
    if fits and for_good:
        for taken in (column, column if p.boxes[box].twenty else column ^ 1):
            heights[taken] = level + 1
            w.earliest[taken] = min(w.earliest[taken], p.boxes[box].port)
        return True
    _write(p, stack, box, level, half, EMPTY)
    stack.count, s.stack_of[box] = count, ASHORE
    if has_neighbours:
        undo_neighbours(p, s)
        check_stack(p, s, index, MAX_BOXES)
    return bool(fits)


@kernel
def _first_rank(p: Record, w: Record, box: int, column: int) -> int:
    """4.5: the column needed soonest after the box, else the one needed last."""
    port, earliest = p.boxes[box].port, w.earliest[column]
    if not p.boxes[box].twenty:
        earliest = min(earliest, w.earliest[column ^ 1])
    return int(earliest if port <= earliest else 2 * FAR - earliest)


@kernel
def _overflow_rank(p: Record, w: Record, column: int, wanted: int) -> int:
    """4.6: in the same bay, the column with the fewest boxes, then the closest."""
    spec, full = p.stacks[column // 2], p.stacks[wanted // 2]
    bays = abs(2 * (spec.bay - full.bay) + column % 2 - wanted % 2)
    across_dm = min(STEP - 1, int(10 * abs(spec.tcg_m - full.tcg_m)))
    return int(((bays * 2 + spec.on_deck) * STEP + w.current.heights[column]) * STEP + across_dm)


@kernel
def _rank(p: Record, w: Record, box: int, column: int, wanted: int) -> int:
    """Less is better. On a ship like the paper's, only the paper's criteria differ."""
    spec, level = p.stacks[column // 2], w.current.heights[column]
    if wanted != UNPLACED:
        return _overflow_rank(p, w, column, wanted)
    alone = w.pair_up and p.boxes[box].twenty and level >= w.current.heights[column ^ 1]
    return int((2 * alone + spec.on_deck) * STEP + _first_rank(p, w, box, column))


@kernel
def _best_among(
    p: Record, s: Record, w: Record, box: int, wanted: int, first: int, last: int
) -> int:
    """Among some stacks. Chance breaks ties."""
    best, least = NOWHERE, 1e18
    for column in range(2 * first, 2 * last, 1 if p.boxes[box].twenty else 2):
        if not has_room(p, w, box, column):
            continue
        rank = float(_rank(p, w, box, column, wanted))
        if rank < least:
            rank += uniform(s)
            if rank < least and put(p, s, w, box, column, False):
                best, least = column, rank
    return best


@kernel
def choose_column(p: Record, s: Record, w: Record, box: int, wanted: int) -> int:
    """For a box that has no column yet, or whose own is full. It may be NOWHERE."""
    if wanted != UNPLACED:
        first = last = wanted // 2
        bay = p.stacks[first].bay
        while first and p.stacks[first - 1].bay == bay:
            first -= 1
        while last < p.stack_count and p.stacks[last].bay == bay:
            last += 1
        near = _best_among(p, s, w, box, wanted, first, last)
        if near != NOWHERE:
            return near
    return _best_among(p, s, w, box, wanted, 0, p.stack_count)
