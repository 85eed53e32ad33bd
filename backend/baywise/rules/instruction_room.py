"""Room against cargo for each instruction, before any search."""

from collections import Counter
from math import ceil

import numpy as np

from baywise.model import STANDARD_HEIGHT_M, Call, Container, Finding, Instruction, Limits, Value
from baywise.rules.cells import Bar, Mask, cells_of
from baywise.rules.closed_slots import closed_slots
from baywise.rules.completion import undisturbed
from baywise.rules.ship import Ship
from baywise.rules.stacking.stack_limits import ROUNDING
from baywise.rules.standing import standing
from baywise.rules.standing.instructions import in_words, named_cells, named_instruction

MOST_JOINED = 12
"""How many other instructions' places are tried together with each one's."""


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


Shortfall = tuple[int, list[Container], int]
"""How many must stay out of the boxes that have only one region, those boxes, and its room."""


def _bits(cells: Mask) -> int:
    """Sets of cells compare much faster as numbers."""
    return int.from_bytes(np.packbits(cells).tobytes())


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
        self._free_for = {True: self.free & ~longer, False: self.free & self.free[:, :, ::-1]}
        self.open = [
            allowed & self._free_for[kind.twenty]
            for kind, allowed in zip(self.table.kinds, self.table.allowed, strict=True)
        ]
        self._open_bits = [_bits(cells) for cells in self.open]
        self._shortfalls: dict[int, Shortfall] = {}
        self.of_kind: dict[int, list[Container]] = {}
        for box in self.cargo:
            self.of_kind.setdefault(self.table.kind_of[box.id], []).append(box)
        self._most_m = np.array([stack.max_height_m for stack in vessel.stacks])[:, None, None]

    def confining(self, index: int, region: Mask) -> list[Bar]:
        """The instructions that keep a kind within a region: each that is the only one to bar some
        other cell. If none is, as when one is given twice, then all that bar any."""
        kind = self.table.kinds[index]
        barred = [
            (bar, self.table.barred(kind, bar)) for bar in kind.bars if bar.strength == "hard"
        ]
        outside = self.table.slots(kind) & self._free_for[kind.twenty] & ~region
        counts = sum(cells.astype(int) for _, cells in barred)
        for bar, cells in barred:
            if bar.rule != "instruction":
                outside &= ~cells
        told = [(bar, cells & outside) for bar, cells in barred if bar.rule == "instruction"]
        alone = [bar for bar, cells in told if (cells & (counts == 1)).any()]
        return alone or [bar for bar, cells in told if cells.any()]

    def teu_in(self, region: Mask, boxes: list[Container]) -> int:
        """At most: the boxes from some height up fit as if all were that high, and lower ones
        fit besides."""
        teus: Counter[float] = Counter()
        for box in boxes:
            teus[box.height_m] += _teu(box)
        heights_m = sorted(teus) or [STANDARD_HEIGHT_M]
        is_set, filler_m = self.taken | ~self.cells.exists, min(heights_m[0], STANDARD_HEIGHT_M)
        bounds, lower_teu = [], 0
        for height_m in heights_m:
            filled_m = np.where(is_set, self.heights_m, np.where(region, height_m, filler_m))
            fitting = region & (filled_m.cumsum(axis=1) <= self._most_m + ROUNDING)
            bounds.append(int(fitting.sum()) + lower_teu)
            lower_teu += teus[height_m]
        return min(bounds)

    def shortfall(self, region: Mask) -> Shortfall:
        bits = _bits(region)
        if bits not in self._shortfalls:
            boxes = [
                box
                for kind, alike in self.of_kind.items()
                if self._open_bits[kind] and self._open_bits[kind] | bits == bits
                for box in alike
            ]
            self._shortfalls[bits] = self._shortfall_of(boxes, region)
        return self._shortfalls[bits]

    def _shortfall_of(self, boxes: list[Container], region: Mask) -> Shortfall:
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
    rules = [instruction.rule for instruction in call.instructions]
    confined = {_bits(at): at for at, rule in zip(regions, rules, strict=True) if rule == "only"}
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


def _with_overlapping(region: Mask, others: dict[int, Mask]) -> list[Mask]:
    """It grows by one overlapping region at a time. Each step is a set that might be too small."""
    steps, bits = [region], _bits(region)
    while len(steps) <= MOST_JOINED and (more := [b for b in others if b & bits and b & ~bits]):
        least = min(more, key=int.bit_count)
        steps.append(steps[-1] | others[least])
        bits |= least
    return steps


def _measure(
    room: _Room,
    number: int,
    instruction: Instruction,
    boxes: list[Container],
    region: Mask,
    confined: dict[int, Mask],
) -> InstructionRoom:
    teu, room_teu = sum(map(_teu, boxes)), room.teu_in(region, boxes)
    name, unplaced, problem = named_instruction(number, instruction), 0, None
    if instruction.rule == "prefer":
        unplaced = ceil(max(0, teu - room_teu) / max(map(_teu, boxes), default=1))
        if unplaced:
            problem = f"has room for {room_teu} of its {teu} TEU. The rest will go elsewhere"
    elif boxes:
        unplaced, problem = _worst_shortfall(room, name, boxes, _with_overlapping(region, confined))
    if not named_cells(room.call.vessel, instruction).any():
        problem = "names no cell of this vessel" + (
            f", so none of its {len(boxes)} boxes fits"
            if instruction.rule == "only" and boxes
            else ""
        )
    elif not boxes:
        problem = "names no box that is to be loaded"
    return InstructionRoom(
        words=in_words(instruction),
        boxes=len(boxes),
        teu=teu,
        room_teu=room_teu,
        unplaced=unplaced,
        message=problem and f"{name[0].upper()}{name[1:]} {problem}",
    )


def _worst_shortfall(
    room: _Room, name: str, boxes: list[Container], regions: list[Mask]
) -> tuple[int, str | None]:
    """Each kind of its cargo is also tried alone, as reefers may lack plugs in a roomy place."""
    kind_of, ids = room.table.kind_of, {box.id for box in boxes}
    kinds = sorted({kind_of[box.id] for box in boxes})

    def is_its_doing(kind: int, region: Mask) -> bool:
        is_within = not (room.open[kind] & ~region).any()
        return is_within and any(bar.problem.endswith(name) for bar in room.confining(kind, region))

    nowhere = {kind for kind in kinds if is_its_doing(kind, np.zeros_like(room.free))}
    homeless = [box for box in boxes if kind_of[box.id] in nowhere]
    placed = [kind for kind in kinds if room.open[kind].any()]
    shortfalls = [
        found
        for region in (*regions, *(room.open[kind] for kind in placed))
        if (found := room.shortfall(region))[0] and any(is_its_doing(k, region) for k in placed)
    ]
    short, rivals, room_teu = max(shortfalls, key=lambda found: found[0], default=(0, [], 0))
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
