"""The least ballast for a stow, as a linear program.

Displacement, KM and the tanks' heights bend the limits a little, so the program is solved again
about its own answer until that keeps them. Each answer is checked by the kernels.
"""

import highspy
import numpy as np

from baywise.optimizer.aims import Aim
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.ballast import TANK_CHANGED_T, pump
from baywise.optimizer.kernels.compiled import Boxed, Record
from baywise.optimizer.kernels.stability import ACROSS_TM, ALONG_TM, BOX_T, MARGIN_M
from baywise.optimizer.sea import afloat_now

ROUNDS = 6
HARD_PRICE = 1e4
"""In shifts, for a typical move's worth past a hard limit."""
ROUNDING_T = 0.6
"""Tanks are set in whole tonnes, so each limit is kept by what this much could change."""
FAR_SLACK = 1e6


def _slacks(p: Record, s: Record, trim_within_m: float | None) -> tuple[Floats, Floats]:
    """How far within each hard and each prudent limit the ship is, in typical moves."""
    (weight_t, gm_m, trim_m), window = afloat_now(s), s["window"]
    count, sides = p["bay_count"], np.array([1, -1])
    bays, heeling_tm = p["bays"][:count], sides * s["totals"]["transverse_tm"]
    per_gm, per_trim = weight_t / ACROSS_TM, 100 * s["afloat"]["mtc_tm"] / ALONG_TM
    righting_tm = max(gm_m, p["min_gm_m"]) * weight_t

    def common(prefix: str, tan_heel: float, share: float) -> list[Floats]:
        gms_m = np.array([window[f"{prefix}min_gm_m"], window[f"{prefix}max_gm_m"]])
        shear_t, bending_tm = s["shear_t"][:count], s["bending_tm"][:count]
        return [
            (sides * (gm_m - gms_m) - MARGIN_M) * per_gm,
            (righting_tm * tan_heel - MARGIN_M * weight_t - heeling_tm) / ACROSS_TM,
            (share * bays["max_shear_t"] - shear_t) / BOX_T,
            (shear_t - share * bays["min_shear_t"]) / BOX_T,
            (
                (share * bays["max_bending_tm"] - sides[:, None] * bending_tm) / bays["move_tm"]
            ).ravel(),
        ]

    trims_m = np.array([window["min_trim_m"], window["max_trim_m"]])
    hard = [
        *common("", p["max_tan_heel"], 1),
        (sides * (trim_m - trims_m) - MARGIN_M) * per_trim,
        ((p["max_tcg_m"] - MARGIN_M) * weight_t - heeling_tm) / ACROSS_TM,
        (bays["max_torsion_tm"] - sides[:, None] * s["torque_tm"][:count]).ravel() / ACROSS_TM,
        np.array([(p["max_displacement_t"] - weight_t) / BOX_T]),
    ]
    prudent = common("prudent_", p["prudent_tan_heel"], p["strength_share"])
    if trim_within_m is not None:
        prudent.append((trim_within_m - sides * (trim_m - p["target_trim_m"])) * per_trim)
    return np.concatenate(hard).clip(max=FAR_SLACK), np.concatenate(prudent).clip(max=FAR_SLACK)


def _solved(
    slacks: Floats, slopes: Floats, prices: Floats, bounds_t: tuple[Floats, Floats], price: float
) -> Floats:
    """What to pump into each tank. The slacks are those with nothing pumped."""
    rows, tanks = slopes.shape
    solver = highspy.Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", 1)
    costs = np.concatenate([np.full(2 * tanks, price), prices])
    most = np.concatenate([*bounds_t, np.full(rows, np.inf)])
    none = np.zeros(0, np.int32)
    solver.addCols(len(costs), costs, np.zeros(len(costs)), most, 0, none, none, np.zeros(0))
    matrix = np.hstack([slopes, -slopes, np.eye(rows)])
    row, column = np.nonzero(matrix)
    starts = np.searchsorted(row, np.arange(rows)).astype(np.int32)
    entries = len(row), starts, column.astype(np.int32), matrix[row, column]
    solver.addRows(rows, -slacks, np.full(rows, np.inf), *entries)
    solver.run()
    found: Floats = np.array(solver.getSolution().col_value)
    return found[:tanks] - found[tanks : 2 * tanks]


