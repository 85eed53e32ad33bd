"""Put parcels into stacks and take them out, with the cost kept up and a way back."""

from baywise.optimizer.blocks.ahead.kernels.records import MOMENTS, NOW, REEFER, SPARE
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.copying import copy
from baywise.optimizer.kernels.layout import NONE


@kernel
def _appears(count: int, more: int) -> int:
    return int(count + more > 0) - int(count > 0)


@kernel
def _work_rise(m: Record, group: Record, time: int, cells: int) -> float:
    hatch, prices = m.hatches[group.hatch], m.prices
    work = m.work[hatch.bay, time]
    rise = prices.visit * _appears(work, cells) + prices.crowding[time] * cells * (2 * work + cells)
    if hatch.has_cover and not group.on_deck:
        opening = prices.opening + prices.restow * hatch.staying[time]
        rise += opening * _appears(hatch.worked[time], cells)
    return float(rise)


@kernel
def rise(m: Record, group: Record, start: int, end: int, to: int, kind: int, cells: int) -> float:
    """What so many more cells of a parcel would cost in a group, or so many fewer."""
    hatch, restows = m.hatches[group.hatch], cells * (end < to)
    cost = _work_rise(m, group, end, cells) + (_work_rise(m, group, start, cells) if start else 0.0)
    cost += m.prices.block * _appears(hatch.blocks[int(group.on_deck), to], cells)
    for time in range(start + 1, end if group.on_deck and hatch.has_cover else 0):
        restows += cells * (hatch.worked[time] > 0)
    weight_t = cells * m.cell_t[to]
    for leg in range(max(start, NOW), 0 if kind == SPARE else min(end, m.last_load + 1)):
        for moment in range(MOMENTS):
            was, leeway = m.moments[leg, moment], m.leeway[leg, moment]
            cost += max(leeway, abs(was + weight_t * group.levers[moment])) - max(leeway, abs(was))
    return float(cost + m.prices.restow * restows)


@kernel
def list_flow(m: Record, start: int, to: int, kind: int) -> None:
    """Before what waits of it changes."""
    if not m.is_listed[start, to, kind]:
        flow = m.flows[m.flow_count]
        flow.start, flow.to, flow.kind, flow.waited = start, to, kind, m.waiting[start, to, kind]
        m.is_listed[start, to, kind] = True
        m.flow_count += 1


@kernel
def _enter(stack: Record, start: int, end: int, to: int, kind: int, cells: int) -> None:
    at = 0
    while at < stack.parcel_count:
        parcel = stack.parcels[at]
        if parcel.start == start and parcel.end == end and parcel.to == to and parcel.kind == kind:
            break
        at += 1
    parcel = stack.parcels[at]
    if at == stack.parcel_count:
        parcel.start, parcel.end, parcel.to, parcel.kind, parcel.cells = start, end, to, kind, 0
        stack.parcel_count += 1
    parcel.cells += cells
    stack.reefers += cells * (kind == REEFER)
    if not parcel.cells:
        stack.parcel_count -= 1
        copy(parcel, stack.parcels[stack.parcel_count])


@kernel
def _count(m: Record, index: int, start: int, end: int, to: int, kind: int, cells: int) -> None:
    stack = m.stacks[index]
    group = m.groups[stack.group]
    hatch, weight_t = m.hatches[group.hatch], (kind != SPARE) * cells * m.cell_t[to]
    _enter(stack, start, end, to, kind, cells)
    hatch.blocks[int(group.on_deck), to] += cells
    for time in (start, end):
        m.work[hatch.bay, time] += cells
        hatch.worked[time] += 0 if group.on_deck else cells
    for leg in range(start, end):
        stack.used[leg] += cells
        group.free[leg] -= cells
        hatch.staying[leg] += cells * (group.on_deck and leg > start)
        for moment in range(MOMENTS):
            m.moments[leg, moment] += weight_t * group.levers[moment]
    m.waiting[start, to, kind] -= cells if start else 0
    if end < to:
        m.waiting[end, to, kind] += cells
        m.cut[end, to, kind] += cells


@kernel
def step(m: Record, index: int, start: int, end: int, to: int, kind: int, cells: int) -> None:
    """Fewer than no cells takes some out. Steps past the last note cannot be taken back."""
    if start:
        list_flow(m, start, to, kind)
    if end < to:
        list_flow(m, end, to, kind)
    m.cost += rise(m, m.groups[m.stacks[index].group], start, end, to, kind, cells)
    _count(m, index, start, end, to, kind, cells)
    if m.step_count < len(m.steps):
        noted = m.steps[m.step_count]
        noted.stack, noted.level, parcel = index, NONE, noted.parcel
        parcel.start, parcel.end, parcel.to, parcel.kind, parcel.cells = start, end, to, kind, cells
        m.step_count += 1


@kernel
def set_end(m: Record, index: int, level: int, end: int) -> None:
    """Of a cell that arrived."""
    stack = m.stacks[index]
    to, kind, was = stack.arrived_to[level], stack.arrived_kind[level], stack.arrived_end[level]
    if end != was:
        step(m, index, 0, was, to, kind, -1)
        m.steps[m.step_count - 1].level = level
        step(m, index, 0, end, to, kind, 1)
        stack.arrived_end[level] = end


@kernel
def take_back(m: Record) -> None:
    """Every step but for its cost."""
    while m.step_count:
        m.step_count -= 1
        noted = m.steps[m.step_count]
        parcel = noted.parcel
        _count(m, noted.stack, parcel.start, parcel.end, parcel.to, parcel.kind, -parcel.cells)
        if noted.level != NONE:
            m.stacks[noted.stack].arrived_end[noted.level] = parcel.end
