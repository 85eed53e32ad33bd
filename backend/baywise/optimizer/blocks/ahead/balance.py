"""Where the cargo's weight may lie on each leg, for the ship to be upright, in trim and whole."""

from typing import NamedTuple

import numpy as np

from baywise.optimizer.blocks.ahead.cargo import Flows
from baywise.optimizer.blocks.ahead.kernels.records import MOMENTS, NOW, TIMES
from baywise.optimizer.blocks.ahead.parameters import RouteTuning
from baywise.optimizer.blocks.ahead.ship import Stacks
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.girder import girder_slopes
from baywise.optimizer.kernels.stability import ACROSS_TM, ALONG_TM
from baywise.rules.hull.bounds import hull_bounds

STATIONS = np.array([0.3, 0.5, 0.7])
"""Along the ship, where its bending is looked at."""
TRIM_WITHIN_M = 1.5
"""Of its target, or of the nearest trim that is allowed."""
UNLIMITED_TM = 1e9
MOVES_TM = np.array([ACROSS_TM, *[ALONG_TM] * (MOMENTS - 1)])


class Balance(NamedTuple):
    """In shifts."""

    levers: Floats
    """By stack and moment, for a tonne."""
    moments: Floats
    """By leg and moment: of the ship without its cargo, from the middle of what is allowed."""
    leeway: Floats


def empty_ship(problem: Problem) -> tuple[Floats, float]:
    """With its tanks as they arrive: the weight in each bay, and the transverse moment."""
    p = problem.record
    tanks, count = p["tanks"][: p["tank_count"]], p["bay_count"]
    bays_t = p["lightship_bays_t"][:count] + tanks["arrival_t"] @ tanks["shares"][:, :count]
    return bays_t, float(tanks["arrival_t"] @ tanks["tcg_m"])


def _buoyancy_t(problem: Problem, weight_t: float) -> Floats:
    p = problem.record
    table_t = p["hydrostatics"]["displacement_t"][: p["row_count"]]
    columns = p["buoyancy_t"][: p["row_count"], : p["bay_count"]].T + 1e-9
    found = np.array([np.interp(weight_t, table_t, column) for column in columns])
    return np.asarray(found * weight_t / found.sum())


def _along_tm(problem: Problem, weight_t: float) -> Floats:
    """The least and the most longitudinal moment."""
    rows = problem.record["hydrostatics"][: problem.record["row_count"]]
    lcb_m, mtc_tm = (
        np.interp(weight_t, rows["displacement_t"], rows[n]) for n in ("lcb_m", "mtc_tm")
    )
    hard = hull_bounds(problem.call, problem.limits, weight_t).hard
    trim_m = np.clip(problem.limits.target_trim_m, hard.min_trim_m, hard.max_trim_m)
    trims_m = np.clip(trim_m + TRIM_WITHIN_M * np.array([1, -1]), hard.min_trim_m, hard.max_trim_m)
    return np.asarray(weight_t * lcb_m - 100 * mtc_tm * trims_m)


def balance(
    problem: Problem,
    stacks: Stacks,
    flows: Flows,
    cargo_t: Floats,
    gm_m: float,
    tuning: RouteTuning,
) -> Balance:
    """`cargo_t` is by leg."""
    p, (bays_t, listing_tm) = problem.record, empty_ship(problem)
    bays = p["bays"][: p["bay_count"]]
    lcg_m, stations = bays["lcg_m"], (STATIONS * len(bays)).astype(int)
    buoyancy_t = _buoyancy_t(problem, bays_t.sum() + cargo_t.max())
    arms_m = lcg_m - np.average(lcg_m, weights=buoyancy_t)
    tilt = buoyancy_t * arms_m / max(buoyancy_t @ arms_m**2, 1e-9)
    bending = girder_slopes(lcg_m, tilt)[1][stations] * p["has_strength"]
    levers_m = np.column_stack(
        [stacks.specs["tcg_m"], np.vstack([lcg_m, bending]).T[stacks.specs["bay"]]]
    )
    most_tm = np.minimum(p["strength_share"] * bays["max_bending_tm"][stations], UNLIMITED_TM)
    tcg_m = min(p["max_tcg_m"], gm_m * min(p["max_tan_heel"], p["prudent_tan_heel"]))
    moments, leeway = np.zeros((2, TIMES, MOMENTS))
    for leg in range(NOW, flows.last_load + 1):
        weight_t = bays_t.sum() + cargo_t[leg]
        along_tm, bent_tm = (
            _along_tm(problem, weight_t),
            bending @ (bays_t - _buoyancy_t(problem, weight_t)),
        )
        moments[leg] = listing_tm, bays_t @ lcg_m - along_tm.mean(), *bent_tm
        leeway[leg] = tcg_m * weight_t, np.ptp(along_tm) / 2, *most_tm
        leeway[leg] += (
            tuning.sorting * flows.spread_t * flows.cells[leg].sum() * levers_m.std(axis=0)
        )
    return Balance(*(each * tuning.past_limit / MOVES_TM for each in (levers_m, moments, leeway)))
