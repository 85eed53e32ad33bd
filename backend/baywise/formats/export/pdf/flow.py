"""Text that runs on from page to page."""

from baywise.formats.export.pdf import fonts
from baywise.formats.export.pdf.pages import INK, Pages

SIZE, LEADING = 8.5, 12.0


class Flow:
    """Lines that run on to further pages."""

    def __init__(self, pages: Pages, heading: str) -> None:
        self.pages = pages
        self.heading = heading
        self.room = pages.start(heading)
        self.y = self.room.top + 4

    def next_line(self, *, keep: float = 1) -> bool:
        """Whether it took a new page to have room for `keep` lines."""
        is_full = self.y - keep * LEADING < self.room.y
        if is_full:
            self.room = self.pages.start(f"{self.heading}, continued", bookmark=False)
            self.y = self.room.top + 4
        self.y -= LEADING
        return is_full

    def title(self, text: str, colour: str = INK) -> None:
        self.y -= LEADING / 2
        self.next_line(keep=3)
        self.pages.text(self.room.x, self.y, text, 10, bold=True, colour=colour)

    def paragraph(self, text: str, colour: str = INK) -> None:
        for line in wrapped(text, self.room.width):
            self.next_line()
            self.pages.text(self.room.x, self.y, line, SIZE, colour=colour, room=self.room.width)


def wrapped(text: str, width: float, size: float = SIZE, bold: bool = False) -> list[str]:
    lines = [""]
    for word in text.split():
        joined = f"{lines[-1]} {word}".strip()
        if lines[-1] and fonts.width(joined, size, bold) > width:
            lines.append(word)
        else:
            lines[-1] = joined
    return lines
