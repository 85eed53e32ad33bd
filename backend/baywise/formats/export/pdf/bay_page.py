"""One bay at departure, large enough to read every box."""

from functools import partial

from baywise.formats.export.departure import Departure, counted
from baywise.formats.export.labels import size_type
from baywise.formats.export.pdf.pages import ALARM, CAUTION, FAINT, GREY, INK, Box, Pages
from baywise.formats.export.pdf.section import Cell, Grid, Section, draw_step, halves
from baywise.formats.export.pdf.style import MARKS_KEY, Styles
from baywise.model import Bay, Container, Stack, Vessel
from baywise.rules import stack_load

MOST_ON_A4 = (13, 14)
"""Rows and tiers. A larger ship gets A3 pages."""
LARGEST_CELL = (74, 50)
LASHING_LINE = 9.0
LABELS = 22.0
"""The room on each side for the row and tier numbers and the stack weights."""


def needs_large_pages(vessel: Vessel) -> bool:
    grid = Grid(vessel.bays, 0)
    return grid.across > MOST_ON_A4[0] or grid.high > MOST_ON_A4[1]


def bay_name(bay: Bay) -> str:
    twenties = " and ".join(f"{number:02d}" for number in bay.twenty_bays)
    return f"Bay {bay.number:02d} ({twenties if bay.takes_40 else '20 ft only'})"


def draw_bay_page(pages: Pages, styles: Styles, departure: Departure, index: int) -> None:
    vessel = departure.call.vessel
    bay = vessel.bays[index]
    room = pages.start(bay_name(bay), large=needs_large_pages(vessel))
    room = styles.draw_legend(pages, room, *_notes(vessel, styles))
    boxes = [stowed.box for stowed in departure.ship if stowed.place.bay == index]
    loaded = f"{sum(map(styles.is_handled, boxes))} loaded here. " * styles.has_work
    totals = (
        f"{counted(len(boxes), 'box', 'boxes')}, {sum(b.weight_kg for b in boxes) / 1000:,.0f} t. "
        f"{loaded}Seen from aft: port is on the left."
    )
    pages.text(room.x, room.top - 4, totals, 8)
    room = room._replace(height=room.height - LASHING_LINE)
    grid = Grid([bay], 0.4)
    width = min(room.width - 2 * LABELS, LARGEST_CELL[0] * grid.across)
    height = min(room.height - 2 * LABELS - 10, LARGEST_CELL[1] * grid.high)
    frame = Box(room.middle - width / 2, room.y + (room.height - 10 - height) / 2, width, height)
    section = Section(departure.ship, index, grid, frame)
    cells = list(section.cells())
    for cell in cells:
        _draw_cell(pages, styles, cell)
    for cell in cells:
        for part, box in zip(halves(cell), cell.boxes, strict=True):
            if box and box.id in styles.faulty:
                pages.rectangle(part, stroke=ALARM, weight=2)
    section.draw_covers(pages, min(0.2 * section.height, 5))
    _draw_numbers(pages, section)
    _draw_lashing(pages, styles, section, ALARM if vessel.lashing else CAUTION)


def step_note(vessel: Vessel) -> str:
    has_steps = any(stack.step_tiers for stack in vessel.stacks)
    return " Dark grey: a step in the floor." if has_steps else ""


def _notes(vessel: Vessel, styles: Styles) -> tuple[str, ...]:
    limits = "estimated limit" if "stack_limits" in vessel.estimated else "limit"
    covers = "estimated hatch covers" if "hatch_covers" in vessel.estimated else "hatch covers"
    gear = "" if vessel.lashing else "estimated "
    lashing = f" L: a deck stack's share of its {gear}lashing limit." if styles.lashing else ""
    return (
        f"Capital: the port. {styles.shades_key}A split cell holds "
        "20s, the forward one on top. Crossed: blocked, or lost to awkward cargo. "
        f"Red frame: a violation. Black bars: {covers}.{step_note(vessel)}",
        f"{MARKS_KEY}.",
        f"Weights are in tonnes; a stack's is given against its nearest {limits}.{lashing}",
    )


def _draw_cell(pages: Pages, styles: Styles, cell: Cell) -> None:
    draw_step(pages, cell)
    for part, slot, box in zip(halves(cell), cell.slots, cell.boxes, strict=True):
        if box:
            pages.rectangle(part, fill=styles.fill(box), stroke=INK)
            _draw_box(pages, styles, part, box, is_half=len(cell.slots) > 1)
            continue
        pages.rectangle(part, stroke=FAINT)
        if styles.is_closed(slot):
            pages.line(part.x, part.y, part.right, part.top, GREY)
            pages.line(part.x, part.top, part.right, part.y, GREY)


def _draw_box(pages: Pages, styles: Styles, part: Box, box: Container, *, is_half: bool) -> None:
    step = part.height / (2 if is_half else 3)
    size = min(0.82 * step, part.width / 7.6, 8)
    left, right, room = part.x + 1.5, part.right - 1.5, part.width - 3
    first, second, third = (part.top - (line + 0.5) * step - 0.35 * size for line in range(3))
    letter = styles.ports[box.discharge_port].letter
    write = partial(pages.text, colour=styles.ink(box))
    write(left, first, letter, size * (1 if is_half else 1.25), bold=True)
    write(right, first, f"{box.weight_kg / 1000:.1f}", size, align="right")
    number = "forecast" if box.forecast else box.id if box.numbered else "no number"
    write(left, second, number, size, room=room)
    marks = styles.marks(box)
    if is_half:
        write(left + 1.2 * size, first, marks, size, bold=True, room=room - 3.4 * size)
    else:
        write(left, third, size_type(box), size)
        write(right, third, marks, size, bold=True, align="right", room=room - 2.8 * size)


def _draw_numbers(pages: Pages, section: Section) -> None:
    frame, grid = section.frame, section.grid
    for on_deck, tiers in ((False, grid.hold), (True, grid.deck)):
        for tier in tiers:
            y = section.y(on_deck, tier) + section.height / 2 - 3
            for x in (frame.x - LABELS / 2, frame.right + LABELS / 2):
                pages.text(x, y, f"{tier:02d}", 8, bold=True, align="centre")
    for index, stack in section.stacks.items():
        x = section.x(stack)
        row_y, weight_y = (frame.top + 3, frame.top + 13)
        if not stack.on_deck:
            row_y, weight_y = (frame.y - 9, frame.y - 18)
        pages.text(x, row_y, f"{stack.row:02d}", 8, bold=True, align="centre")
        weight_t, limit_t = _nearest_limit(section, index, stack)
        if weight_t:
            colour = ALARM if weight_t > limit_t + 1e-6 else GREY
            text = f"{weight_t:.0f} / {limit_t:.0f}"
            pages.text(x, weight_y, text, 7, colour=colour, align="centre", room=section.width - 2)


def _draw_lashing(pages: Pages, styles: Styles, section: Section, past_limit: str) -> None:
    y = section.frame.top + 13 + LASHING_LINE
    for index, stack in section.stacks.items():
        if found := styles.lashing.get(index):
            is_past, text = found.share > 1, f"L {found.share:.0%}"
            colour = past_limit if is_past else GREY
            pages.text(section.x(stack), y, text, 7, bold=is_past, colour=colour, align="centre")


def _nearest_limit(section: Section, index: int, stack: Stack) -> tuple[float, float]:
    load = stack_load(section.ship, index)
    both = (load.weight_40_t, stack.max_weight_40_t), (max(load.weight_20_t), stack.max_weight_20_t)
    return max(both, key=lambda pair: pair[0] / max(pair[1], 1e-9))
