"""The line of sight from the bridge (SOLAS V/22). No stack ahead may break it, in any row."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Vessel
from baywise.rules.deck.motions import Floats
from baywise.rules.hull.form import SEAGOING_M, Waterline, hull_form
from baywise.rules.memo import per_value

MOST_BLIND_M, MOST_BLIND_LENGTHS = 500.0, 2
HALF_FORTY_M = 6.1
DECKHOUSE_GAP_M = 9.0
"""Between the boxes of two bays. Lashing bridges and cranes take less."""
DESIGN_DRAUGHT = 0.8
"""As a share of the load line's. A ship is taken to see over its highest stacks at this draught."""


class Lookout(NamedTuple):
    lcg_m: float
    eye_m: float
    bow_m: float
    max_blind_m: float


class DeckEdges(NamedTuple):
    """For each of `Vessel.stacks`."""

    on_deck: NDArray[np.bool_]
    fore_m: Floats
    aft_m: Floats
    floor_m: Floats


@per_value
def deck_edges(vessel: Vessel) -> DeckEdges:
    bays = [vessel.bays[bay] for bay in vessel.stack_bays]
    lcg_m = np.array([bay.lcg_m for bay in bays])
    half_m = np.array([HALF_FORTY_M if bay.takes_40 else HALF_FORTY_M / 2 for bay in bays])
    return DeckEdges(
        np.array([stack.on_deck for stack in vessel.stacks], dtype=np.bool_),
        lcg_m + half_m,
        lcg_m - half_m,
        np.array([stack.floor_m for stack in vessel.stacks]),
    )


@per_value
def lookout(vessel: Vessel) -> Lookout | None:
    """The profile's bridge, else a guess. None for a small ship, or one with no deck stacks."""
    if own := vessel.bridge:
        most_m = own.max_blind_m or _most_blind_m(own.length_overall_m)
        return Lookout(own.lcg_m, own.eye_m, own.bow_m, most_m)
    form, (on_deck, fore_m, aft_m, floor_m) = hull_form(vessel), deck_edges(vessel)
    if form.length_m < SEAGOING_M or not on_deck.any():
        return None
    bays = sorted(set(zip(fore_m[on_deck].tolist(), aft_m[on_deck].tolist(), strict=True)))
    gaps = [(a[0] + b[1]) / 2 for a, b in pairwise(bays) if b[1] - a[0] >= DECKHOUSE_GAP_M]
    # Of two gaps, the one further aft is the funnel's.
    lcg_m = gaps[-1] if gaps else bays[0][1] - DECKHOUSE_GAP_M / 2
    bow_m, most_m = max(form.bow_m, bays[-1][0]), _most_blind_m(form.length_m)
    ahead, water_m = on_deck & (fore_m > lcg_m), DESIGN_DRAUGHT * form.load_line_m
    tops_m = floor_m + [stack.max_height_m for stack in vessel.stacks]
    along = (fore_m[ahead] - lcg_m) / (bow_m + most_m - lcg_m)
    eye_m = water_m + ((tops_m[ahead] - water_m) / (1 - along)).max()
    return Lookout(lcg_m, float(eye_m), bow_m, most_m)


def _most_blind_m(length_m: float) -> float:
    return min(MOST_BLIND_LENGTHS * length_m, MOST_BLIND_M)


def sight_line_m(eye: Lookout, water: Waterline, trim_m: float, lcg_m: Floats) -> Floats:
    """Above the keel: the line to the nearest sea that must be seen. Infinite abaft the eye."""
    seen_m = eye.bow_m + eye.max_blind_m
    along = (lcg_m - eye.lcg_m) / (seen_m - eye.lcg_m)
    line_m = eye.eye_m + along * (water.draught_m(seen_m, trim_m) - eye.eye_m)
    return np.where(along > 0, line_m, np.inf)


def blind_m(eye: Lookout, water: Waterline, trim_m: float, lcg_m: float, top_m: float) -> float:
    """How much sea ahead of the bow an edge hides. Infinite if it hides the horizon."""
    eye_m = eye.eye_m - water.draught_m(eye.lcg_m, trim_m)
    drop_m = eye_m - (top_m - water.draught_m(lcg_m, trim_m))
    if drop_m <= 0:
        return np.inf
    return max(0, (lcg_m - eye.lcg_m) * eye_m / drop_m - (eye.bow_m - eye.lcg_m))