class _Tanks:
    def __init__(
        self, problem: Problem, state: Boxed, aim: Aim, trim_within_m: float | None
    ) -> None:
        self._problem, self._state, self._trim_within_m = problem, state, trim_within_m
        specs = problem.record["tanks"][: len(problem.arrival_tanks_t)]
        self.which = np.flatnonzero(specs["ballast"])
        self.arrival_t, self.capacity_t = (
            specs[name][self.which] for name in ("arrival_t", "capacity_t")
        )
        hard, prudent = _slacks(problem.record, state[0], trim_within_m)
        # Ballast is what a margin is best kept by, so it is pumped for one at any price.
        prudence = max(aim.most_prudence, BOX_T * BOX_T * aim.ballast)
        self.prices = np.concatenate(
            [np.full(len(hard), HARD_PRICE), np.full(len(prudent), prudence)]
        )
        self.price = max(aim.ballast, 1e-4)

    def held_t(self) -> Floats:
        return np.array(self._state[0]["tanks_t"][self.which])

    def fill(self, weights_t: Floats) -> Floats:
        """Returns the slacks."""
        for at in np.flatnonzero(weights_t != self.held_t()):
            pump(self._problem.boxed, self._state, int(self.which[at]), float(weights_t[at]))
        return np.concatenate(_slacks(self._problem.record, self._state[0], self._trim_within_m))

    def cost(self, weights_t: Floats) -> float:
        pumped_t = abs(weights_t - self.arrival_t)
        excess = (-self.fill(weights_t)).clip(0)
        past = self.prices @ (excess + (excess > 0))
        return float(past + self.price * (pumped_t.sum() + TANK_CHANGED_T * (pumped_t > 0).sum()))

    def slopes(self, weights_t: Floats) -> Floats:
        """By limit and tank, for a tonne more. They are taken where the tank is slack."""
        columns = []
        for at, capacity_t in enumerate(self.capacity_t):
            step_t, probe_t = min(1.0, capacity_t / 4), weights_t.copy()
            probe_t[at] = np.clip(probe_t[at], step_t, capacity_t - 2 * step_t)
            before = self.fill(probe_t)
            probe_t[at] += step_t
            columns.append((self.fill(probe_t) - before) / step_t)
        return np.column_stack(columns)


def least_ballast(problem: Problem, state: Boxed, aim: Aim, trim_within_m: float | None) -> None:
    """Set the tanks of a state that has been counted. They stay as they are if that is best."""
    tanks = _Tanks(problem, state, aim, trim_within_m)
    tried = [tanks.held_t(), tanks.arrival_t]
    weights_t, bounds_t = tried[0], (tanks.capacity_t - tanks.arrival_t, tanks.arrival_t)
    for done in range(ROUNDS if tanks.cost(tanks.arrival_t) else 0):
        slopes = tanks.slopes(weights_t)
        slacks = tanks.fill(weights_t) - slopes @ (weights_t - tanks.arrival_t)
        slacks -= ROUNDING_T * (1 + done * done) * abs(slopes).max(axis=1)
        near = slacks < abs(slopes) @ tanks.capacity_t
        pumped_t = _solved(slacks[near], slopes[near], tanks.prices[near], bounds_t, tanks.price)
        weights_t = (tanks.arrival_t + pumped_t.round()).clip(0, tanks.capacity_t)
        is_settled = done and abs(weights_t - tried[-1]).sum() < TANK_CHANGED_T
        tried.append(weights_t)
        if (is_settled or done > 1) and tanks.fill(weights_t).min() >= 0:
            break
    tanks.fill(min(tried, key=tanks.cost))
