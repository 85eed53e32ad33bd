"""The first half of a try: take some parcels out of a few groups of stacks."""

from baywise.optimizer.blocks.ahead.kernels.ledger import list_flow, set_end, step
from baywise.optimizer.blocks.ahead.kernels.records import NOW, TIMES
from baywise.optimizer.kernels.chance import below, uniform
from baywise.optimizer.kernels.compiled import Record, kernel

LOADED_THEN, FROM_THEN, ABOARD_THEN, WORKED_THEN, ANY_FEW = range(5)
"""The ways to pick parcels, around one call."""
ANOTHER = 0.5
"""The chance of lifting from one more group, after the second."""
MOST_GROUPS = 5
WHOLE_HATCH = 0.6
PART = 0.1
"""The chance that only some cells of each parcel are lifted."""
REJOIN = 0.7
"""The chance that cargo which was restowed is lifted from the stack that it came out of, too."""
DIG = 0.15
"""The chance of changing when the cargo that arrived in a group is lifted."""
DIG_ALL, DIG_TOP, UNDIG = range(3)
DRAWS = 8


@kernel
def _is_picked(m: Record, parcel: Record, way: int, first: int, last: int) -> bool:
    if way == LOADED_THEN:
        return bool(first <= parcel.start <= last)
    if way == FROM_THEN:
        return bool(first <= parcel.start)
    if way == ABOARD_THEN:
        return bool(parcel.start <= last and first < parcel.end)
    if way == WORKED_THEN:
        return bool(first <= parcel.start <= last or first <= parcel.end <= last)
    return below(m, 3) == 0


@kernel
def _vacate(m: Record, group: int) -> None:
    for at in range(m.vacated_count):
        if m.vacated[at] == group:
            return
    m.vacated[m.vacated_count] = group
    m.vacated_count += 1


@kernel
def _take(m: Record, index: int, parcel: Record, cells: int) -> None:
    _vacate(m, m.stacks[index].group)
    step(m, index, parcel.start, parcel.end, parcel.to, parcel.kind, -cells)


@kernel
def _lift(m: Record, index: int, way: int, first: int, last: int, is_part: bool) -> None:
    stack = m.stacks[index]
    for at in range(stack.parcel_count - 1, -1, -1):
        parcel = stack.parcels[at]
        if parcel.start and _is_picked(m, parcel, way, first, last):
            _take(m, index, parcel, 1 + below(m, parcel.cells) if is_part else parcel.cells)


@kernel
def _dig(m: Record, index: int, time: int, way: int) -> None:
    """Lift at this call the whole stack, or some of its top. Else each cell as late as can be."""
    stack, end = m.stacks[index], TIMES
    if stack.dug_from >= stack.arrived:
        return
    _lift(m, index, FROM_THEN, NOW, TIMES, False)
    _vacate(m, stack.group)
    lowest = stack.dug_from + (below(m, stack.arrived - stack.dug_from) if way == DIG_TOP else 0)
    for level in range(stack.arrived):
        is_undug = way == UNDIG and level >= lowest
        end = min(end, stack.arrived_to[level] if is_undug else stack.arrived_end[level])
        end = min(end, time) if way != UNDIG and level >= lowest else end
        set_end(m, index, level, end)


@kernel
def _dig_group(m: Record, group: Record, time: int) -> None:
    way, one = below(m, UNDIG + 1), group.first + below(m, group.last - group.first)
    is_whole = way != DIG_TOP and below(m, 2)
    for index in range(group.first if is_whole else one, group.last if is_whole else one + 1):
        _dig(m, index, time, way)


@kernel
def _find(m: Record, flow: Record, is_start: bool) -> bool:
    """Lift a parcel that starts as the flow, or ends as it, so that less of it is out of step."""
    cells, first = abs(m.waiting[flow.start, flow.to, flow.kind]), below(m, m.stack_count)
    for turn in range(m.stack_count):
        index = first + turn - (m.stack_count if first + turn >= m.stack_count else 0)
        stack = m.stacks[index]
        for at in range(stack.parcel_count):
            parcel = stack.parcels[at]
            is_like = parcel.to == flow.to and parcel.kind == flow.kind and parcel.start > 0
            if is_like and (parcel.start if is_start else parcel.end) == flow.start:
                _take(m, index, parcel, min(cells, parcel.cells))
                return True
    return False


@kernel
def _follow_cuts(m: Record) -> None:
    """Cargo cannot go on from a call that it no longer comes out at."""
    at = 0
    while at < m.flow_count:
        flow = m.flows[at]
        key = flow.start, flow.to, flow.kind
        if m.waiting[key] < 0 and _find(m, flow, True):
            at = 0
        else:
            at += 1
    at = 0
    while at < m.flow_count:
        flow = m.flows[at]
        key = flow.start, flow.to, flow.kind
        if not (m.waiting[key] and m.cut[key] and uniform(m) < REJOIN and _find(m, flow, False)):
            at += 1


@kernel
def _worked_group(m: Record, time: int) -> int:
    """One in a hatch that is worked at this call, if a few draws find one."""
    for _ in range(DRAWS):
        index = below(m, m.group_count)
        group = m.groups[index]
        if group.free[time] != group.free[time - 1] or m.hatches[group.hatch].worked[time]:
            break
    return index


@kernel
def lift_parcels(m: Record) -> None:
    time, way, is_part = NOW + below(m, m.last_load), below(m, ANY_FEW + 1), uniform(m) < PART
    if m.unplaced_count and below(m, 4) == 0:
        flow = m.unplaced[below(m, m.unplaced_count)]
        list_flow(m, flow.start, flow.to, flow.kind)
        time = flow.start
    last, digs = time + below(m, 2) * below(m, 4), uniform(m) < DIG
    for turn in range(MOST_GROUPS):
        group = m.groups[_worked_group(m, time)]
        hatch, first, stop = m.hatches[group.hatch], group.first, group.last
        if digs and turn == 0:
            _dig_group(m, group, time)
        if hatch.has_cover and uniform(m) < WHOLE_HATCH:
            first, stop = m.groups[hatch.first].first, m.groups[hatch.last - 1].last
        elif below(m, 4) == 0:
            first += below(m, stop - first)
            stop = first + 1
        for index in range(first, stop):
            _lift(m, index, way, time, last, is_part)
        if (turn or below(m, 8) == 0) and uniform(m) > ANOTHER:
            break
    _follow_cuts(m)
