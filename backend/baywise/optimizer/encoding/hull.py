"""The hull, its tanks, and the limits on how it floats."""

import math

import numpy as np

from baywise.model import Call, Limits, Vessel
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.stability import ACROSS_TM, ALONG_TM, BOX_T
from baywise.rules.hull.bounds import hull_bounds
from baywise.rules.hull.torsion import torsion_shares
from baywise.rules.strength import tank_shares

LEAST_GM_M = 0.001
UNLIMITED_M = 1e4
"""Stands for no limit, as infinity cannot be interpolated."""
WINDOW_STEPS = 48
"""The windows of GM and trim are worked out this often between the lightest and heaviest ship."""
BETWEEN_STEPS_M = 0.002
"""Kept inside a window that varies, since it is not quite straight between two steps."""
INSIDE = 1 - 1e-6


def _or(limit: float | None, otherwise: float) -> float:
    return otherwise if limit is None else limit


def _tan(degrees: float) -> float:
    return math.tan(math.radians(degrees))


def encode_hull(p: Record, call: Call) -> None:
    vessel = call.vessel
    p["bay_count"], p["row_count"] = len(vessel.bays), len(vessel.hydrostatics)
    p["has_strength"] = bool(vessel.bays[0].buoyancy_t)
    p["has_torsion"] = any(bay.max_torsion_tm for bay in vessel.bays)
    for index, bay in enumerate(vessel.bays):
        spec = p["bays"][index]
        spec["lcg_m"] = bay.lcg_m
        from_end_m = min(abs(bay.lcg_m - end.lcg_m) for end in (vessel.bays[0], vessel.bays[-1]))
        spec["move_tm"] = np.clip(BOX_T * from_end_m, ACROSS_TM, ALONG_TM)
        spec["min_shear_t"] = _or(bay.min_shear_t, -math.inf) * INSIDE
        for name in ("max_shear_t", "max_bending_tm", "max_torsion_tm"):
            spec[name] = _or(getattr(bay, name), math.inf) * INSIDE
        p["buoyancy_t"][: len(bay.buoyancy_t), index] = bay.buoyancy_t
        p["lightship_bays_t"][index] = bay.lightship_t
        p["empty_ship"]["weight_t"] += bay.lightship_t
        p["empty_ship"]["longitudinal_tm"] += bay.lightship_t * bay.lcg_m
        p["empty_ship"]["vertical_tm"] += bay.lightship_t * bay.lightship_vcg_m
    if not p["has_strength"]:
        p["buoyancy_t"][: len(vessel.hydrostatics), : len(vessel.bays)] = torsion_shares(vessel, 0)
    for index, row in enumerate(vessel.hydrostatics):
        p["hydrostatics"][index] = row.displacement_t, row.km_m, row.lcb_m, row.mtc_tm
    _encode_tanks(p, call)


def _encode_tanks(p: Record, call: Call) -> None:
    vessel = call.vessel
    p["tank_count"] = len(vessel.tanks)
    for index, tank in enumerate(vessel.tanks):
        spec = p["tanks"][index]
        for name in tank.__class__.model_fields.keys() & set(spec.dtype.names):
            spec[name] = getattr(tank, name)
        spec["arrival_t"] = call.tanks_t.get(tank.name, 0)
        spec["shares"][: len(vessel.bays)] = tank_shares(vessel, tank)


def _displacements_t(vessel: Vessel, light_t: float, laden_t: float) -> list[float]:
    """Either side of each hydrostatic row too, where the LCG window jumps."""
    heavy_t = laden_t + sum(tank.capacity_t for tank in vessel.tanks) + 1
    rows_t = [row.displacement_t + more_t for row in vessel.hydrostatics for more_t in (0, 1e-3)]
    steps_t = np.linspace(light_t, heavy_t, WINDOW_STEPS).tolist()
    return sorted({laden_t, *steps_t, *(row_t for row_t in rows_t if light_t < row_t < heavy_t)})


def encode_limits(p: Record, call: Call, limits: Limits) -> None:
    """After `encode_hull`."""
    vessel, light_t = call.vessel, float(p["empty_ship"]["weight_t"])
    cargo_t = sum(box.weight_kg for box in call.containers if call.leaves_at[box.id]) / 1000
    laden_t = light_t + cargo_t + sum(call.tanks_t.values())
    steps_t = _displacements_t(vessel, light_t, laden_t)
    # Where a list narrows the windows, the search allows for a small one and keeps within it.
    heel_deg = min(limits.max_heel_deg, limits.prudent_heel_deg)
    found = [hull_bounds(call, limits, weight_t, heel_deg) for weight_t in steps_t]
    laden = found[steps_t.index(laden_t)]
    if laden == hull_bounds(call, limits, laden_t):
        heel_deg = limits.max_heel_deg
    p["window_count"], windows = len(found), p["windows"][: len(found)]
    windows["displacement_t"] = steps_t
    for name in set(windows.dtype.names) - {"displacement_t"}:
        side = name.removeprefix("prudent_")
        values = np.array(
            [getattr(each.hard if side == name else each.prudent, side) for each in found]
        )
        values = values.clip(-UNLIMITED_M, UNLIMITED_M)
        inwards_m = BETWEEN_STEPS_M * bool(np.ptp(values))
        windows[name] = values + (inwards_m if side.startswith("min") else -inwards_m)
    windows["min_gm_m"] = np.maximum(windows["min_gm_m"], LEAST_GM_M)
    p["min_gm_m"], p["comfortable_gm_m"] = windows["min_gm_m"].min(), laden.comfortable_gm_m
    p["max_displacement_t"] = laden.hard.max_displacement_t
    p["max_tcg_m"], p["max_tan_heel"] = _or(vessel.max_tcg_m, math.inf), _tan(heel_deg)
    p["prudent_tan_heel"] = _tan(laden.prudent.max_heel_deg)
    p["target_gm_m"], p["target_trim_m"] = _or(limits.target_gm_m, 0), limits.target_trim_m
    p["max_tan_loading_heel"] = _tan(limits.max_loading_heel_deg or 0)
    is_prudent = not limits.bare_limits
    p["prudent_tan_loading_heel"] = is_prudent * _tan(limits.prudent_loading_heel_deg)
    p["strength_share"] = 1 - is_prudent * limits.strength_margin_pct / 100
