"""The twin of `rules.stability`, from running moments.

An excess over a limit is measured in typical moves, so that one penalty scale fits them all.
"""

import math

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.layout import BALANCE, DECK, LISTING, PRUDENT, STRENGTH, UPRIGHT

BOX_T = 20.0
ACROSS_TM = BOX_T * 10
ALONG_TM = BOX_T * 100
"""A typical move: a box of this weight, taken across or up the ship, or along it."""
MARGIN_M = 1e-5
"""Kept inside each limit, as the rules add the same weights in another order."""


@kernel
def _between(low: float, high: float, part: float) -> float:
    return low + part * (high - low)


@kernel
def _find_window(p: Record, s: Record) -> None:
    """The twin of `rules.hull.bounds`, from a table of its answers."""
    first, last = 0, p.window_count - 1
    while last - first > 1:
        middle = (first + last) // 2
        if p.windows[middle].displacement_t < s.floated_t:
            first = middle
        else:
            last = middle
    low, high, window = p.windows[first], p.windows[last], s.window
    part = (s.floated_t - low.displacement_t) / (high.displacement_t - low.displacement_t)
    part = min(1.0, max(0.0, part))
    window.min_gm_m = _between(low.min_gm_m, high.min_gm_m, part)
    window.max_gm_m = _between(low.max_gm_m, high.max_gm_m, part)
    window.prudent_min_gm_m = _between(low.prudent_min_gm_m, high.prudent_min_gm_m, part)
    window.prudent_max_gm_m = _between(low.prudent_max_gm_m, high.prudent_max_gm_m, part)
    window.min_trim_m = _between(low.min_trim_m, high.min_trim_m, part)
    window.max_trim_m = _between(low.max_trim_m, high.max_trim_m, part)


@kernel
def float_ship(p: Record, s: Record) -> None:
    """Interpolate the hydrostatics, if the displacement has changed."""
    weight_t = s.totals.weight_t
    if abs(weight_t - s.floated_t) < 1e-6:
        return
    s.floated_t = weight_t
    row = 0
    while row < p.row_count - 1 and p.hydrostatics[row].displacement_t < weight_t:
        row += 1
    _find_window(p, s)
    row = max(row, 1)
    low, high = p.hydrostatics[row - 1], p.hydrostatics[row]
    part = (weight_t - low.displacement_t) / (high.displacement_t - low.displacement_t)
    part = min(1.0, max(0.0, part))
    s.afloat.km_m = low.km_m + part * (high.km_m - low.km_m)
    s.afloat.lcb_m = low.lcb_m + part * (high.lcb_m - low.lcb_m)
    s.afloat.mtc_tm = low.mtc_tm + part * (high.mtc_tm - low.mtc_tm)
    if p.has_strength or p.has_torsion:
        _spread_buoyancy(p, s, row, part)


@kernel
def _spread_buoyancy(p: Record, s: Record, row: int, part: float) -> None:
    total_t = moment_tm = inertia = 0.0
    for bay in range(p.bay_count):
        low_t = p.buoyancy_t[row - 1, bay]
        s.buoyancy_t[bay] = low_t + part * (p.buoyancy_t[row, bay] - low_t)
        total_t += s.buoyancy_t[bay]
        moment_tm += s.buoyancy_t[bay] * p.bays[bay].lcg_m
    for bay in range(p.bay_count):
        s.buoyancy_t[bay] *= s.floated_t / total_t
        s.tilt[bay] = s.buoyancy_t[bay] * (p.bays[bay].lcg_m - moment_tm / total_t)
        inertia += s.tilt[bay] * (p.bays[bay].lcg_m - moment_tm / total_t)
    for bay in range(p.bay_count):
        s.tilt[bay] = s.tilt[bay] / inertia if inertia > 0 else 0.0


@kernel
def gm_m(s: Record) -> float:
    return float(s.afloat.km_m - s.totals.vertical_tm / s.totals.weight_t)


@kernel
def tan_heel(p: Record, s: Record) -> float:
    """Taken at the least allowed GM where the ship has less, so that it is always defined."""
    return float(s.totals.transverse_tm / (s.totals.weight_t * max(gm_m(s), p.min_gm_m)))


@kernel
def heel_deg(p: Record, s: Record) -> float:
    return math.degrees(math.atan(tan_heel(p, s)))


@kernel
def trim_m(s: Record) -> float:
    moment_tm = s.totals.weight_t * s.afloat.lcb_m - s.totals.longitudinal_tm
    return float(moment_tm / (100 * s.afloat.mtc_tm))


@kernel
def _outside(value: float, least: float, most: float) -> float:
    return max(0.0, least + MARGIN_M - value, value - most + MARGIN_M)


@kernel
def measure_stability(p: Record, s: Record) -> None:
    """Fill `s.excess`."""
    totals, window, excess = s.totals, s.window, s.excess
    weight_t, gm = totals.weight_t, gm_m(s)
    per_m, heeling_tm = weight_t / ACROSS_TM, abs(totals.transverse_tm)
    excess[UPRIGHT] = _outside(gm, window.min_gm_m, window.max_gm_m) * per_m
    excess[UPRIGHT] += max(0.0, weight_t - p.max_displacement_t) / BOX_T
    excess[PRUDENT + UPRIGHT] = (
        _outside(gm, window.prudent_min_gm_m, window.prudent_max_gm_m) * per_m
    )
    tcg_m = min(p.max_tcg_m, max(gm, p.min_gm_m) * p.max_tan_heel) - MARGIN_M
    excess[LISTING] = max(0.0, heeling_tm - tcg_m * weight_t) / ACROSS_TM
    tcg_m = max(gm, p.min_gm_m) * p.prudent_tan_heel - MARGIN_M
    excess[PRUDENT + LISTING] = max(0.0, heeling_tm - tcg_m * weight_t) / ACROSS_TM
    off_trim_m = _outside(trim_m(s), window.min_trim_m, window.max_trim_m)
    excess[BALANCE] = off_trim_m * 100 * s.afloat.mtc_tm / ALONG_TM
    excess[STRENGTH], excess[PRUDENT + STRENGTH] = totals.strength, totals.prudent_strength
    excess[DECK], excess[PRUDENT + DECK] = totals.deck, totals.prudent_deck


@kernel
def add_tank(p: Record, s: Record, index: int, sign: int) -> None:
    tank, weight_t, totals = p.tanks[index], s.tanks_t[index], s.totals
    vcg_m = tank.vcg_empty_m + (tank.vcg_full_m - tank.vcg_empty_m) * weight_t / tank.capacity_t
    slack_tm = tank.free_surface_tm if 0 < weight_t < tank.capacity_t else 0.0
    totals.weight_t += sign * weight_t
    totals.longitudinal_tm += sign * weight_t * tank.lcg_m
    totals.transverse_tm += sign * weight_t * tank.tcg_m
    totals.vertical_tm += sign * (weight_t * vcg_m + slack_tm)
    totals.ballast_t += sign * abs(weight_t - tank.arrival_t)
    for bay in range(p.bay_count):
        s.tanks_tm[bay] += sign * weight_t * tank.shares[bay] * tank.tcg_m
        s.bays_t[bay] += sign * weight_t * tank.shares[bay]
