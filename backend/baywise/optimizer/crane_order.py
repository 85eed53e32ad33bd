"""The order in which several cranes, working at once, take the boxes."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import ASHORE, NONE
from baywise.sequencing import BayWork, end_time_s, load_turns

Indices = NDArray[np.int64]


def loaded_boxes(problem: Problem, s: Record, cells: NDArray[np.int32]) -> Indices:
    """The boxes that a crane puts on board, restows included, by their times."""
    specs, count = problem.stack_specs, len(problem.boxes)
    lifted = cells != specs["arrival"][:, : cells.shape[1]]
    lifted[specs["on_deck"] & (s["covers"]["hold_changes"][specs["cover"]] > 0)] = True
    for level in range(1, cells.shape[1]):
        below = lifted[:, level - 1]
        forty = (cells[:, level, 0] == cells[:, level, 1]) & (cells[:, level, 0] >= 0)
        lifted[:, level] |= below | (forty & below.any(axis=1))[:, None]
    boxes = np.unique(cells[lifted & (cells >= 0)]).astype(np.int64)
    return boxes[np.argsort(s["times"][:count][boxes], kind="stable")]


def merged_order(problem: Problem, s: Record, cells: NDArray[np.int32]) -> tuple[Indices, float]:
    """From a state that was evaluated bay by bay. Also returns the time in port."""
    p, specs, cranes = problem.record, problem.stack_specs, problem.limits.cranes
    assert cranes is not None
    boxes, bay_count = loaded_boxes(problem, s, cells), int(p["bay_count"])
    stacks = s["stack_of"][boxes]
    bays, on_deck = specs["bay"][stacks], specs["on_deck"][stacks]
    came_from = problem.arrival_bays[boxes]
    stranded = problem.arrival_bays[s["stack_of"][: len(problem.boxes)] == ASHORE]
    landed = np.concatenate([came_from, stranded, problem.import_bays])
    covers = p["covers"][: p["cover_count"]]
    opened = covers["bay"][covers["exists"] & (s["covers"]["hold_changes"][: len(covers)] > 0)]
    landings, in_hold, above, lids = (
        np.bincount(members, minlength=bay_count).tolist()
        for members in (landed[landed >= 0], bays[~on_deck], bays[on_deck], opened)
    )
    sources = [
        sorted(set(came_from[bays == bay].tolist()) - {bay, NONE}) for bay in range(bay_count)
    ]
    work = list(map(BayWork, range(bay_count), landings, in_hold, above, lids, sources))
    order = np.empty_like(boxes)
    turns = np.array(load_turns(work, cranes), int)
    order[np.argsort(turns, kind="stable")] = boxes[np.argsort(bays, kind="stable")]
    return order, end_time_s(work, cranes)
