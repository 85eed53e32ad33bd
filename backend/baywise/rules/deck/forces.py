"""The forces in the outer end of a 20 ft column on deck, for many columns at once.

Each end wall is a spring in shear, the rods are one more, and an end takes half of each box.
"""

from typing import NamedTuple

import numpy as np

from baywise.rules.deck.motions import Floats, G
from baywise.rules.deck.rig import Ints, Rig

WALLS_KN_MM = (3.7, 15.7)
"""The stiffness of a door end and of a closed end. Nobody knows which way the doors face."""
POSTS_APART_M = 2.26
WIND_KN_M2 = 1.0
CENTRE = 0.45
"""Of a box's weight, as a share of its height."""


class Columns(NamedTuple):
    """By column, and then by box from the bottom up. Zeros follow the top box."""

    stack: Ints
    """Into `Vessel.stacks`."""
    mass_t: Floats
    height_m: Floats
    length_m: Floats
    shelter_m: Floats
    """Above the keel: how high the wind is kept off, on the side that is more open."""


def forces_kn(rig: Rig, columns: Columns) -> Floats:
    """By column, the worst of each of `FORCES`."""
    stack, mass_t, height_m, _, _ = columns
    shear_kn = _from_top(_loads_kn(rig, columns))
    is_box = height_m > 0
    lashed = np.clip(is_box.sum(axis=1) - 1, 0, rig.lashed_tiers[stack])[:, None]
    is_lashed = np.arange(height_m.shape[1]) < lashed
    swaying_kn = (shear_kn * is_lashed).sum(axis=1, keepdims=True)
    corner_t = _from_top(mass_t) / 4
    weighing_kn = corner_t * (G + rig.vertical_ms2[stack, None])
    ends = []
    for wall_kn_mm in WALLS_KN_MM:
        rods_kn_mm = rig.rod_stiffness_kn_mm
        held_kn = rods_kn_mm * swaying_kn / (wall_kn_mm + lashed * rods_kn_mm)
        racking_kn = shear_kn - held_kn * is_lashed
        tipping_kn = _from_top(racking_kn * height_m) / POSTS_APART_M
        pressing_kn = weighing_kn + tipping_kn + held_kn * rig.rod_pull * is_lashed
        ends.append(
            [
                abs(racking_kn).max(axis=1),
                held_kn[:, 0] * rig.rod_tension,
                pressing_kn[:, 1:].max(axis=1, initial=0),
                pressing_kn[:, 0],
                (tipping_kn - corner_t * G).max(axis=1, where=is_box, initial=-np.inf),
            ]
        )
    worst_kn: Floats = np.max(ends, axis=0).T
    return worst_kn


def _loads_kn(rig: Rig, columns: Columns) -> Floats:
    """Sideways at the top of each box: its own upper part, and the lower part of the next."""
    stack, mass_t, height_m, length_m, shelter_m = columns
    top_m = rig.floor_m[stack, None] + height_m.cumsum(axis=1)
    inertia_kn = mass_t * rig.motion.across_ms2(top_m - (1 - CENTRE) * height_m) / 2
    wind_kn = WIND_KN_M2 * length_m * np.clip(top_m - shelter_m[:, None], 0, height_m) / 2
    loads_kn: Floats = CENTRE * inertia_kn + wind_kn / 2
    loads_kn[:, :-1] += ((1 - CENTRE) * inertia_kn + wind_kn / 2)[:, 1:]
    return loads_kn


def _from_top(values: Floats) -> Floats:
    """For each box, the sum over it and all above it."""
    return values[:, ::-1].cumsum(axis=1)[:, ::-1]
