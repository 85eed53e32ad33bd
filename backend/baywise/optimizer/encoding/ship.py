"""The stacks of the vessel, and its hatch covers."""

import math

import numpy as np

from baywise.model import Call, Limits, Vessel
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import ANY, EMPTY, SETTLED
from baywise.rules.costs import hatch_teu


def encode_stacks(p: Record, call: Call, limits: Limits) -> None:
    vessel = call.vessel
    p["settled"] = SETTLED if limits.restows == "put-back" else 1
    p["pair_twenties"] = limits.pair_twenties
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
    _encode_covers(p, vessel)


def _encode_covers(p: Record, vessel: Vessel) -> None:
    groups: dict[tuple[int, int | None, bool], list[int]] = {}
    for index, (stack, bay) in enumerate(zip(vessel.stacks, vessel.stack_bays, strict=True)):
        apart = stack.hatch_cover is None and stack.on_deck
        groups.setdefault((bay, stack.hatch_cover, apart), []).append(index)
    p["cover_count"], first = len(groups), 0
    for cover, ((bay, number, _), stacks) in enumerate(groups.items()):
        last = first + len(stacks)
        teu = [0 if number is None else room[bay, number] for room in hatch_teu(vessel)]
        p["covers"][cover] = (
            bay,
            first,
            last,
            1,
            *teu,
            number is not None,
            False,
        )
        p["cover_stacks"][first:last] = stacks
        p["stacks"]["cover"][stacks] = cover
        first = last
