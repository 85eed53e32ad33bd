"""The cargo of a route: what each call loads for each later one, and what the ship arrives with."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Call, Container
from baywise.optimizer.blocks.ahead.kernels.records import (
    DECK_ONLY,
    DRY,
    KINDS,
    NOW,
    REEFER,
    SPARE,
    TIMES,
)
from baywise.optimizer.blocks.room import Cells
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.hatches.footings import cell_weights
from baywise.optimizer.kernels.layout import EMPTY, IMPORT

Ints = NDArray[np.int64]
HORIZON = 24
"""The calls whose loads are looked at, this one included."""
LAST = TIMES - 1


def kind_of(box: Container) -> int:
    if box.length_ft == 45 or "on_deck" in box.requests:
        return DECK_ONLY
    return REEFER if box.needs_plug else DRY


class Flows(NamedTuple):
    cells: Ints
    """By call, destination and kind."""
    last_load: int
    cell_t: Floats
    """The mean, by destination."""
    spread_t: float
    """Of the weights of cells."""
    height_m: float
    boxes_a_cell: float

    def from_the_next_call(self) -> "Flows":
        """As they are booked, with no room to spare."""
        cells = np.zeros_like(self.cells)
        cells[NOW:-1, :-1, :SPARE] = self.cells[NOW + 1 :, 1:, :SPARE]
        return self._replace(
            cells=cells, last_load=self.last_load - 1, cell_t=np.roll(self.cell_t, -1)
        )


def flows_of(problem: Problem, later: Sequence[Call], spare: float) -> Flows:
    """`spare` is the share of each forecast that is added as SPARE."""
    calls = [problem.call, *later][:HORIZON]
    listed = [
        (time, box, call)
        for time, call in enumerate(calls, NOW)
        for box in (problem.boxes if time == NOW else call.to_load)
        if time > NOW or box.id not in problem.unstowable
    ]
    start, to, kind, teu, is_forecast = np.array(
        [
            (
                0 if time == NOW and box.id in call.arrival else time,
                min(time + call.leaves_at[box.id], LAST),
                kind_of(box),
                2 - box.is_twenty,
                box.forecast and time > NOW,
            )
            for time, box, call in listed
        ]
    ).T
    weight_t, height_m = np.array([(box.weight_kg / 1000, box.height_m) for _, box, _ in listed]).T
    cells = np.zeros((TIMES, TIMES, KINDS))
    np.add.at(cells, (start, to, kind), teu / 2)
    np.add.at(cells, (start, to, SPARE), spare * is_forecast * teu / 2)
    cells[0], cells[:, :, SPARE] = 0, cells[:, :, SPARE].round()
    by_port = np.bincount(to, teu / 2, TIMES)
    return Flows(
        cells=np.ceil(cells).astype(np.int64),
        last_load=len(calls),
        cell_t=np.bincount(to, weight_t, TIMES) / by_port.clip(0.5),
        spread_t=float((2 * weight_t / teu).std()),
        height_m=float(np.average(height_m, weights=teu)),
        boxes_a_cell=2 * len(teu) / teu.sum(),
    )


class Aboard(NamedTuple):
    """By stack and level. A cell is bound for the earlier of its boxes' calls, or 0 if empty."""

    to: Ints
    kind: Ints
    weight_t: Floats


def aboard(problem: Problem, cells: Cells, time: int) -> Aboard:
    """`time` is that of the problem's own call."""
    ports = np.append(np.minimum(problem.box_records["port"] + time, LAST), 0)
    kinds = np.array([*map(kind_of, problem.boxes), DRY])
    boxes = np.where(cells >= 0, cells, np.int32(EMPTY))
    to = np.where(cells == IMPORT, time, np.where(cells == EMPTY, TIMES, ports[boxes])).min(axis=2)
    # An empty cell under cargo is lost for as long as that cargo stays.
    over = np.minimum.accumulate(to[:, ::-1], axis=1)[:, ::-1]
    to = np.where(to == TIMES, np.where(over == TIMES, 0, over), to)
    return Aboard(to, kinds[boxes].max(axis=2), cell_weights(problem, boxes)[0])
