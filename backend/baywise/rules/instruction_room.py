"""Room against cargo for each instruction, before any search."""

from collections import Counter
from math import ceil

import numpy as np
from numpy.typing import NDArray

from baywise.model import STANDARD_HEIGHT_M, Call, Container, Finding, Instruction, Limits, Value
from baywise.rules.cells import Mask, cells_of
from baywise.rules.closed_slots import closed_slots
from baywise.rules.completion import undisturbed
from baywise.rules.ship import Ship
from baywise.rules.stacking.stack_limits import ROUNDING
from baywise.rules.standing import standing
from baywise.rules.standing.instructions import in_words, named_cells, named_instruction


class InstructionRoom(Value):
    """It counts cells and heights, with the cargo on board left where it is, and no weights."""

    words: str
    """The instruction as a phrase."""
    boxes: int
    """The loads that it binds, with the boxes that must be restowed to reach an import."""
    teu: int
    room_teu: int
    """What is free for that cargo: in the place, or for `never` outside it."""
    unplaced: int
    """At least so many boxes do not fit, of its own or of those that need the same room."""
    message: str | None = None
    """Why it cannot be met or does nothing. None when it is in order."""


def _teu(box: Container) -> int:
    return 1 if box.is_twenty else 2


class _Room:
    def __init__(self, call: Call, limits: Limits) -> None:
        self.call, self.table, vessel = call, standing(call), call.vessel
        self.cells, stays = cells_of(vessel), undisturbed(call)
        self.cargo = [b for b in call.containers if call.leaves_at[b.id] and b.id not in stays]
        ship = Ship(call, stays)
        self.taken = self.cells.of([stowed.place for stowed in ship])
        self.heights_m = np.full(self.cells.shape, STANDARD_HEIGHT_M)
        for box, _, (_, stack, level, halves, _) in ship:
            self.heights_m[stack, level, list(halves)] = box.height_m
        closed = [vessel.places[slot] for slot in closed_slots(call, limits, stays)]
        tops = [stowed.place for stowed in ship if not stowed.box.bears_load]
        self.free = ~self.taken & ~_from_there_up(self.cells.of(closed) & ~self.taken)
        self.free &= ~_from_there_up(self.cells.of(tops))
        longer = _from_there_up(self.cells.of([at for box, _, at in ship if not box.is_twenty]))
        self.open = [
            allowed & self.free & (~longer if kind.twenty else self.free[:, :, ::-1])
            for kind, allowed in zip(self.table.kinds, self.table.allowed, strict=True)
        ]
        self.of_kind: dict[int, list[Container]] = {}
        for box in self.cargo:
            self.of_kind.setdefault(self.table.kind_of[box.id], []).append(box)
        self._most_m = np.array([stack.max_height_m for stack in vessel.stacks])[:, None, None]

    def teu_in(self, region: Mask, boxes: list[Container]) -> int:
        """If all were as low as the lowest of these boxes."""
        lowest_m = min((box.height_m for box in boxes), default=STANDARD_HEIGHT_M)
        is_set = self.taken | ~self.cells.exists
        lowest: NDArray[np.float64] = np.where(region, lowest_m, min(lowest_m, STANDARD_HEIGHT_M))
        tops_m = np.where(is_set, self.heights_m, lowest).cumsum(axis=1)
        return int((region & (tops_m <= self._most_m + ROUNDING)).sum())

    def shortfall(self, region: Mask) -> tuple[int, list[Container], int]:
        """How many must stay out of the boxes that have no other place, those, and their room."""
        boxes = [
            box
            for kind, alike in self.of_kind.items()
            if not (self.open[kind] & ~region).any() and self.open[kind].any()
            for box in alike
        ]
        room_teu = self.teu_in(region, boxes)
        short_teu = max(0, sum(map(_teu, boxes)) - room_teu)
        forties = min(Counter(map(_teu, boxes))[2], ceil(short_teu / 2))
        return forties + max(0, short_teu - 2 * forties), boxes, room_teu


def _from_there_up(marked: Mask) -> Mask:
    return np.logical_or.accumulate(marked, axis=1)


