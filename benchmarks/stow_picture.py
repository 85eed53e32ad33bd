"""Draw departure stows bay by bay, one above the other. A colour is a port."""

from collections.abc import Mapping
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from baywise.model import Call, Stow

CELL, GAP, TITLE, WIDTH = 7, 14, 34, 1700
COLOURS = [
    "#3b6fd4",
    "#f08a33",
    "#3aa856",
    "#c9459c",
    "#7a4fc0",
    "#2cc3cf",
    "#d9c22e",
    "#d6483f",
    "#8a5a35",
    "#a5d13c",
    "#ee9fb2",
    "#6b7785",
]


def _cells(call: Call) -> tuple[dict[tuple[int, int], tuple[int, int]], int]:
    """The top left corner of each stack's levels, and the height of one stow's drawing."""
    vessel = call.vessel
    tiers = {
        side: sorted({t for s in vessel.stacks if s.on_deck == side for t in s.tiers})
        for side in (False, True)
    }
    heights = {tier: at for at, tier in enumerate([*tiers[False], None, *tiers[True]])}
    order = sorted({s.row for s in vessel.stacks}, key=lambda row: row if row % 2 else -row)
    bays = [index for index, bay in enumerate(vessel.bays) if bay.stacks]
    wide, high = CELL * len(order) + GAP, CELL * len(heights) + GAP
    corners = {}
    for index, (stack, bay) in enumerate(zip(vessel.stacks, vessel.stack_bays, strict=True)):
        line, place = divmod(bays.index(bay), WIDTH // wide)
        for level, tier in enumerate(stack.tiers):
            x = GAP + place * wide + CELL * order.index(stack.row)
            corners[index, level] = (
                x,
                TITLE + line * high + CELL * (len(heights) - 1 - heights[tier]),
            )
    return corners, max(y for _, y in corners.values()) + CELL + GAP


def draw_stows(call: Call, stows: Mapping[str, Stow], out: Path) -> None:
    """Boxes that are put on board here are in full colour with a dark edge. The rest are pale."""
    corners, height = _cells(call)
    picture = Image.new(
        "RGB", (max(x for x, _ in corners.values()) + CELL + GAP, height * len(stows)), "white"
    )
    pen = ImageDraw.Draw(picture, "RGBA")
    for number, (title, stow) in enumerate(stows.items()):
        top = number * height
        pen.text((GAP, top + 6), title, "black", ImageFont.load_default(18))
        for x, y in corners.values():
            pen.rectangle((x, top + y, x + CELL, top + y + CELL), outline="#e2e2e2")
        for box_id, slot in sorted(
            stow.items(), key=lambda item: call.arrival.get(item[0]) != item[1]
        ):
            place, is_new = call.vessel.places[slot], call.arrival.get(box_id) != slot
            x, y = corners[place.stack, place.level]
            left, right = (x + CELL * half // 2 for half in (place.halves[0], place.halves[-1] + 1))
            colour = COLOURS[(call.leaves_at[box_id] - 1) % len(COLOURS)] + ("" if is_new else "70")
            pen.rectangle(
                (left, top + y, right, top + y + CELL), colour, "#222" if is_new else "white"
            )
    picture.quantize(64).save(out, optimize=True)
