"""Where the cells of a bay lie in a cross-section seen from aft, with port on the left."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from baywise.formats.export.pdf.pages import GREY, INK, Box, Pages
from baywise.formats.infer.rows import ROW_PITCH_M, row_tcg_m
from baywise.model import Bay, Container, Stack, make_slot
from baywise.rules import Ship


class Cell(NamedTuple):
    frame: Box
    slots: tuple[str, ...]
    """One for a 40 ft box or an empty whole cell, and else the forward and the aft half."""
    boxes: tuple[Container | None, ...]
    step_half: int | None
    """The half that a step in the floor takes up."""


class Grid:
    """The rows and tiers of some bays, so that each of them is drawn to one scale."""

    def __init__(self, bays: Sequence[Bay], gap: float) -> None:
        """`gap` is the room for the hatch covers, in tiers."""
        self.hold, self.deck = (
            sorted({t for bay in bays for s in bay.stacks if s.on_deck == on for t in s.tiers})
            for on in (False, True)
        )
        self.gap = gap
        self.across = 2 * max((abs(offset(b, s)) for b in bays for s in b.stacks), default=0) + 1
        self.high = len(self.hold) + gap + len(self.deck)

    def level(self, on_deck: bool, tier: int) -> float:
        return (
            len(self.hold) + self.gap + self.deck.index(tier) if on_deck else self.hold.index(tier)
        )


def offset(bay: Bay, stack: Stack) -> float:
    """In rows to starboard of the centre line."""
    has_centre_row = any(s.row == 0 and s.on_deck == stack.on_deck for s in bay.stacks)
    return row_tcg_m(stack.row, has_centre_row) / ROW_PITCH_M


class Section:
    def __init__(self, ship: Ship, index: int, grid: Grid, frame: Box) -> None:
        self.ship = ship
        self.bay = ship.vessel.bays[index]
        self.grid = grid
        self.frame = frame
        self.width, self.height = frame.width / grid.across, frame.height / grid.high
        first = sum(len(bay.stacks) for bay in ship.vessel.bays[:index])
        self.stacks = dict(enumerate(self.bay.stacks, start=first))

    def x(self, stack: Stack) -> float:
        """Of the stack's centre."""
        return self.frame.middle + offset(self.bay, stack) * self.width

    def y(self, on_deck: bool, tier: int) -> float:
        return self.frame.y + self.grid.level(on_deck, tier) * self.height

    def cells(self) -> Iterator[Cell]:
        for index, stack in self.stacks.items():
            left = self.x(stack) - self.width / 2
            cells = zip(stack.tiers, *self.ship.columns[index], strict=True)
            for level, (tier, fore, aft) in enumerate(cells):
                step_half = int(stack.missing_half == "aft") if level < stack.step_tiers else None
                frame = Box(left, self.y(stack.on_deck, tier), self.width, self.height)
                is_whole = fore is aft and step_half is None
                numbers = (self.bay.number,) if is_whole else self.bay.twenty_bays
                slots = tuple(make_slot(number, stack.row, tier) for number in numbers)
                yield Cell(frame, slots, (fore, aft)[: len(slots)], step_half)

    def draw_covers(self, pages: Pages, thickness: float) -> None:
        """Each spans the deck stacks that rest on it, or else the hold stacks under it."""
        spans: dict[tuple[int, bool], list[float]] = defaultdict(list)
        for stack in self.bay.stacks:
            if stack.hatch_cover is not None:
                spans[stack.hatch_cover, stack.on_deck].append(self.x(stack))
        y = self.frame.y + (len(self.grid.hold) + self.grid.gap / 2) * self.height - thickness / 2
        for (cover, on_deck), centres in spans.items():
            if on_deck or (cover, True) not in spans:
                left, right = min(centres) - 0.42 * self.width, max(centres) + 0.42 * self.width
                pages.rectangle(Box(left, y, right - left, thickness), fill=INK)


def draw_step(pages: Pages, cell: Cell) -> None:
    if cell.step_half is not None:
        pages.rectangle(halves(cell)[cell.step_half], fill=GREY)


def halves(cell: Cell) -> list[Box]:
    """The forward 20 is drawn above the aft one."""
    x, y, width, height = cell.frame
    if len(cell.slots) == 1:
        return [cell.frame]
    return [Box(x, y + height / 2, width, height / 2), Box(x, y, width, height / 2)]
