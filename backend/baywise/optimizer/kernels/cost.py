"""One number for the state, in shifts, along the direction that its aim gives."""

import math

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.heights import BROKEN
from baywise.optimizer.kernels.layout import (
    DECK,
    GM,
    HEEL,
    NECESSARY,
    PRUDENT,
    RELOCATIONS,
    TRIM,
    VOLUNTARY,
)
from baywise.optimizer.kernels.stability import (
    float_ship,
    gm_m,
    measure_stability,
    tan_heel,
    trim_m,
)

FAULT = 1e6
"""More than any excess over a hull limit, so that no rule is broken to mend one."""
PAST_CAP = 30.0
"""How many times dearer an objective is past its cap."""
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
    for kind in range(PRUDENT):
        excess = s.excess[PRUDENT + kind]
        if excess > s.aim.patience and kind != DECK:
            # A margin that is far out of reach is not worth restowing the ship for.
            excess = 2 * math.sqrt(excess * s.aim.patience) - s.aim.patience
        cost += s.penalties[kind] * s.excess[kind]
        cost += s.penalties[PRUDENT + kind] * (excess + BROKEN if excess else 0.0)
    return float(cost)


@kernel
def gm_objective(p: Record, gm: float) -> float:
    return float(abs(gm - p.target_gm_m) if p.target_gm_m else -min(gm, p.comfortable_gm_m))


@kernel
def _stow_cost(prices: Record, totals: Record) -> float:
    """The twin of the part of `rules.ranking.priced` that `rules.costs` counts."""
    cost = prices.openings * totals.openings + prices.visits * totals.visits
    cost += prices.long_here * totals.long_here + prices.long_later * totals.long_later
    cost += prices.extra_ports * totals.extra_ports + prices.empty_teu * totals.empty_teu
    cost += prices.buried_teu * totals.buried_teu
    return float(cost + prices.towers * totals.towers + prices.steps * totals.steps)


@kernel
def total_cost(p: Record, s: Record) -> float:
    aim, totals = s.aim, s.totals
    cost = limits_cost(p, s)
    cost += _priced(aim, GM, gm_objective(p, gm_m(s)))
    cost += _priced(aim, TRIM, abs(trim_m(s) - p.target_trim_m))
    cost += _priced(aim, VOLUNTARY, totals.voluntary)
    cost += _priced(aim, NECESSARY, totals.necessary)
    cost += relocations_cost(s) + totals.swing
    cost += aim.tidiness * totals.untidiness + aim.crowding * totals.crowding
    cost += totals.misplaced + totals.clashing + aim.easing * totals.strain
    cost += _stow_cost(aim.prices, totals) + aim.guide * s.temperature * totals.off_plan
    cost += aim.unlocking * totals.locked
    cost -= (aim.change + aim.grip * s.temperature) * totals.at_home
    return float(
        cost + aim.left_behind * totals.worth_ashore + FAULT * (totals.faults + totals.stranded)
    )
