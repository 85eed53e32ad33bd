"""Simulated annealing over which space carries how much of which flow."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.kernels.chance import allowance, below
from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.route.kernels.costs import add_cells, block_cost, ship_cost
from baywise.optimizer.route.kernels.layout import MAX_PARCELS, PLAIN


@kernel
def _room(m: Record, space: Record, flow: Record) -> int:
    room: float = space.capacity[PLAIN]
    for leg in range(flow.loaded, min(flow.discharged, m.legs)):
        room = min(room, space.capacity[PLAIN] - space.used[PLAIN, leg])
        room = min(room, space.capacity[flow.kind] - space.used[flow.kind, leg])
    return int(room)


@kernel
def _rival(m: Record, space: Record, flow: Record) -> int:
    """A parcel of the space that is aboard while the flow is, or -1 if a few draws find none."""
    for _ in range(4 if space.parcel_count else 0):
        at = below(m, space.parcel_count)
        other = m.flows[space.flows[at]]
        if other.loaded < flow.discharged and flow.loaded < other.discharged:
            return at
    return -1


@kernel
def _move(m: Record, source: int, target: int, flow: int, cells: int) -> None:
    if cells:
        add_cells(m, source, flow, -cells)
        add_cells(m, target, flow, cells)


@kernel
def _try(m: Record, here: int, there: int) -> None:
    """Move some or all of a parcel, or exchange it for a parcel of the other space."""
    source, target = m.spaces[here], m.spaces[there]
    at, way = below(m, source.parcel_count), below(m, 8)
    flow, cells = source.flows[at], source.cells[at]
    if target.capacity[m.flows[flow].kind] == 0:
        return
    back, back_cells = flow, 0
    rival = _rival(m, target, m.flows[flow]) if way >= 3 else -1
    if rival >= 0 and target.flows[rival] != flow:
        back, back_cells = target.flows[rival], target.cells[rival]
        if way >= 5:
            cells = back_cells = min(cells, back_cells)
    elif way % 3 == 1:
        cells = max(1, min(cells, _room(m, target, m.flows[flow])))
    elif way % 3 == 2:
        cells = 1 + below(m, cells)
    first, second = m.spaces[here & ~1], m.spaces[there & ~1]
    limit = first.cost + second.cost * (here // 2 != there // 2) + ship_cost(m) + allowance(m)
    _move(m, here, there, flow, cells)
    _move(m, there, here, back, back_cells)
    first_cost, second_cost = block_cost(m, here // 2), block_cost(m, there // 2)
    if first_cost + second_cost * (here // 2 != there // 2) + ship_cost(m) <= limit:
        first.cost, second.cost = first_cost, second_cost
    else:
        _move(m, here, there, back, back_cells)
        _move(m, there, here, flow, cells)


@entry_point
def place(master: Boxed, parcels: NDArray[np.int32]) -> None:
    """Each row is a space, a flow and its cells. A full list passes a parcel to the next space."""
    m = master[0]
    for row in range(len(parcels)):
        for step in range(m.space_count):
            index = (parcels[row, 0] + step) % m.space_count
            if m.spaces[index].parcel_count < MAX_PARCELS:
                add_cells(m, index, parcels[row, 1], parcels[row, 2])
                break


@entry_point
def anneal_master(master: Boxed, tries: int, temperature: float) -> float:
    """Returns the cost that it ends with."""
    m = master[0]
    for block in range(m.space_count // 2):
        m.spaces[2 * block].cost = block_cost(m, block)
    m.temperature = temperature
    for _ in range(tries):
        here, there = below(m, m.space_count), below(m, m.space_count)
        counts = m.spaces[here].parcel_count, m.spaces[there].parcel_count
        if here != there and counts[0] and max(counts) < MAX_PARCELS:
            _try(m, here, there)
    cost = ship_cost(m)
    for block in range(m.space_count // 2):
        cost += m.spaces[2 * block].cost
    return float(cost)
