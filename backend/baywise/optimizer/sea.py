"""Tell the kernels how the ship rolls and how high it may be stacked, as it floats now.

Every move changes GM and trim a little. A run keeps a margin for that, and is told again when the
ship has drifted. A finished plan is measured as it really floats.
"""

from typing import NamedTuple

from baywise.optimizer.candidate import Candidate
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.compiled import Record
from baywise.rules.deck.heights import height_caps
from baywise.rules.deck.rig import rig

GM_MARGIN_M = 0.05
"""A run lashes for this much more GM than the ship has."""
CAP_MARGIN_M = 0.15
"""And keeps this far under the caps on height."""
SHARE_MARGIN = 0.005
"""And this far within each lashing limit."""
ROUNDING = 1e-6


class Afloat(NamedTuple):
    displacement_t: float
    gm_m: float
    trim_m: float

    def is_near(self, other: "Afloat") -> bool:
        """Whether the margins that were set for the other still cover this one."""
        return (
            abs(self.displacement_t - other.displacement_t) < 0.002 * other.displacement_t
            and abs(self.gm_m - other.gm_m) < GM_MARGIN_M / 2
            and abs(self.trim_m - other.trim_m) < CAP_MARGIN_M / 2
        )


def afloat_as(candidate: Candidate) -> Afloat:
    return Afloat(candidate.score.displacement_t, candidate.score.gm_m, candidate.score.trim_m)


def afloat_now(s: Record) -> Afloat:
    totals, row = s["totals"], s["afloat"]
    weight_t = float(totals["weight_t"])
    trim_m = (weight_t * row["lcb_m"] - totals["longitudinal_tm"]) / (100 * row["mtc_tm"])
    return Afloat(weight_t, float(row["km_m"] - totals["vertical_tm"] / weight_t), float(trim_m))


def set_sea(problem: Problem, s: Record, afloat: Afloat, *, with_margins: bool) -> None:
    sea, count = s["sea"], len(problem.stack_specs)
    held = rig(problem.call.vessel, afloat.displacement_t, afloat.gm_m + with_margins * GM_MARGIN_M)
    for name in ("sway_ms2", "tilt_ms2", "roll_s2", "roll_axis_m"):
        sea[name] = getattr(held.motion, name)
    sea["vertical_ms2"][:count] = held.vertical_ms2
    sea["most_share"] = 1 - (SHARE_MARGIN if with_margins else ROUNDING)
    caps = height_caps(problem.call, problem.limits, afloat.displacement_t, afloat.trim_m)
    less_m = CAP_MARGIN_M if with_margins else 0
    sea["hard_cap_m"][:count] = caps.hard_m - less_m
    sea["prudent_cap_m"][:count] = caps.prudent_m - less_m
    sea["standing_cap_m"][:count] = caps.standing_m - less_m
    sea["is_known"] = True
