"""The vessel and the limits on its hull."""

import math

import numpy as np

from baywise.model import Call, Limits, Vessel
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import ANY, EMPTY, SETTLED
from baywise.rules.strength import tank_shares

FAR_PORT_LOW = 0.005
"""In shifts: what planners like about a box in the hold, for each port that it stays there."""
LEAST_GM_M = 0.001


def _or(limit: float | None, otherwise: float) -> float:
    return otherwise if limit is None else limit


def encode_limits(p: Record, vessel: Vessel, limits: Limits) -> None:
    p["settled"] = SETTLED if limits.restows == "put-back" else 1
    p["max_tan_loading_heel"] = math.tan(math.radians(limits.max_loading_heel_deg or 0))
    p["pair_twenties"] = limits.pair_twenties
    p["min_gm_m"] = max(limits.required_gm_m(vessel), LEAST_GM_M)
    p["max_gm_m"] = _or(limits.max_gm_m, math.inf)
    p["target_gm_m"] = _or(limits.target_gm_m, 0)
    p["max_tcg_m"] = _or(vessel.max_tcg_m, math.inf)
    p["max_tan_heel"] = math.tan(math.radians(limits.max_heel_deg))
    p["target_trim_m"] = limits.target_trim_m
    p["max_trim_m"] = _or(limits.max_trim_m, math.inf)


def encode_hull(p: Record, call: Call) -> None:
    vessel = call.vessel
    p["bay_count"], p["row_count"] = len(vessel.bays), len(vessel.hydrostatics)
    p["has_strength"] = bool(vessel.bays[0].buoyancy_t)
    inside = 1 - 1e-6
    for index, bay in enumerate(vessel.bays):
        spec = p["bays"][index]
        spec["lcg_m"] = bay.lcg_m
        spec["min_shear_t"] = _or(bay.min_shear_t, -math.inf) * inside
        spec["max_shear_t"] = _or(bay.max_shear_t, math.inf) * inside
        spec["max_bending_tm"] = _or(bay.max_bending_tm, math.inf) * inside
        p["buoyancy_t"][: len(bay.buoyancy_t), index] = bay.buoyancy_t
        p["lightship_bays_t"][index] = bay.lightship_t
        p["empty_ship"]["weight_t"] += bay.lightship_t
        p["empty_ship"]["longitudinal_tm"] += bay.lightship_t * bay.lcg_m
        p["empty_ship"]["vertical_tm"] += bay.lightship_t * bay.lightship_vcg_m
    for index, row in enumerate(vessel.hydrostatics):
        window = _or(row.min_lcg_m, -math.inf), _or(row.max_lcg_m, math.inf)
        p["hydrostatics"][index] = row.displacement_t, row.km_m, row.lcb_m, row.mtc_tm, *window
    p["tank_count"] = len(vessel.tanks)
    for index, tank in enumerate(vessel.tanks):
        spec = p["tanks"][index]
        for name in tank.__class__.model_fields.keys() & set(spec.dtype.names):
            spec[name] = getattr(tank, name)
        spec["arrival_t"] = call.tanks_t.get(tank.name, 0)
        spec["shares"][: len(vessel.bays)] = tank_shares(vessel, tank)


def encode_stacks(p: Record, call: Call, limits: Limits) -> None:
    vessel = call.vessel
    p["stack_count"], p["port_count"] = len(vessel.stacks), len(call.ports)
    specs = p["stacks"][: len(vessel.stacks)]
    specs["arrival"], specs["fixed"] = EMPTY, ANY
    specs["bay"] = vessel.stack_bays
    specs["lcg_m"] = [vessel.bays[bay].lcg_m for bay in vessel.stack_bays]
    specs["paired"] = [vessel.bays[bay].takes_40 for bay in vessel.stack_bays]
    for name in ("on_deck", "takes_20", "tcg_m", "floor_m", "max_height_m"):
        specs[name] = [getattr(stack, name) for stack in vessel.stacks]
    specs["max_weight_20_t"] = [stack.max_weight_20_t for stack in vessel.stacks]
    specs["max_weight_40_t"] = [stack.max_weight_40_t for stack in vessel.stacks]
    usual_t = np.where(specs["on_deck"], limits.deck_weight_tolerance_t, math.inf)
    specs["tolerance_t"] = 0 if limits.heavy_below else usual_t
    for spec, stack in zip(specs, vessel.stacks, strict=True):
        spec["levels"] = levels = len(stack.tiers)
        spec["step_levels"] = max(stack.floor_levels)
        spec["step_half"] = stack.missing_half == "aft"
        spec["tiers"][:levels] = stack.tiers
        spec["plugs"][:levels] = [stack.plugs.get(tier, 0) for tier in stack.tiers]
    specs["port_prices"][~specs["on_deck"], : len(call.ports)] = -FAR_PORT_LOW * np.arange(
        len(call.ports)
    )
    _encode_covers(p, vessel)


def _encode_covers(p: Record, vessel: Vessel) -> None:
    groups: dict[tuple[int, int | None, bool], list[int]] = {}
    for index, (stack, bay) in enumerate(zip(vessel.stacks, vessel.stack_bays, strict=True)):
        apart = stack.hatch_cover is None and stack.on_deck
        groups.setdefault((bay, stack.hatch_cover, apart), []).append(index)
    p["cover_count"], first = len(groups), 0
    for cover, ((bay, number, _), stacks) in enumerate(groups.items()):
        last = first + len(stacks)
        p["covers"][cover] = bay, first, last, 1, number is not None, False
        p["cover_stacks"][first:last] = stacks
        p["stacks"]["cover"][stacks] = cover
        first = last
