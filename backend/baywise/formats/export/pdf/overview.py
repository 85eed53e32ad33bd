"""The whole ship on one page: from the side, and every bay in small."""

from collections import Counter
from math import ceil

from baywise.formats.export.departure import Departure
from baywise.formats.export.pdf.bay_page import needs_large_pages, step_note
from baywise.formats.export.pdf.pages import ALARM, FAINT, GREY, INK, WHITE, Box, Pages
from baywise.formats.export.pdf.section import Grid, Section, draw_step, halves
from baywise.formats.export.pdf.style import Styles
from baywise.model import TWENTY_OFFSET_M, Container

SIDE_VIEW_SHARE = 0.2
CAPTION = 12.0
SPACING = 10.0
LARGEST_CELL = 22.0


def draw_overview(pages: Pages, styles: Styles, departure: Departure) -> None:
    vessel = departure.call.vessel
    room = pages.start(f"The whole ship{departure.words.when}", large=needs_large_pages(vessel))
    note = (
        "Above: from starboard, each tier in the colour of most of its boxes. Below: from aft. "
        f"{styles.shades_key}A split cell holds 20s, forward on top."
    ) + step_note(vessel)
    room = styles.draw_legend(pages, room, note)
    grid = Grid(vessel.bays, 0.6)
    side = SIDE_VIEW_SHARE * room.height
    _draw_side(pages, styles, departure, grid, Box(room.x, room.top - side, room.width, side))
    room = room._replace(height=room.height - side - CAPTION - SPACING)
    shown = [index for index, bay in enumerate(vessel.bays) if bay.stacks]

    def cell_size(columns: int) -> float:
        across = (room.width / columns - SPACING) / grid.across
        down = (room.height / ceil(len(shown) / columns) - CAPTION - SPACING / 2) / grid.high
        return min(across, down, LARGEST_CELL)

    columns = max(range(1, len(shown) + 1), key=cell_size, default=1)
    for at, index in enumerate(shown):
        line, column = divmod(at, columns)
        width, height = cell_size(columns) * grid.across, cell_size(columns) * grid.high
        middle = room.x + (column + 0.5) * room.width / columns
        top = room.top - line * room.height / ceil(len(shown) / columns)
        pages.text(middle, top - 9, f"Bay {vessel.bays[index].number:02d}", 8, align="centre")
        frame = Box(middle - width / 2, top - CAPTION - height, width, height)
        _draw_small_bay(pages, styles, Section(departure.ship, index, grid, frame))


def _draw_small_bay(pages: Pages, styles: Styles, section: Section) -> None:
    for cell in section.cells():
        draw_step(pages, cell)
        parts = [(part, box) for part, box in zip(halves(cell), cell.boxes, strict=True) if box]
        for part, box in parts:
            # A white seam parts two 20s without striking their letter through.
            pages.rectangle(part, fill=styles.fill(box), stroke=WHITE, weight=0.5)
        if any(box.id in styles.faulty for _, box in parts):
            pages.rectangle(cell.frame, stroke=ALARM, weight=1.2)
        else:
            pages.rectangle(cell.frame, stroke=GREY if parts else FAINT, weight=0.2)
        if len(parts) == 2 and parts[0][1].discharge_port == parts[1][1].discharge_port:
            parts = [(cell.frame, parts[0][1])]
        for part, box in parts:
            size, letter = 0.8 * part.height, styles.ports[box.discharge_port].letter
            pages.text(
                part.middle,
                part.y + 0.27 * size,
                letter,
                size,
                colour=styles.ink(box),
                align="centre",
            )
    section.draw_covers(pages, 0.25 * section.height)


def _draw_side(pages: Pages, styles: Styles, departure: Departure, grid: Grid, room: Box) -> None:
    """The bow is on the right."""
    vessel = departure.call.vessel
    in_tier: dict[tuple[int, bool, int], list[Container]] = {
        (index, stack.on_deck, tier): []
        for index, stack in zip(vessel.stack_bays, vessel.stacks, strict=True)
        for tier in stack.tiers
    }
    for box, _, place in departure.ship:
        stack = vessel.stacks[place.stack]
        in_tier[place.bay, stack.on_deck, stack.tiers[place.level]].append(box)
    stern_m, bow_m = vessel.bays[-1].lcg_m - 10, vessel.bays[0].lcg_m + 16
    scale, height = min(room.width / (bow_m - stern_m), 5), room.height / grid.high
    origin = room.middle - (bow_m + stern_m) / 2 * scale
    for (index, on_deck, tier), boxes in in_tier.items():
        bay = vessel.bays[index]
        width = 2 * TWENTY_OFFSET_M * len(bay.twenty_bays) * scale
        y = room.y + grid.level(on_deck, tier) * height
        fills = Counter(map(styles.fill, boxes)).most_common(1)
        part = Box(origin + bay.lcg_m * scale - width / 2, y, width, height)
        pages.rectangle(part, fill=fills[0][0] if fills else None, stroke=FAINT, weight=0.3)
    for bay in (bay for bay in vessel.bays if bay.stacks):
        pages.text(origin + bay.lcg_m * scale, room.y - 11, f"{bay.number:02d}", 7, align="centre")
    stern, bow, keel = origin + stern_m * scale, origin + bow_m * scale, room.y - 2
    deck = room.y + (len(grid.hold) + grid.gap / 2) * height
    corners = [(stern, deck), (bow, deck), (bow - 8 * scale, keel), (stern + 2 * scale, keel)]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        pages.line(*start, *end, INK, 0.8)
