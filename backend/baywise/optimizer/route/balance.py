"""Where the master plan should keep the cargo's centre, on every leg."""

import numpy as np

from baywise.model import Call, Limits
from baywise.optimizer.candidate import Floats
from baywise.optimizer.route.kernels.layout import PLAIN
from baywise.optimizer.route.spaces import Spaces

TOLERANCES = np.array([0.02, 0.06, 0.09])
"""Across, along and outwards: how far the ship's centre is off when that costs one shift a leg,
in spreads of the cells. Sorting heavy and light boxes at each call mends about that much."""


def scaled_moments(
    spaces: Spaces, call: Call, limits: Limits, cargo_t: Floats
) -> tuple[Floats, Floats]:
    """The levers of each space and the target moments of each leg, whose misses squared are shifts.

    Upright, at the target trim, and neither hogging nor sagging: spread outwards as the cells are.
    """
    share = spaces.capacity[:, PLAIN] / spaces.capacity[:, PLAIN].sum()
    outwards_m = abs(spaces.lcg_m - share @ spaces.lcg_m)
    levers_m = np.column_stack([spaces.tcg_m, spaces.lcg_m, outwards_m - share @ outwards_m])
    targets_tm = np.zeros((len(TOLERANCES), len(cargo_t)))
    targets_tm[1] = _trimming_tm(call, limits, cargo_t)
    spreads_m = np.sqrt(share @ (levers_m - share @ levers_m) ** 2).clip(1)
    laden_t = cargo_t.max() + sum(bay.lightship_t for bay in call.vessel.bays)
    scale = 1 / (TOLERANCES * spreads_m * laden_t)
    return levers_m * scale, targets_tm * scale[:, None]


def _trimming_tm(call: Call, limits: Limits, cargo_t: Floats) -> Floats:
    """The cargo's moment that gives the target trim, or the nearest LCG that the ship allows."""
    vessel, rows = call.vessel, call.vessel.hydrostatics
    fixed = [(bay.lightship_t, bay.lcg_m) for bay in vessel.bays]
    fixed += [(call.tanks_t.get(tank.name, 0), tank.lcg_m) for tank in vessel.tanks]
    weights_t, lcgs_m = np.array(fixed).T
    displacement_t = cargo_t + weights_t.sum()
    table_t = [row.displacement_t for row in rows]
    lcb_m = np.interp(displacement_t, table_t, [row.lcb_m for row in rows])
    mtc_tm = np.interp(displacement_t, table_t, [row.mtc_tm for row in rows])
    lcg_m = lcb_m - 100 * mtc_tm * limits.target_trim_m / displacement_t
    windows_m = np.array([(row.min_lcg_m, row.max_lcg_m) for row in rows], float)
    least_m, most_m = windows_m[np.searchsorted(table_t[:-1], displacement_t)].T
    lcg_m = np.fmin(np.fmax(lcg_m, least_m), most_m)
    return np.asarray(displacement_t * lcg_m - weights_t @ lcgs_m)
