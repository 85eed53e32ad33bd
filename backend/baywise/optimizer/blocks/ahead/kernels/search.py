"""Anneal a route plan by lifting a few parcels and pouring them in again."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.blocks.ahead.kernels.ledger import list_flow, step, take_back
from baywise.optimizer.blocks.ahead.kernels.lift import lift_parcels
from baywise.optimizer.blocks.ahead.kernels.pour import OTHERS, pour_parcels, waiting_rise
from baywise.optimizer.blocks.ahead.kernels.records import KINDS, NOW
from baywise.optimizer.blocks.ahead.kernels.room import room
from baywise.optimizer.kernels.chance import allowance
from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.layout import NEVER

HOPE = 0.5
"""In shifts: a try goes on while it is no more than this too dear, as balance may yet be won."""


@kernel
def _begin(m: Record) -> None:
    for at in range(m.flow_count):
        flow = m.flows[at]
        m.is_listed[flow.start, flow.to, flow.kind] = 0
    m.flow_count = m.step_count = m.vacated_count = 0


@kernel
def _list_unplaced(m: Record) -> None:
    m.unplaced_count = 0
    for start in range(NOW, m.times):
        for to in range(start + 1, m.times):
            for kind in range(KINDS):
                flow = m.unplaced[m.unplaced_count]
                flow.start, flow.to, flow.kind = start, to, kind
                m.unplaced_count += m.waiting[start, to, kind] > 0


@entry_point
def enter_route(route: Boxed, parcels: NDArray[np.int32]) -> None:
    """Each row is a stack and a parcel, by their starts. A later one is cut to what fits and waits.

    Then all that still waits is poured in.
    """
    m = route[0]
    for row in range(len(parcels)):
        index, start, end, to = parcels[row, 0], parcels[row, 1], parcels[row, 2], parcels[row, 3]
        kind, cells = parcels[row, 4], parcels[row, 5]
        if start:
            cells = min(cells, m.waiting[start, to, kind], room(m.stacks[index], start, end, kind))
        if cells > 0:
            step(m, index, start, end, to, kind, cells)
    _list_unplaced(m)
    _begin(m)
    for at in range(m.unplaced_count):
        list_flow(m, m.unplaced[at].start, m.unplaced[at].to, m.unplaced[at].kind)
    pour_parcels(m, NEVER, m.group_count + OTHERS)


@entry_point
def anneal_route(route: Boxed, tries: int, temperature: float) -> None:
    m = route[0]
    m.temperature = temperature
    _list_unplaced(m)
    for _ in range(tries):
        _begin(m)
        cost, most = m.cost, m.cost + allowance(m)
        lift_parcels(m)
        hope = HOPE + max(0.0, m.cost - cost)
        is_kept = pour_parcels(m, most + hope, OTHERS) and m.cost + waiting_rise(m) <= most
        if not (is_kept or m.step_count == len(m.steps)):
            take_back(m)
            m.cost = cost
