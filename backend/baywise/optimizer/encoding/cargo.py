"""The boxes, where they arrive, and the yard."""

from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from baywise.model import Call, Container, Limits
from baywise.optimizer.encoding.hazards import encode_hazards
from baywise.optimizer.encoding.overhangs import encode_overhangs
from baywise.optimizer.encoding.standing import encode_standing
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import EMPTY, IMPORT, NONE, SETTLED
from baywise.rules import Ship, condition
from baywise.rules.outline import has_reach

CRANE_SLACK = 0.8
"""A pair of bays should hold less than a crane's share, as whole bays never split evenly."""
FEW_MOVES = 30
"""A pair of bays may always hold this many of a port's moves."""


def encode_boxes(p: Record, call: Call, boxes: Sequence[Container]) -> None:
    p["box_count"] = len(boxes)
    records = p["boxes"][: len(boxes)]
    records["weight_t"] = [box.weight_kg / 1000 for box in boxes]
    records["height_m"] = [box.height_m for box in boxes]
    records["over_height_m"] = [box.over_height_m for box in boxes]
    records["port"] = [call.leaves_at[box.id] for box in boxes]
    records["twenty"] = [box.is_twenty for box in boxes]
    records["reefer"] = [box.needs_plug for box in boxes]
    records["length_ft"] = [box.length_ft for box in boxes]
    records["thirty"] = records["length_ft"] == 30
    records["bears_load"] = [box.bears_load for box in boxes]
    records["overhang"] = [has_reach(box) for box in boxes]
    records["priority"] = [box.priority for box in boxes]
    records["arrived"] = [box.id in call.arrival for box in boxes]
    records["movable"] = True
    for name in ("home_hold", "home_stack", "yard_bay", "hazard"):
        records[name] = NONE
    p["empty_ship"]["voluntary"] = records["arrived"].sum()


def encode_stowage_rules(p: Record, call: Call, limits: Limits, boxes: Sequence[Container]) -> None:
    """Once the stacks and the boxes are encoded."""
    encode_standing(p, call, limits, boxes)
    encode_overhangs(p, boxes)
    encode_hazards(p, call, limits, {box.id: index for index, box in enumerate(boxes)})


def encode_arrival(p: Record, call: Call, index_of: Mapping[str, int]) -> None:
    specs = p["stacks"][: p["stack_count"]]
    arrival, covers, on_deck = specs["arrival"], specs["cover"], specs["on_deck"]
    bays_tm, afloat = p["bays"]["arriving_tm"], condition(Ship(call, call.arrival), {})
    p["arrival_righting_tm"] = max(0, afloat.gm_m) * afloat.displacement_t
    for box_id, slot in call.arrival.items():
        place, index = call.vessel.places[slot], index_of.get(box_id, IMPORT)
        arrival[place.stack, place.level, list(place.halves)] = index
        moment_tm = call.by_id[box_id].weight_kg / 1000 * call.vessel.stacks[place.stack].tcg_m
        bays_tm[place.bay] += moment_tm
        if on_deck[place.stack]:
            continue
        if index == IMPORT:
            p["covers"]["has_imports"][covers[place.stack]] = True
        else:
            p["boxes"]["home_hold"][index] = covers[place.stack]
    bays = Counter(call.vessel.places[slot].bay for slot in call.arrival.values())
    p["bays"]["arriving"][list(bays)] = list(bays.values())
    used = (arrival != EMPTY).any(axis=2)
    specs["arrival_levels"] = (used * np.arange(1, used.shape[1] + 1)).max(axis=1)
    room = np.where(on_deck, 0, specs["levels"] - (arrival >= 0).any(axis=2).sum(axis=1))
    p["covers"]["hold_room"][: p["cover_count"]] = np.bincount(covers, room).clip(1, SETTLED)


def encode_homes(
    p: Record, call: Call, index_of: Mapping[str, int], stow: Mapping[str, str]
) -> None:
    boxes = p["boxes"]
    stacks, levels, halves = boxes["home_stack"], boxes["home_level"], boxes["home_half"]
    for box_id, slot in stow.items():
        if box_id in index_of:
            place, index = call.vessel.places[slot], index_of[box_id]
            stacks[index], levels[index], halves[index] = place.stack, place.level, place.halves[0]
            p["homes"] += 1


def encode_fair_shares(p: Record, call: Call, limits: Limits) -> None:
    moves = np.bincount(p["boxes"]["port"][: p["box_count"]], minlength=len(call.ports))
    moves[0] = len(call.to_load) + len(call.containers) - p["box_count"]
    cranes = limits.cranes.count if limits.cranes else 1
    shares = CRANE_SLACK * moves / cranes if cranes > 1 else np.full(len(moves), 1e9)
    p["fair_share"][: len(moves)] = np.maximum(shares, FEW_MOVES)
