"""What a master plan costs, in shifts, and how it changes when cargo moves."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.route.kernels.layout import KINDS, MOMENTS, PLAIN

PARCEL = 0.15
"""For each flow in each space, so that flows stay together."""
PART_STACK = 0.5
"""The cells that a parcel wastes, as its last stack is not full."""
OVERFULL = 0.5
OVERFULL_SQUARED = 0.15
"""For a cell too many on one leg: it has to go somewhere that it does not belong."""
HALF_OPEN = 1.0
"""Work in a hold opens its cover by degrees, by half at this many boxes, so that it can drain."""


@kernel
def _find_parcel(space: Record, flow: int) -> int:
    """Where the flow is listed in the space, or would be."""
    for at in range(space.parcel_count):
        if space.flows[at] == flow:
            return at
    return int(space.parcel_count)


@kernel
def add_cells(m: Record, index: int, flow_index: int, cells: int) -> None:
    """Put cells of a flow into a space, or with a negative count take them out."""
    space, flow = m.spaces[index], m.flows[flow_index]
    at, parcels = _find_parcel(space, flow_index), 0
    if at == space.parcel_count:
        space.flows[at], space.cells[at], parcels = flow_index, 0, 1
    space.cells[at] += cells
    if space.cells[at] == 0:
        last, parcels = space.parcel_count - 1, -1
        space.flows[at], space.cells[at] = space.flows[last], space.cells[last]
    space.parcel_count += parcels
    m.parcel_total += parcels
    boxes = cells * flow.boxes
    space.worked[flow.loaded] += boxes
    space.worked[flow.discharged] += boxes
    for call in range(flow.loaded + 1, flow.discharged):
        space.staying[call] += boxes
    for leg in range(flow.loaded, min(flow.discharged, m.legs)):
        if flow.kind == PLAIN:
            space.used[PLAIN, leg] += cells + PART_STACK * parcels
        else:
            space.used[PLAIN, leg] += cells
            space.used[flow.kind, leg] += cells
        for moment in range(MOMENTS):
            m.moments[moment, leg] += cells * flow.weight_t * space.levers[moment]


@kernel
def _crowding(m: Record, space: Record) -> float:
    cost = 0.0
    for kind in range(KINDS):
        for leg in range(m.legs):
            over = max(0.0, space.used[kind, leg] - space.capacity[kind])
            cost += over * (OVERFULL + OVERFULL_SQUARED * over)
    return cost


@kernel
def block_cost(m: Record, block: int) -> float:
    """Too much cargo, and the boxes that stay on the cover while the hold is worked."""
    hold, deck = m.spaces[2 * block], m.spaces[2 * block + 1]
    cost = _crowding(m, hold) + _crowding(m, deck)
    for call in range(m.calls if hold.covered else 0):
        worked = max(0.0, hold.worked[call])
        cost += deck.staying[call] * worked / (worked + HALF_OPEN)
    return cost


@kernel
def ship_cost(m: Record) -> float:
    cost = PARCEL * m.parcel_total
    for moment in range(MOMENTS):
        for leg in range(m.legs):
            cost += m.moments[moment, leg] ** 2
    return float(cost)