def instruction_room(call: Call, limits: Limits) -> list[InstructionRoom]:
    """One for each of the call's instructions."""
    if not call.instructions:
        return []
    room = _Room(call, limits)
    cargoes = [instruction.cargo.among(room.cargo) for instruction in call.instructions]
    regions = [
        _region(room, each, boxes) for each, boxes in zip(call.instructions, cargoes, strict=True)
    ]
    confined = [
        at for at, each in zip(regions, call.instructions, strict=True) if each.rule == "only"
    ]
    return [
        _measure(room, number, *parts, confined)
        for number, parts in enumerate(zip(call.instructions, cargoes, regions, strict=True), 1)
    ]


def unmet_instructions(call: Call, limits: Limits) -> list[Finding]:
    """The instructions that cannot be met, and those that name no cargo or no cell."""
    return [
        Finding(rule="instruction", message=each.message)
        for each in instruction_room(call, limits)
        if each.message
    ]


def _region(room: _Room, instruction: Instruction, boxes: list[Container]) -> Mask:
    """The free cells that it leaves its cargo."""
    named = named_cells(room.call.vessel, instruction)
    region = np.zeros_like(named) if boxes else room.free & room.cells.exists
    for kind in {room.table.kind_of[box.id] for box in boxes}:
        region |= room.open[kind]
    return region & (~named if instruction.rule == "never" else named)


def _with_overlapping(region: Mask, others: list[Mask]) -> list[Mask]:
    """It grows by one overlapping region at a time. Each step is a set that might be too small."""
    steps = [region]
    while more := [at for at in others if (at & steps[-1]).any() and (at & ~steps[-1]).any()]:
        steps.append(steps[-1] | min(more, key=np.count_nonzero))
    return steps


def _measure(
    room: _Room,
    number: int,
    instruction: Instruction,
    boxes: list[Container],
    region: Mask,
    confined: list[Mask],
) -> InstructionRoom:
    teu, room_teu = sum(map(_teu, boxes)), room.teu_in(region, boxes)
    unplaced, problem = 0, None
    if instruction.rule == "prefer":
        unplaced = ceil(max(0, teu - room_teu) / max(map(_teu, boxes), default=1))
        if unplaced:
            problem = f"has room for {room_teu} of its {teu} TEU. The rest will go elsewhere"
    elif boxes:
        unplaced, problem = _worst_shortfall(room, boxes, _with_overlapping(region, confined))
    if not named_cells(room.call.vessel, instruction).any():
        problem = "names no cell of this vessel" + (
            f", so none of its {len(boxes)} boxes fits"
            if instruction.rule == "only" and boxes
            else ""
        )
    elif not boxes:
        problem = "names no box that is to be loaded"
    name = named_instruction(number, instruction)
    return InstructionRoom(
        words=in_words(instruction),
        boxes=len(boxes),
        teu=teu,
        room_teu=room_teu,
        unplaced=unplaced,
        message=problem and f"{name[0].upper()}{name[1:]} {problem}",
    )


def _worst_shortfall(
    room: _Room, boxes: list[Container], regions: list[Mask]
) -> tuple[int, str | None]:
    """Each kind of its cargo is also tried alone, as reefers may lack plugs in a roomy place."""
    table, ids = room.table, {box.id for box in boxes}
    kinds = {table.kind_of[box.id] for box in boxes}
    homeless = [box for box in boxes if not room.open[table.kind_of[box.id]].any()]
    regions = [at for at in (*regions, *(room.open[kind] for kind in sorted(kinds))) if at.any()]
    short, rivals, room_teu = max(
        map(room.shortfall, regions), key=lambda x: x[0], default=(0, [], 0)
    )
    causes = [f"no free slot there suits {len(homeless)} of its boxes"] if homeless else []
    if short:
        others, teu = sum(box.id not in ids for box in rivals), sum(map(_teu, rivals))
        among = f", {others} of them under other instructions or rules," if others else ""
        causes.append(f"{len(rivals)} boxes of {teu} TEU{among} have room for {room_teu} TEU")
    unplaced = short + len(homeless)
    count = "1 box does" if unplaced == 1 else f"{unplaced} boxes do"
    restow = " unless cargo on board is restowed" if room.taken.any() else ""
    problem = f"cannot be met: {', and '.join(causes)}. At least {count} not fit{restow}"
    return unplaced, problem if unplaced else None
