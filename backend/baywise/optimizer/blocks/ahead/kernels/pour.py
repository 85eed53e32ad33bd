"""The second half of a try: pour what waits where it costs least for each cell."""

from baywise.optimizer.blocks.ahead.kernels.ledger import rise, step
from baywise.optimizer.blocks.ahead.kernels.records import DRY, SPARE, TIMES
from baywise.optimizer.blocks.ahead.kernels.room import ends, looseness, room
from baywise.optimizer.kernels.chance import below, uniform
from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import NEVER, NONE

OTHERS = 8
"""The groups with room that are tried, beside those that were just lifted from."""
SNUG = 0.01
"""In shifts a cell: for each of its two calls at which a parcel makes new work in a stack."""
NOISE = 0.015
"""And up to this much is added to each group's cost, so that no two tries are alike."""
CUT_ANYWAY = 0.01
"""The chance that cargo is restowed on its way though it need not be."""


@kernel
def _rate(m: Record, index: int, flow: Record, end: int, most: int) -> float:
    """The cost for each cell of as much as the group takes."""
    group, cells, loose = m.groups[index], 0, 2
    for at in range(group.first, group.last):
        fits = room(m.stacks[at], flow.start, end, flow.kind)
        if fits:
            cells, loose = cells + fits, min(loose, looseness(m.stacks[at], flow.start, end))
            if cells >= most:
                break
    if not cells:
        return NEVER
    cost = rise(m, group, flow.start, end, flow.to, flow.kind, min(cells, most))
    return float(cost / min(cells, most) + SNUG * loose + NOISE * uniform(m))


@kernel
def _best_group(m: Record, flow: Record, end: int, most: int, others: int) -> tuple[int, float]:
    best, least, index = NONE, NEVER, below(m, m.group_count)
    vacated = m.vacated_count if m.group_count > others else 0
    for turn in range(vacated + m.group_count):
        index = index + 1 if index + 1 < m.group_count else 0
        tried = m.vacated[turn] if turn < vacated else index
        if m.groups[tried].free[flow.start] > 0 and m.groups[tried].free[end - 1] > 0:
            rate = _rate(m, tried, flow, end, most)
            if rate < least:
                best, least = tried, rate
            others -= turn >= vacated and rate < NEVER
            if not others:
                break
    return best, least


@kernel
def _pour(m: Record, index: int, flow: Record, end: int, most: int) -> None:
    """The stacks that are worked then anyway come first."""
    group = m.groups[index]
    for loosest in range(0 if group.last - group.first > 1 else 2, 3):
        for at in range(group.first, group.last):
            cells = min(most, room(m.stacks[at], flow.start, end, flow.kind))
            if cells and (loosest == 2 or looseness(m.stacks[at], flow.start, end) <= loosest):
                step(m, at, flow.start, end, flow.to, flow.kind, cells)
                most -= cells


@kernel
def _first_stop(m: Record, flow: Record) -> int:
    """A call short of the destination, on a way there with the fewest restows. Else NONE."""
    m.hops[flow.to], best = 0, NONE
    for start in range(flow.to - 1, flow.start - 1, -1):
        found = 0
        for index in range(m.group_count):
            group = m.groups[index]
            for at in range(group.first, group.last if group.free[start] > 0 else 0):
                if flow.kind == DRY or room(m.stacks[at], start, start + 1, flow.kind):
                    found |= ends(m.stacks[at], start, flow.to)
        m.hops[start], best, ties = TIMES, NONE, 0
        for end in range(start + 1, flow.to + (start > flow.start)):
            if found >> end & 1 and m.hops[end] < min(TIMES, m.hops[start]):
                ties = ties + 1 if m.hops[end] + 1 == m.hops[start] else 1
                m.hops[start], best = m.hops[end] + 1, end if below(m, ties) == 0 else best
    return best


@kernel
def _place_some(m: Record, flow: Record, others: int) -> bool:
    cells = m.waiting[flow.start, flow.to, flow.kind]
    index, rate = _best_group(m, flow, flow.to, cells, others)
    if flow.kind == SPARE:
        index = index if rate < m.prices.waiting[SPARE] else NONE
    elif index == NONE or uniform(m) < CUT_ANYWAY:
        end = _first_stop(m, flow)
        few = 1 + below(m, cells) * below(m, 2)
        short = NONE if end == NONE else _best_group(m, flow, end, few, others)[0]
        if short != NONE:
            _pour(m, short, flow, end, few)
            return True
    if index != NONE:
        _pour(m, index, flow, flow.to, cells)
    return index != NONE


@kernel
def _next_flow(m: Record, by_length: float, by_start: float, by_chance: float) -> int:
    """Of those that wait and are not given up. Special cargo is first, and spare room last."""
    best, highest = NONE, -NEVER
    for at in range(m.flow_count):
        flow = m.flows[at]
        key = flow.start, flow.to, flow.kind
        if m.waiting[key] > 0 and m.is_listed[key] == 1:
            rank = by_length * (flow.to - flow.start) - by_start * flow.start
            rank += by_chance * uniform(m) + (-1e3 if flow.kind == SPARE else 0.1 * flow.kind)
            if rank > highest:
                best, highest = at, rank
    return best


@kernel
def waiting_rise(m: Record) -> float:
    cost = 0.0
    for at in range(m.flow_count):
        flow = m.flows[at]
        more = m.waiting[flow.start, flow.to, flow.kind] - flow.waited
        cost += m.prices.waiting[flow.kind] * more
    return cost


@kernel
def pour_parcels(m: Record, most: float, others: int) -> bool:
    """It gives up, and says so, once the cost is over the most."""
    by_length, by_start = uniform(m), below(m, 2) * 4 * uniform(m)
    by_chance = below(m, 2) * 4 * uniform(m) if others == OTHERS else 0.0
    for at in range(m.flow_count):
        most += m.prices.waiting[m.flows[at].kind] * m.flows[at].waited
    while True:
        at = _next_flow(m, by_length, by_start, by_chance)
        if at == NONE:
            return True
        flow = m.flows[at]
        key = flow.start, flow.to, flow.kind
        if not _place_some(m, flow, others):
            m.is_listed[key] = 2
            most -= m.prices.waiting[flow.kind] * m.waiting[key]
        if m.cost > most:
            return False
