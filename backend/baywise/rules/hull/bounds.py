"""All rules on the hull but shear, bending and torsion, as a window of GM, trim and heel."""

from math import inf
from typing import NamedTuple

from baywise.model import Call, Limits, Vessel
from baywise.rules.deck.motions import gm_for_period_m
from baywise.rules.hull.draughts import marks, most_displacement_t
from baywise.rules.hull.form import hull_form
from baywise.rules.hull.righting import least_gm_for_levers_m, righting_curve
from baywise.rules.stability import hydrostatics_at, required_gm_m

COMFORTABLE_ROLL_S = 18.0
"""Laden container ships of every size mostly sail with a longer roll period than this."""
WORKING_RANGE_M = 1.0
"""No ship is called stiff within this much of its least prudent GM."""


class Window(NamedTuple):
    """A side with no limit is infinite. A least above its most means that nothing will do."""

    min_gm_m: float
    max_gm_m: float
    min_trim_m: float
    max_trim_m: float
    max_heel_deg: float
    max_displacement_t: float


class HullBounds(NamedTuple):
    hard: Window
    prudent: Window
    """Within the hard one. With `bare_limits` they are the same."""
    comfortable_gm_m: float
    """Past it the ship is stiff, and more GM is no longer better. Infinite with `bare_limits`."""


def hull_bounds(
    call: Call, limits: Limits, displacement_t: float, heel_deg: float = 0
) -> HullBounds:
    """A list deepens the draught and shortens the righting lever, so give the one to allow for."""
    vessel = call.vessel
    hard = Window(
        _least_gm_m(vessel, limits, displacement_t, heel_deg),
        limits.max_gm_m or inf,
        *_trims_m(vessel, limits, displacement_t, heel_deg),
        limits.max_heel_deg,
        most_displacement_t(vessel, limits, heel_deg),
    )
    if limits.bare_limits:
        return HullBounds(hard, hard, inf)
    # A margin takes at most half of the room that the planner's own most GM leaves.
    margin_m = min(limits.gm_margin_m, max(0, hard.max_gm_m - hard.min_gm_m) / 2)
    prudent = hard._replace(
        min_gm_m=hard.min_gm_m + margin_m,
        max_gm_m=min(hard.max_gm_m, (vessel.lashing and vessel.lashing.max_gm_m) or inf),
        max_heel_deg=min(hard.max_heel_deg, limits.prudent_heel_deg),
    )
    easy_m = gm_for_period_m(hull_form(vessel).beam_m, COMFORTABLE_ROLL_S)
    comfortable_m = min(max(easy_m, prudent.min_gm_m + WORKING_RANGE_M), prudent.max_gm_m)
    return HullBounds(hard, prudent, comfortable_m)


def _least_gm_m(vessel: Vessel, limits: Limits, displacement_t: float, heel_deg: float) -> float:
    least_m = required_gm_m(vessel, limits, displacement_t)
    curve = righting_curve(vessel, displacement_t, heel_deg)
    return least_m if curve is None else max(least_m, least_gm_for_levers_m(curve))


def _trims_m(
    vessel: Vessel, limits: Limits, displacement_t: float, heel_deg: float
) -> tuple[float, float]:
    row, off_m = hydrostatics_at(vessel, displacement_t), limits.max_trim_m or inf
    per_lcg = displacement_t / (100 * row.mtc_tm)
    windows = [
        (limits.target_trim_m - off_m, limits.target_trim_m + off_m),
        (
            -inf if row.max_lcg_m is None else (row.lcb_m - row.max_lcg_m) * per_lcg,
            inf if row.min_lcg_m is None else (row.lcb_m - row.min_lcg_m) * per_lcg,
        ),
    ]
    found = marks(vessel, limits, displacement_t, heel_deg)
    windows += [mark.trims_m() for mark in found if not mark.level.estimated]
    return max(least for least, _ in windows), min(most for _, most in windows)
