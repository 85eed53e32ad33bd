"""One number for the state, in shifts, along the direction that its aim gives."""

import math

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import GM, HEEL, NECESSARY, RELOCATIONS, TRIM, VOLUNTARY
from baywise.optimizer.kernels.stability import (
    float_ship,
    gm_m,
    measure_stability,
    tan_heel,
    trim_m,
)

LEFT_BEHIND = 150.0
"""More than opening any hatch cover costs, so that no box stays ashore to save shifts."""
FAULT = 1e6
"""More than any excess over a hull limit, so that no rule is broken to mend one."""
PAST_CAP = 30.0
DEGREES = 180 / math.pi


@kernel
def _priced(aim: Record, objective: int, value: float) -> float:
    over = max(0.0, value - aim.caps[objective])
    return float(aim.weights[objective] * (value + PAST_CAP * over))


@kernel
def relocations_cost(s: Record) -> float:
    return _priced(s.aim, RELOCATIONS, s.totals.relocations) if s.with_yard else 0.0


@kernel
def limits_cost(p: Record, s: Record) -> float:
    """The part of the cost that ballast may serve: the hull's limits, and floating upright."""
    float_ship(p, s)
    measure_stability(p, s)
    cost = s.aim.ballast * s.totals.ballast_t + _priced(s.aim, HEEL, DEGREES * abs(tan_heel(p, s)))
    for kind in range(4):
        cost += s.penalties[kind] * s.excess[kind]
    return float(cost)


@kernel
def total_cost(p: Record, s: Record) -> float:
    aim, totals = s.aim, s.totals
    cost = limits_cost(p, s)
    cost += _priced(aim, GM, abs(gm_m(s) - p.target_gm_m) if p.target_gm_m else -gm_m(s))
    cost += _priced(aim, TRIM, abs(trim_m(s) - p.target_trim_m))
    cost += _priced(aim, VOLUNTARY, totals.voluntary)
    cost += _priced(aim, NECESSARY, totals.necessary)
    cost += relocations_cost(s) + totals.swing
    cost += aim.tidiness * totals.untidiness + aim.crowding * totals.crowding
    cost += totals.misplaced + totals.clashing
    cost -= (aim.change + aim.grip * s.temperature) * totals.at_home
    return float(
        cost + LEFT_BEHIND * totals.left_behind + FAULT * (totals.faults + totals.stranded)
    )
