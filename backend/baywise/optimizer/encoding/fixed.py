"""The cells that the search may not change, and the stow that it starts from."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from baywise.errors import InputError
from baywise.model import Call, Place, Settings, StartingPlan, Stow
from baywise.optimizer.kernels.compiled import Record
from baywise.optimizer.kernels.layout import ANY, EMPTY
from baywise.rules.closed_slots import closed_slots
from baywise.rules.outline import columns_reached
from baywise.rules.ship import hatch_covers

Cells = NDArray[np.int32]
"""A box's index or EMPTY, by stack, level and half."""


def starting_stow(call: Call, start: StartingPlan) -> Stow:
    """The starting plan's boxes that the call still has, where they still fit."""
    stow: Stow = {}
    taken: set[tuple[int, int, int]] = set()
    for box_id, slot in start.stow.items():
        box, place = call.by_id.get(box_id), call.vessel.places.get(slot)
        if box is None or not call.leaves_at[box_id]:
            continue
        if place is None:
            raise InputError(f"the vessel has no slot {slot}", place="the starting plan")
        halves = {(place.stack, place.level, half) for half in place.halves}
        if box.is_twenty == (len(halves) == 1) and taken.isdisjoint(halves):
            stow[box_id] = slot
            taken |= halves
    return stow


def cells_of(call: Call, index_of: Mapping[str, int], stow: Mapping[str, str]) -> Cells:
    levels = max(len(stack.tiers) for stack in call.vessel.stacks)
    cells = np.full((len(call.vessel.stacks), levels, 2), EMPTY, np.int32)
    for box_id, slot in stow.items():
        place = call.vessel.places[slot]
        cells[place.stack, place.level, place.halves[0] : place.halves[-1] + 1] = index_of[box_id]
    return cells


def pinned_boxes(call: Call, settings: Settings, kept: Stow, stow: Stow) -> Stow:
    """The boxes that must end in a given slot.

    Out-of-gauge cargo and break bulk need special gear, so they are not restowed by choice.
    """
    if settings.limits.restows == "put-back":
        pinned = dict(kept)
    else:
        awkward = [b for b in kept if call.by_id[b].overhang or call.by_id[b].breakbulk]
        pinned = {box_id: kept[box_id] for box_id in awkward if stow.get(box_id) == kept[box_id]}
    if settings.start:
        pinned |= {b: stow[b] for b in settings.start.locked_containers if b in stow}
    return pinned


def _locked_stacks(call: Call, start: StartingPlan) -> list[int]:
    vessel = call.vessel
    bays = {n: i for i, bay in enumerate(vessel.bays) for n in (bay.number, *bay.twenty_bays)}
    for number in sorted(set(start.locked_bays) - bays.keys()):
        raise InputError(f"the vessel has no bay {number:02d}", place="the locked bays")
    locked = {bays[number] for number in start.locked_bays}
    stacks = {vessel.places[slot].stack for slot in start.locked_stacks if slot in vessel.places}
    return [i for i, bay in enumerate(vessel.stack_bays) if bay in locked or i in stacks]


def closed_places(call: Call, settings: Settings, kept: Stow, pinned: Stow) -> list[Place]:
    """Where nothing new may go: blocked, void, lost, or in reach of an overhang that stays."""
    vessel, blocked = call.vessel, settings.limits.blocked_slots
    for slot in sorted(set(blocked) - vessel.places.keys()):
        raise InputError(f"the vessel has no slot {slot}", place="the blocked slots")
    places = [vessel.places[slot] for slot in closed_slots(call, settings.limits, kept)]
    for box_id, slot in pinned.items():
        if kept.get(box_id) == slot:
            place = vessel.places[slot]
            places += [
                place._replace(stack=stack, level=level, halves=(half,))
                for stack, half in columns_reached(vessel, call.by_id[box_id], place)
                for level in range(len(vessel.stacks[stack].tiers))
            ]
    return places


def _stacks_held_down(call: Call, kept: Stow, pinned: Stow) -> list[int]:
    """What cannot change while awkward cargo stays: the stack under break bulk, and the holds
    whose covers lie under it or under an overhang, unless an import opens them anyway."""
    vessel, covers = call.vessel, hatch_covers(call.vessel)
    held, shut = set(), set()
    for box_id, slot in pinned.items():
        box, place = call.by_id[box_id], vessel.places[slot]
        if kept.get(box_id) != slot:
            continue
        own = covers[place.stack]
        if box.breakbulk:
            held.add(place.stack)
        if vessel.stacks[place.stack].on_deck:
            shut |= {covers[stack] for stack, _ in columns_reached(vessel, box, place)} - {own}
            shut |= {own} if box.breakbulk else set()
    holds = {index: covers[index] for index, each in enumerate(vessel.stacks) if not each.on_deck}
    imports = (vessel.places[slot].stack for b, slot in call.arrival.items() if b not in kept)
    shut -= {None, *map(holds.get, imports)}
    return sorted(held | {index for index, cover in holds.items() if cover in shut})


def encode_fixed(
    p: Record,
    call: Call,
    settings: Settings,
    index_of: Mapping[str, int],
    kept: Stow,
    stow: Stow,
    pinned: Stow,
) -> Cells:
    """Returns the starting cells, with every fixed one as it must be."""
    cells, arrived, pins = (cells_of(call, index_of, boxes) for boxes in (stow, kept, pinned))
    fixed = np.full_like(cells, ANY)
    for index, stack in enumerate(call.vessel.stacks):
        for half, floor in enumerate(stack.floor_levels):
            fixed[index, :floor, half] = EMPTY
    if settings.start:
        locked = _locked_stacks(call, settings.start)
        fixed[locked] = cells[locked]
    held = [at for at in _stacks_held_down(call, kept, pinned) if (cells[at] == arrived[at]).all()]
    fixed[held] = cells[held]
    for place in closed_places(call, settings, kept, pinned):
        at = place.stack, place.level, list(place.halves)
        fixed[at] = np.where(cells[at] == arrived[at], arrived[at], EMPTY)
    # A 40 is fixed in both halves or in neither, and a pinned box nowhere but in its own slot.
    cells[np.isin(cells, cells[(fixed == EMPTY) & (cells >= 0)])] = EMPTY
    fixed[(fixed >= 0) & (cells == EMPTY)] = EMPTY
    fixed = np.where(np.isin(cells, fixed[fixed >= 0]), cells, fixed)
    fixed[np.isin(fixed, pins[pins >= 0])] = ANY
    fixed = np.where(pins >= 0, pins, fixed)
    _write(p, fixed)
    displaced = cells[(fixed != ANY) & (cells != fixed)]
    cells[np.isin(cells, displaced) | np.isin(cells, fixed[fixed >= 0])] = EMPTY
    return np.where(fixed != ANY, fixed, cells)


def _write(p: Record, fixed: Cells) -> None:
    specs, levels = p["stacks"][: p["stack_count"]], fixed.shape[1]
    specs["fixed"][:, :levels] = fixed
    specs["restricted"] = (fixed != ANY).any(axis=(1, 2))
    specs["fixed_levels"] = ((fixed >= 0).any(axis=2) * np.arange(1, levels + 1)).max(axis=1)
    settled = (fixed != ANY).all(axis=2) | (~specs["paired"][:, None] & (fixed[:, :, 0] != ANY))
    specs["base"] = np.minimum(settled.cumprod(axis=1).sum(axis=1), specs["levels"])
    p["boxes"]["movable"][fixed[fixed >= 0]] = False
