"""The yard's piles, and which of its boxes can stand in for each other."""

from collections.abc import Mapping
from itertools import dropwhile

import numpy as np
from numpy.lib.recfunctions import structured_to_unstructured
from numpy.typing import NDArray

from baywise.model import Call
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import NONE

OF_THE_YARD = "yard_bay", "pile", "twin"


def encode_yard(p: Record, call: Call, index_of: Mapping[str, int]) -> None:
    """Only the yard bays that hold something for this ship."""
    foreign, first, piles = int(p["box_count"]), 0, p["boxes"]["pile"]
    for bay in call.yard.bays:
        placed = [
            (index_of.get(box_id, foreign), row)
            for row, pile in enumerate(bay.rows)
            for box_id in pile
        ]
        if ours := [box for box, _ in placed if box != foreign]:
            index, last = int(p["yard_bay_count"]), first + len(placed)
            least = sum(
                box_id not in index_of
                for pile in bay.rows
                for box_id in dropwhile(lambda each: each not in index_of, pile)
            )
            p["yard_bays"][index] = first, last, len(bay.rows), bay.max_tiers, least
            p["yard_boxes"][first:last] = placed
            p["boxes"]["yard_bay"][ours] = index
            boxes, rows = np.array(placed).T
            start, end = (first + np.searchsorted(rows, rows, side) for side in ("left", "right"))
            piles[boxes] = np.column_stack([start, np.arange(first, last), end])
            p["yard_bay_count"], first = index + 1, last


def full_yard_bays(p: Record) -> NDArray[np.bool_]:
    """Those in which some order of loading could leave no room to dig."""
    yard = p["yard_bays"][: p["yard_bay_count"]]
    free = yard["rows"] * yard["max_tiers"] - (yard["last"] - yard["first"])
    return np.asarray(free < yard["max_tiers"] - 1)


def encode_likeness(p: Record) -> None:
    """Once all else about the boxes is encoded. It lists those that `yard_sorting` may move."""
    boxes = p["boxes"][: p["box_count"]]
    is_sortable = boxes["movable"] & ~boxes["overhang"]
    is_sortable &= ~np.append(full_yard_bays(p), True)[boxes["yard_bay"]]
    if not is_sortable.any():
        return
    traits = boxes[[name for name in boxes.dtype.names if name not in OF_THE_YARD]]
    # The rules between two boxes know each dangerous box by its index.
    alone = np.where(boxes["hazard"] == NONE, NONE, np.arange(len(boxes)))
    rows = np.column_stack([structured_to_unstructured(traits, float), alone])
    boxes["twin"] = np.unique(rows, axis=0, return_inverse=True)[1].ravel()
    order = np.lexsort([boxes[name] for name in ("twin", "weight_t", "reefer", "twenty", "port")])
    p["likeness_count"] = count = is_sortable.sum()
    p["by_likeness"][:count] = order[is_sortable[order]]
