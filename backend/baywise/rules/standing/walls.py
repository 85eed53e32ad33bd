"""Where the ship's own steel leaves no room for an overhang."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from baywise.model import Call, Container, Overhang, Vessel
from baywise.rules.cells import BOX_WIDTH_M, Bar, cells_of
from baywise.rules.hull.form import hull_form
from baywise.rules.memo import per_value
from baywise.rules.outline import SIDE_CLEARANCE_M, overhanging

NEXT_ROW_M = 3.5
"""Stacks whose centres are closer than this have no wall between them."""
RULE, NEED = "out_of_gauge", "room for its overhang"


@per_value
def _side_room_m(vessel: Vessel) -> NDArray[np.float64]:
    """To port and to starboard of each half cell of a hold, up to the wall or the hatch's edge."""
    cells, stacks = cells_of(vessel), vessel.stacks
    room_m = np.zeros((2, *cells.shape))
    hatches = defaultdict(list)
    for index, stack in enumerate(stacks):
        if not stack.on_deck:
            hatches[vessel.stack_bays[index], stack.hatch_cover].append(index)
    for hatch in hatches.values():
        hatch.sort(key=lambda index: stacks[index].tcg_m)
        for side, inwards in enumerate((hatch, hatch[::-1])):
            for outer, inner in pairwise(inwards):
                pitch_m = abs(stacks[outer].tcg_m - stacks[inner].tcg_m)
                beyond_m = cells.exists[outer] * (room_m[side, outer] + pitch_m)
                abreast = cells.tier[inner] == cells.tier[outer].T
                room_m[side, inner] = abreast @ beyond_m * (pitch_m < NEXT_ROW_M)
    return room_m


def wall_bars(call: Call) -> Iterator[Bar]:
    for box_id in sorted(overhanging(call)):
        box = call.by_id[box_id]
        if box.overhang:
            yield from _side_bars(call.vessel, box, box.overhang)
            yield from _end_bars(call.vessel, box, box.overhang)


def _side_bars(vessel: Vessel, box: Container, over: Overhang) -> Iterator[Bar]:
    cells = cells_of(vessel)
    for side, (name, sign, cm) in enumerate(
        (("port", -1, over.left_cm), ("starboard", 1, over.right_cm))
    ):
        if not cm:
            continue
        walled = ~cells.on_deck & (_side_room_m(vessel)[side] < cm / 100 + SIDE_CLEARANCE_M)
        problem = f"reaches to {name} into the hold's wall, or past the edge of its hatch"
        yield Bar(RULE, problem, NEED, [box.id], walled)
        outboard = sign * cells.tcg_m + BOX_WIDTH_M / 2 + cm / 100 > hull_form(vessel).beam_m / 2
        problem = f"reaches past the ship's {name} side"
        yield Bar(RULE, problem, NEED, [box.id], cells.on_deck & outboard, "prudent")


def _end_bars(vessel: Vessel, box: Container, over: Overhang) -> Iterator[Bar]:
    if not (over.front_cm or over.back_cm):
        return
    cells = cells_of(vessel)
    yield Bar(RULE, "is too long for the cell guides of a hold", NEED, [box.id], ~cells.on_deck)
    bridges = np.array([bay.lashing_bridge_tiers or 0 for bay in vessel.bays])[cells.bay]
    outwards = ((cells.half == 0) & (over.front_cm > 0)) | (
        ((cells.half == 1) | ~cells.paired) & (over.back_cm > 0)
    )
    low = cells.on_deck & outwards & (cells.level < bridges)
    yield Bar(RULE, "reaches into a lashing bridge", NEED, [box.id], low)
    if house := vessel.living_quarters:
        aft_m, fore_m = house.aft_m - over.front_cm / 100, house.fore_m + over.back_cm / 100
        against = cells.on_deck & cells.within(box.length_ft, aft_m, fore_m)
        yield Bar(RULE, "reaches into the deckhouse", NEED, [box.id], against)
