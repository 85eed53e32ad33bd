"""What the ship weighs without cargo. No bay plan tells its tanks, so they are guessed into it.

A ship that sailed had a safe GM and a workable trim. So besides the lightship and the bunkers,
it is given the least ballast that its stows need, placed to trim them.
"""

from collections.abc import Mapping, Sequence
from math import radians, tan
from statistics import fmean
from typing import NamedTuple

from baywise.formats.infer.hull import Hull
from baywise.formats.infer.survey import SeenStow, StackKey, Survey
from baywise.model import STANDARD_HEIGHT_M, TWENTY_OFFSET_M, Stack, Vessel
from baywise.rules.stability import hydrostatics_at

BUNKERS = 0.04
"""Fuel, water and stores, as a share of the full displacement."""
BALLAST_PER_CENT = range(2, 19)
"""Of the full displacement."""
SAILING_GM = 0.03
"""As a share of the beam."""
SAILING_HEEL_DEG = 3.5
"""From the cargo alone. Heeling tanks took out the rest."""
SAILING_TRIM = 0.002
"""By the stern, as a share of the length."""
TRIMMING_REACH = 0.04
"""How far ballast can move the centre of the whole standing weight, as a share of the length."""


class Weight(NamedTuple):
    weight_t: float
    lcg_m: float
    vcg_m: float
    tcg_m: float = 0


def standing_weight(
    hull: Hull, vessel: Vessel, survey: Survey, stacks: Mapping[StackKey, Stack]
) -> Weight:
    """`vessel` gives the bays and the hydrostatics."""
    cargoes = [_stowed(stow, vessel, stacks) for stow in survey.stows]
    if survey.to_load:
        cargoes.append(_expected(survey, vessel, stacks))
    full_t = vessel.hydrostatics[-1].displacement_t
    empty = Weight(hull.lightship_t, hull.lightship_lcg_m, hull.lightship_vcg_m)
    bunkers = Weight(BUNKERS * full_t, -0.15 * hull.length_m, 0.35 * hull.depth_m)
    room_t = full_t - empty.weight_t - bunkers.weight_t - max(c.weight_t for c in cargoes)
    for share in (per_cent / 100 for per_cent in BALLAST_PER_CENT):
        # The double bottom fills first, then the wings.
        ballast_t = min(share * full_t, max(0.85 * room_t, 0))
        standing = _sum([empty, bunkers, Weight(ballast_t, 0, (0.04 + share / 2) * hull.depth_m)])
        ships = [_sum([standing, cargo]) for cargo in cargoes]
        if all(_is_stiff_enough(ship, hull, vessel) for ship in ships):
            break
    moment_tm = fmean(_trimming_moment_tm(ship, hull, vessel) for ship in ships)
    reach_m = TRIMMING_REACH * hull.length_m
    shift_m = min(max(moment_tm / standing.weight_t, -reach_m), reach_m)
    return standing._replace(lcg_m=standing.lcg_m + shift_m)


def _is_stiff_enough(ship: Weight, hull: Hull, vessel: Vessel) -> bool:
    gm_m = hydrostatics_at(vessel, ship.weight_t).km_m - ship.vcg_m
    return gm_m >= max(SAILING_GM * hull.beam_m, abs(ship.tcg_m) / tan(radians(SAILING_HEEL_DEG)))


def _trimming_moment_tm(ship: Weight, hull: Hull, vessel: Vessel) -> float:
    row = hydrostatics_at(vessel, ship.weight_t)
    trim_cm = 100 * SAILING_TRIM * hull.length_m
    return ship.weight_t * (row.lcb_m - ship.lcg_m) - trim_cm * row.mtc_tm


def _sum(parts: Sequence[Weight]) -> Weight:
    total_t = sum(part.weight_t for part in parts)
    moments_tm = (sum(part.weight_t * part[axis] for part in parts) for axis in (1, 2, 3))
    return Weight(total_t, *(moment_tm / (total_t or 1) for moment_tm in moments_tm))


def _stowed(stow: SeenStow, vessel: Vessel, stacks: Mapping[StackKey, Stack]) -> Weight:
    parts = []
    for key, seen in stow.items():
        bay, stack = vessel.bays[key.bay], stacks[key]
        tops_m = [stack.floor_m + level * STANDARD_HEIGHT_M for level in stack.floor_levels]
        for box, _, halves in seen:
            base_m = max(tops_m[half] for half in halves)
            ahead_m = fmean(TWENTY_OFFSET_M * (1 - 2 * half) for half in halves) * bay.takes_40
            centre_m = bay.lcg_m + ahead_m, base_m + box.height_m / 2, stack.tcg_m
            parts.append(Weight(box.weight_kg / 1000, *centre_m))
            for half in halves:
                tops_m[half] = base_m + box.height_m
    return _sum(parts)


def _expected(survey: Survey, vessel: Vessel, stacks: Mapping[StackKey, Stack]) -> Weight:
    """The cargo at departure, upright, with the loads spread evenly over the lowest free cells."""
    staying = survey.staying()
    free = sorted(
        (stack.floor_m + (level + 0.5) * STANDARD_HEIGHT_M, vessel.bays[key.bay].lcg_m)
        for key, stack in stacks.items()
        for level, tier in enumerate(stack.tiers)
        if all(seen.tier < tier for seen in staying.get(key, ()))
    )
    cells = free[: sum(1 if box.is_twenty else 2 for box in survey.to_load) // 2 + 1]
    loads_t = sum(box.weight_kg for box in survey.to_load) / 1000
    loads = [Weight(loads_t / len(cells), lcg_m, vcg_m) for vcg_m, lcg_m in cells]
    return _sum([_stowed(staying, vessel, stacks), *loads])._replace(tcg_m=0)
