"""A first match of boxes to the prestow's slots, before any rule is looked at."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import ANY, EMPTY, NONE

Cells = NDArray[np.int32]
Likeness = Callable[[int, int, int], Hashable]
"""What a box and a slot must share, from the port, the size and the kind."""

LIKENESSES: tuple[tuple[Likeness, bool], ...] = (
    (lambda port, size, sort: (port, size, sort), True),
    (lambda port, size, sort: (port, size, sort), False),
    (lambda port, size, sort: (port, size), False),
    (lambda port, size, sort: port, False),
)
"""The closest first, each with whether the weight class counts."""


def matched_cells(problem: Problem) -> Cells:
    """The starting cells with each box that has a slot in it. The others stay ashore."""
    cells, specs, boxes = problem.starting_cells.copy(), problem.stack_specs, problem.box_records
    arrival, fixed = (specs[name][:, : cells.shape[1]] for name in ("arrival", "fixed"))
    is_ordered_off = boxes["fit"]["must_move"] & boxes["movable"]
    cells[(cells == arrival) & np.isin(cells, np.flatnonzero(is_ordered_off))] = EMPTY
    ashore = {*np.flatnonzero(boxes["movable"]).tolist()} - {*cells.ravel().tolist()}
    projected = specs["projected"][:, : cells.shape[1]]
    closed = projected[(cells != EMPTY) | (fixed != ANY)]
    open_slots = np.setdiff1d(projected[projected != NONE], closed).tolist()
    for box, projection in _pairs(problem, ashore, open_slots):
        cells[projected == projection] = box
    # A box that was lifted only to reach an import goes back, if nothing has taken its slot.
    for box in sorted(ashore):
        if (
            boxes["arrived"][box]
            and not is_ordered_off[box]
            and (cells[arrival == box] == EMPTY).all()
        ):
            cells[arrival == box] = box
    _close_gaps(cells, arrival, fixed)
    return cells


def _pairs(problem: Problem, ashore: set[int], open_slots: list[int]) -> Iterator[tuple[int, int]]:
    """It takes each box that it gives out of `ashore`."""
    boxes, wanted = problem.box_records, problem.record["projections"]
    unnamed = []
    for at in open_slots:
        if (box := int(wanted["box"][at])) in ashore:
            ashore.remove(box)
            yield box, at
        else:
            unnamed.append(at)
    tops = np.zeros(len(problem.stack_specs), int)
    np.maximum.at(tops, wanted["stack"][open_slots], wanted["level"][open_slots])
    # The slots that most others stand on are filled first, so that those left over are on top.
    slots = sorted(unnamed, key=lambda at: int(wanted["level"][at]) - tops[wanted["stack"][at]])
    for likeness, by_weight in LIKENESSES:
        waiting: dict[Hashable, list[int]] = defaultdict(list)
        for box in sorted(
            ashore, key=lambda box: (-boxes["priority"][box], -boxes["weight_t"][box])
        ):
            if not boxes["arrived"][box]:
                fit = boxes["fit"][box]
                like = likeness(boxes["port"][box], fit["size"], fit["sort"])
                waiting[boxes["twenty"][box], like].append(box)
        left = []
        for at in slots:
            slot = wanted[at]
            like_boxes = waiting[slot["twenty"], likeness(slot["port"], slot["size"], slot["sort"])]
            found = _best(like_boxes, boxes["weight_t"], slot, by_weight)
            if found is None:
                left.append(at)
            else:
                ashore.remove(like_boxes[found])
                yield like_boxes.pop(found), at
        slots = left


def _best(
    boxes: list[int], weights_t: NDArray[np.float64], slot: Record, by_weight: bool
) -> int | None:
    if not boxes:
        return None
    beyond_t = np.maximum(
        slot["lightest_t"] - weights_t[boxes], weights_t[boxes] - slot["heaviest_t"]
    )
    best = int(beyond_t.clip(0).argmin())
    return None if by_weight and beyond_t[best] > 0 else best


def _close_gaps(cells: Cells, arrival: Cells, fixed: Cells) -> None:
    """Loads come down into a cell that stays empty, unless a box that stays is over it."""
    is_gap = (cells == EMPTY).all(axis=2)
    for stack in np.flatnonzero((is_gap[:, :-1] & ~is_gap[:, 1:]).any(axis=1)):
        stays = ((cells[stack] >= 0) & (cells[stack] == arrival[stack])) | (fixed[stack] != ANY)
        floor = max(np.flatnonzero(stays.any(axis=1)), default=-1) + 1
        loads = cells[stack, floor:][~is_gap[stack, floor:]]
        cells[stack, floor:] = EMPTY
        cells[stack, floor : floor + len(loads)] = loads
