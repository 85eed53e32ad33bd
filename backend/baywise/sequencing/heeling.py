"""What each lift does to the ship's weight and moments, whatever its place in the order."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from baywise.model import STANDARD_HEIGHT_M, Call, Place
from baywise.rules.memo import per_value
from baywise.sequencing.lifts import Lift

Floats = NDArray[np.float64]
Cells = tuple[NDArray[np.int64], NDArray[np.int64], NDArray[np.int64], NDArray[np.int64]]
"""For each of some boxes: its stack, its level, and its first and last half."""


def weight_changes(call: Call, lifts: Sequence[Lift]) -> Floats:
    """A row for each lift: the tonnes, the transverse and the vertical moment that it adds."""
    if not lifts:
        return np.zeros((0, 3))
    rows, boxes, stacks, arrival_m = _tables(call)
    ids, _, places, loading = zip(*lifts, strict=True)
    weight_t, height_m = boxes[list(map(rows.__getitem__, ids))].T
    is_load, (stack, level, first, last) = np.array(loading), _cells(places)
    departure_m = arrival_m.copy()
    for among, heights_m in ((~is_load, STANDARD_HEIGHT_M), (is_load, height_m[is_load])):
        for half in (first, last):
            departure_m[stack[among], half[among], level[among]] = heights_m
    both_m = np.stack([arrival_m, departure_m])
    under_m, when = both_m.cumsum(axis=3) - both_m, is_load.astype(np.int64)
    base_m = np.maximum(under_m[when, stack, first, level], under_m[when, stack, last, level])
    tcg_m, floor_m = stacks[stack].T
    added_t = np.where(is_load, weight_t, -weight_t)
    return np.column_stack([added_t, added_t * tcg_m, added_t * (floor_m + base_m + height_m / 2)])


def _cells(places: Sequence[Place]) -> Cells:
    stack, level, first, last = (
        np.array(values, dtype=np.int64)
        for values in (
            [place.stack for place in places],
            [place.level for place in places],
            [place.halves[0] for place in places],
            [place.halves[-1] for place in places],
        )
    )
    return stack, level, first, last


@per_value
def _tables(call: Call) -> tuple[dict[str, int], Floats, Floats, Floats]:
    """Each box's row; their weights and heights; the stacks' TCGs and floors; and the height of
    each half cell on arrival, where an empty one counts as a standard box."""
    vessel = call.vessel
    levels = max(len(stack.tiers) for stack in vessel.stacks)
    arrival_m = np.full((len(vessel.stacks), 2, levels), STANDARD_HEIGHT_M)
    stack, level, first, last = _cells([vessel.places[slot] for slot in call.arrival.values()])
    heights_m = [call.by_id[box].height_m for box in call.arrival]
    arrival_m[stack, first, level] = arrival_m[stack, last, level] = heights_m
    return (
        {box.id: row for row, box in enumerate(call.containers)},
        np.array([(box.weight_kg / 1000, box.height_m) for box in call.containers]),
        np.array([(each.tcg_m, each.floor_m) for each in vessel.stacks]),
        arrival_m,
    )
