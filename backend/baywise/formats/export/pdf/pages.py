"""Pages with a heading and the cautions, and the few things that are drawn on them."""

from io import BytesIO
from typing import Literal, NamedTuple

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import A3, A4, landscape
from reportlab.pdfgen.canvas import Canvas

from baywise.formats.export.departure import LAST_WORD, Departure
from baywise.formats.export.pdf import fonts

MARGIN = 28.0
INK, GREY, FAINT, ALARM, WHITE = "#111111", "#5F6368", "#C4C7CC", "#B00020", "#FFFFFF"
CAUTION = "#9A5300"
Align = Literal["left", "centre", "right"]


class Box(NamedTuple):
    """In points from the page's lower left corner."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def top(self) -> float:
        return self.y + self.height

    @property
    def middle(self) -> float:
        return self.x + self.width / 2


class Pages:
    def __init__(self, departure: Departure) -> None:
        self._departure = departure
        self._data = BytesIO()
        self._canvas = Canvas(self._data, pageCompression=1)
        self._canvas.setTitle(f"{departure.words.heading}: {departure.title}")
        self._canvas.setAuthor("")
        self._canvas.setCreator("Baywise")
        self._count = 0
        self._lacks_glyphs = False

    def start(self, heading: str, *, large: bool = False, bookmark: bool = True) -> Box:
        """Begin a page, A3 if large and else A4, and give the room that is left on it."""
        if self._count:
            self._canvas.showPage()
        self._count += 1
        width, height = landscape(A3 if large else A4)
        self._canvas.setPageSize((width, height))
        if bookmark:
            self._canvas.bookmarkPage(str(self._count))
            self._canvas.addOutlineEntry(heading, str(self._count))
        departure, top, right = self._departure, height - MARGIN - 10, width - MARGIN
        self.text(MARGIN, top, heading, 14, bold=True)
        self.text(right, top, departure.title, 10, align="right", room=0.55 * width)
        self.line(MARGIN, top - 6, right, top - 6, GREY)
        footer = ". ".join(filter(None, (departure.estimate_note, LAST_WORD)))
        self.text(MARGIN, MARGIN - 8, footer, 7, colour=GREY, room=right - MARGIN - 130)
        stamp = f"Printed {departure.now:%Y-%m-%d %H:%M}, page {self._count}"
        self.text(right, MARGIN - 8, stamp, 7, colour=GREY, align="right")
        if departure.plan_note:
            top -= 10
            self.text(right, top - 6, departure.plan_note, 8, align="right", room=0.55 * width)
        if departure.alarm_note:
            top -= 18
            self.rectangle(Box(MARGIN, top - 6, right - MARGIN, 16), fill=ALARM)
            note, room = departure.alarm_note, right - MARGIN - 10
            self.text(MARGIN + 5, top - 1.5, note, 10, bold=True, colour=WHITE, room=room)
        return Box(MARGIN, MARGIN + 4, right - MARGIN, top - 14 - MARGIN - 4)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float,
        *,
        bold: bool = False,
        colour: str = INK,
        align: Align = "left",
        room: float | None = None,
    ) -> None:
        """Text that is wider than `room` is set smaller, so that none of it is lost."""
        self._lacks_glyphs |= fonts.lacks_glyphs(text)
        width = fonts.width(text, size, bold)
        if room is not None and width > room > 0:
            size, width = size * room / width, room
        line = self._canvas.beginText(x - width * {"left": 0, "centre": 0.5, "right": 1}[align], y)
        line.setFillColor(HexColor(colour))
        for font, part in fonts.runs(text, bold):
            line.setFont(font, size)
            line.textOut(part)
        self._canvas.drawText(line)

    def rectangle(
        self, box: Box, *, fill: str | None = None, stroke: str | None = None, weight: float = 0.4
    ) -> None:
        if fill:
            self._canvas.setFillColor(HexColor(fill))
        if stroke:
            self._pen(stroke, weight)
        self._canvas.rect(*box, stroke=bool(stroke), fill=bool(fill))

    def line(
        self, x: float, y: float, to_x: float, to_y: float, colour: str, weight: float = 0.4
    ) -> None:
        self._pen(colour, weight)
        self._canvas.line(x, y, to_x, to_y)

    def finish(self) -> bytes:
        if self._lacks_glyphs:
            self._departure.omit("Some letters have no font here, and are printed as [U+code]")
        self._canvas.save()
        return self._data.getvalue()

    def _pen(self, colour: str, weight: float) -> None:
        self._canvas.setStrokeColor(HexColor(colour))
        self._canvas.setLineWidth(weight)
