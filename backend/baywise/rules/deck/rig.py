"""What holds each deck stack, and what shakes it, as plain numbers."""

from math import hypot, inf, pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Lashing, Vessel
from baywise.rules.deck.motions import Floats, Motion, motion
from baywise.rules.hull.form import hull_form, waterline
from baywise.rules.memo import per_value

ROD_REACH_M, ROD_RISE_M = 2.3, 2.6
"""Across the end of a box, and for each tier that a rod spans."""
ROD_MODULUS_KN_MM2 = {1: 140, 2: 175}
"""With its turnbuckle, by the tiers that it spans."""
HIGH_BRIDGE_BEAM_M = 40.0
"""A ship this wide is taken to have lashing bridges two tiers high, and a narrower one, one."""
SHELTER_REACH_M = 5.2
"""Between centres. A stack further off, with more than one empty row between, gives no shelter."""
NO_STACK = -1
DESIGN_GM_IN_BEAMS = 1 / 8
"""Guessed gear is judged at no higher GM. Past it, stows that really sailed would fail."""

Ints = NDArray[np.int64]


class Rig(NamedTuple):
    """Each array has an entry for each of `Vessel.stacks`, of which only those on deck count."""

    is_own: bool
    """The profile gives its lashing, so the rule is hard. Otherwise it is prudent."""
    motion: Motion
    floor_m: Floats
    vertical_ms2: Floats
    lashed_tiers: Ints
    """How many boxes stand under the rods' heads, in a stack that is higher than that."""
    neighbours: Ints
    """By stack, by side (port first), the two that may shelter it, or `NO_STACK`."""
    rod_stiffness_kn_mm: float
    """Sideways, of all the rods of one end together."""
    rod_tension: float
    rod_pull: float
    """For each kN that the rods hold sideways: the tension in one, and the pull down of all."""
    limits_kn: tuple[float, float, float, float, float]
    """In the order of `FORCES`."""


FORCES = ("racking", "rod tension", "corner-post load", "load on the foot", "lift")


def rig(vessel: Vessel, displacement_t: float, gm_m: float) -> Rig:
    gear, (lcg_m, tcg_m, floor_m, lashed_tiers, neighbours) = _gear(vessel), _layout(vessel)
    draught_m = waterline(vessel, displacement_t).mean_m
    rolling_gm_m = min(gm_m, most_gm_reckoned_m(vessel))
    moving = motion(hull_form(vessel), draught_m, rolling_gm_m, gear.min_roll_deg or 0)
    rise_m = gear.rod_tiers * ROD_RISE_M
    rod_m, area_mm2 = hypot(ROD_REACH_M, rise_m), pi * gear.rod_diameter_mm**2 / 4
    along_kn_mm = ROD_MODULUS_KN_MM2[gear.rod_tiers] * area_mm2 / (1000 * rod_m)
    return Rig(
        is_own=vessel.lashing is not None,
        motion=moving,
        floor_m=floor_m,
        vertical_ms2=moving.vertical_ms2(lcg_m, tcg_m),
        lashed_tiers=lashed_tiers,
        neighbours=neighbours,
        rod_stiffness_kn_mm=gear.rods * along_kn_mm * (ROD_REACH_M / rod_m) ** 2,
        rod_tension=rod_m / (max(gear.rods, 1) * ROD_REACH_M),
        rod_pull=rise_m / ROD_REACH_M,
        limits_kn=(
            gear.max_racking_kn,
            gear.max_rod_kn,
            gear.max_post_kn,
            gear.max_base_kn,
            gear.max_lift_kn,
        ),
    )


def most_gm_reckoned_m(vessel: Vessel) -> float:
    return inf if vessel.lashing else DESIGN_GM_IN_BEAMS * hull_form(vessel).beam_m


def _gear(vessel: Vessel) -> Lashing:
    return vessel.lashing or Lashing()


@per_value
def _layout(vessel: Vessel) -> tuple[Floats, Floats, Floats, Ints, Ints]:
    stacks, bays = vessel.stacks, [vessel.bays[bay] for bay in vessel.stack_bays]
    usual = 1 if hull_form(vessel).beam_m < HIGH_BRIDGE_BEAM_M else 2
    bridges = [usual if b.lashing_bridge_tiers is None else b.lashing_bridge_tiers for b in bays]
    return (
        np.array([bay.lcg_m for bay in bays], dtype=np.float64),
        np.array([stack.tcg_m for stack in stacks], dtype=np.float64),
        np.array([stack.floor_m for stack in stacks], dtype=np.float64),
        np.array(bridges, dtype=np.int64) + _gear(vessel).rod_tiers,
        _neighbours(vessel),
    )


def _neighbours(vessel: Vessel) -> Ints:
    found = np.full((len(vessel.stacks), 2, 2), NO_STACK, dtype=np.int64)
    first = 0
    for bay in vessel.bays:
        deck = sorted((s.tcg_m, first + at) for at, s in enumerate(bay.stacks) if s.on_deck)
        first += len(bay.stacks)
        for at, (tcg_m, index) in enumerate(deck):
            for side, beside in enumerate((deck[:at][::-1], deck[at + 1 :])):
                near = [other for m, other in beside[:2] if abs(m - tcg_m) < SHELTER_REACH_M]
                found[index, side, : len(near)] = near
    return found
