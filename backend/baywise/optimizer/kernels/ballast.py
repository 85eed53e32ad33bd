"""Change the tanks. No water is taken to gain more GM than the limits ask for."""

from baywise.optimizer.kernels.chance import below, uniform
from baywise.optimizer.kernels.compiled import Boxed, Record, entry_point, kernel
from baywise.optimizer.kernels.copying import copy
from baywise.optimizer.kernels.cost import limits_cost, total_cost
from baywise.optimizer.kernels.loading_heel import swing_excess
from baywise.optimizer.kernels.stability import add_tank, float_ship
from baywise.optimizer.kernels.strength import measure_strength

TANK_CHANGED_T = 20.0
"""A tank that changes at all counts for this much more, so that few do."""
UNDO_ODDS = 8
"""One try in this many puts a tank back as it arrived."""


@kernel
def _fill(p: Record, s: Record, index: int, weight_t: float) -> int:
    """Returns the rise in the number of tanks changed."""
    tank = p.tanks[index]
    was_changed = s.tanks_t[index] != tank.arrival_t
    add_tank(p, s, index, -1)
    s.tanks_t[index] = min(tank.capacity_t, max(0.0, weight_t))
    add_tank(p, s, index, 1)
    return int(s.tanks_t[index] != tank.arrival_t) - int(was_changed)


@kernel
def try_ballast(p: Record, s: Record, allowance: float) -> None:
    """Pump one tank, or two alike, or from one to another."""
    one, other, way = below(s, p.tank_count), below(s, p.tank_count), below(s, 4)
    if not (p.tanks[one].ballast and p.tanks[other].ballast):
        return
    one_t, other_t = s.tanks_t[one], s.tanks_t[other]
    step_t = float(round(p.tanks[one].capacity_t ** uniform(s)) * (2 * below(s, 2) - 1))
    if below(s, UNDO_ODDS) == 0:
        step_t = p.tanks[one].arrival_t - one_t
    most = limits_cost(p, s) + allowance
    copy(s.totals_before, s.totals)
    changed = _fill(p, s, one, one_t + step_t)
    if way and other != one:
        pumped_t = float(round(s.tanks_t[one] - one_t))
        changed += _fill(p, s, other, other_t + (pumped_t if way == 1 else -pumped_t))
    float_ship(p, s)
    measure_strength(p, s)
    s.totals.swing = swing_excess(p, s)
    if limits_cost(p, s) + changed * TANK_CHANGED_T * s.aim.ballast <= most:
        s.totals.cost = total_cost(p, s)
        return
    _fill(p, s, one, one_t)
    _fill(p, s, other, other_t)
    copy(s.totals, s.totals_before)


@entry_point
def pump(problem: Boxed, state: Boxed, index: int, weight_t: float) -> None:
    """Set one tank of a state that has been counted, and float the ship again."""
    p, s = problem[0], state[0]
    _fill(p, s, index, weight_t)
    float_ship(p, s)
    measure_strength(p, s)
