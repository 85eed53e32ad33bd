"""The colour and letter of each port, and the marks of each box."""

from collections.abc import Mapping

from baywise.formats.export.departure import Departure
from baywise.formats.export.papers.lashing import lashing_by_stack
from baywise.formats.export.pdf import fonts
from baywise.formats.export.pdf.pages import GREY, INK, Box, Pages
from baywise.model import Container
from baywise.model.port_colours import ink_on, port_colours
from baywise.rules import overstows
from baywise.rules.awkward_slots import awkward_slots
from baywise.rules.hull.caveats import in_guessed_cells

PALE = 0.4
MARKS_KEY = (
    "rf running reefer, dg dangerous with its class, hc high cube, oog out of gauge, mt empty, "
    "bdl bundle, rs restowed here, ov overstows an earlier port, ? a guessed cell"
)


class Styles:
    def __init__(self, departure: Departure, chosen: Mapping[str, str] | None) -> None:
        self._departure = departure
        self._overstows = overstows(departure.ship)
        self.faulty = {finding.container for finding in departure.plan.violations}
        call = departure.call
        self.has_work = bool(departure.plan.moves or call.to_load)
        """False for a ship that is only looked at."""
        self.shades_key = "Strong colour: loaded here. Pale: stays aboard. " * self.has_work
        self._guessed = set(in_guessed_cells(departure.ship))
        self.lashing = lashing_by_stack(departure)
        costs = (cost.slot for cost in awkward_slots(departure.ship))
        closed = (*departure.lost_slots, *departure.limits.blocked_slots, *costs)
        self._closed = {column for slot in closed for column in self._columns(slot)}
        bound_for = {call.by_id[box_id].discharge_port for box_id in departure.stow}
        ports = [p for p in dict.fromkeys((*call.ports[1:], call.ports[0])) if p in bound_for]
        self.colours = port_colours(call.ports, chosen)
        self.ports = {port: self.colours[port] for port in ports}
        """Those with cargo on board, in the order of their calls."""

    def _columns(self, slot: str) -> list[tuple[int, int, int]]:
        place = self._departure.call.vessel.places.get(slot)
        return [(place.stack, place.level, half) for half in place.halves] if place else []

    def is_closed(self, slot: str) -> bool:
        return not self._closed.isdisjoint(self._columns(slot))

    def is_handled(self, box: Container) -> bool:
        return box.id not in self._departure.call.arrival or box.id in self._departure.restowed

    def fill(self, box: Container) -> str:
        """Cargo that stays aboard untouched is pale."""
        colour = self.ports[box.discharge_port].colour
        if self.is_handled(box) or not self.has_work:
            return colour
        return "#" + bytes(round(255 - PALE * (255 - c)) for c in bytes.fromhex(colour[1:])).hex()

    def ink(self, box: Container) -> str:
        return ink_on(self.fill(box))

    def marks(self, box: Container) -> str:
        classes = "/".join(dict.fromkeys(good.imdg_class for good in box.dangerous_goods))
        marks = {
            "rf": box.needs_plug,
            f"dg{classes}": classes,
            "hc": box.is_high_cube,
            "oog": box.overhang and any(dict(box.overhang).values()),
            "mt": box.empty,
            "bdl": box.bundled,
            "rs": box.id in self._departure.restowed,
            "ov": box.id in self._overstows,
            "?": box.id in self._guessed,
        }
        return " ".join(mark for mark, applies in marks.items() if applies)

    def draw_swatch(self, pages: Pages, x: float, y: float, port: str) -> None:
        letter, colour = self.colours[port].letter, self.colours[port].colour
        pages.rectangle(Box(x, y - 2, 11, 10), fill=colour, stroke=INK)
        pages.text(x + 5.5, y + 0.5, letter, 7, bold=True, colour=ink_on(colour), align="centre")

    def draw_legend(self, pages: Pages, room: Box, *notes: str) -> Box:
        """At the foot of the room. Gives what is left above it."""
        x, y = room.x, room.y + 9 * len(notes) + 4
        for line, note in enumerate(reversed(notes)):
            pages.text(x, room.y + 9 * line, note, 7, colour=GREY, room=room.width)
        for port in self.ports:
            width = min(fonts.width(port, 8), 120)
            if x + width + 14 > room.right:
                x, y = room.x, y + 13
            self.draw_swatch(pages, x, y, port)
            pages.text(x + 14, y, port, 8, room=width)
            x += width + 26
        return Box(room.x, y + 16, room.width, room.top - y - 16)
