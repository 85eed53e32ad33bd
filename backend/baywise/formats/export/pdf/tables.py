"""A paper on pages of its own, with its column titles on each."""

from collections.abc import Sequence

from baywise.formats.export.papers import Paper
from baywise.formats.export.papers.paper import Entry
from baywise.formats.export.pdf.flow import LEADING, Flow, wrapped
from baywise.formats.export.pdf.pages import FAINT, GREY, Pages
from baywise.formats.export.pdf.style import Styles

SIZE, LINE = 7.5, 9.0
GAP, SWATCH = 6.0, 14.0
WIDEST_CHARACTER = 6.0
MOST_LINES = 30
"""A cell of more lines is cut, so that a row fits a page."""


def draw_paper(pages: Pages, styles: Styles, paper: Paper) -> None:
    table = _Table(Flow(pages, paper.title), styles, paper)
    table.flow.paragraph(paper.note)
    table.flow.y -= LEADING / 2
    for number, row in enumerate(paper.rows):
        table.draw_row(row, bold=number in paper.totals, is_first=not number)


class _Table:
    def __init__(self, flow: Flow, styles: Styles, paper: Paper) -> None:
        self.flow, self._styles, self._columns = flow, styles, paper.columns
        scale = min(flow.room.width / sum(c.width + 1 for c in paper.columns), WIDEST_CHARACTER)
        self._widths = [(column.width + 1) * scale for column in paper.columns]
        self._numeric = [
            any(isinstance(row[at], int | float) for row in paper.rows)
            for at in range(len(paper.columns))
        ]

    def draw_row(self, row: Sequence[Entry], *, bold: bool, is_first: bool) -> None:
        cells = self._wrapped([_shown(entry) for entry in row], bold)
        needed = 1 + (max(map(len, cells)) - 1) * LINE / LEADING
        if self.flow.next_line(keep=needed) or is_first:
            self._draw_cells(self._wrapped([c.title for c in self._columns], True), True, GREY)
            self.flow.next_line()
        self._draw_cells(cells, bold, GREY if bold else FAINT)

    def _wrapped(self, texts: Sequence[str], bold: bool) -> list[list[str]]:
        pairs = zip(texts, self._widths, strict=True)
        cells = (wrapped(text, width - GAP, SIZE, bold) for text, width in pairs)
        return [[*c[:MOST_LINES], "(see the workbook)"] if c[MOST_LINES:] else c for c in cells]

    def _draw_cells(self, cells: Sequence[Sequence[str]], bold: bool, rule: str) -> None:
        pages, x, y = self.flow.pages, self.flow.room.x, self.flow.y
        for at, lines in enumerate(cells):
            left, right = x, x + self._widths[at] - GAP
            if self._columns[at].holds_ports and (port := " ".join(lines)) in self._styles.colours:
                self._styles.draw_swatch(pages, x, y, port)
                left += SWATCH
            for line, text in enumerate(filter(None, lines)):
                pages.text(
                    right if self._numeric[at] else left,
                    y - line * LINE,
                    text,
                    SIZE,
                    bold=bold,
                    align="right" if self._numeric[at] else "left",
                    room=right - left,
                )
            x += self._widths[at]
        self.flow.y -= (max(map(len, cells)) - 1) * LINE
        pages.line(self.flow.room.x, self.flow.y - 3, x, self.flow.y - 3, rule)


def _shown(entry: Entry) -> str:
    if isinstance(entry, float):
        return f"{entry:z,.1f}"
    return f"{entry:,}" if isinstance(entry, int) else entry or ""
