"""Sort the rows of a sheet. Each is a heading or a box, or is set aside for a stated reason."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from baywise.formats.cargo.identity import PLACEHOLDER, plain
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField
from baywise.formats.tables.cells.status import is_cancelled
from baywise.formats.tables.layout.header_rows import MOST_COLUMNS
from baywise.formats.tables.layout.table import SIZE_FIELDS, Row, Table
from baywise.formats.tables.layout.totals import RunningSums
from baywise.formats.tables.layout.value_kinds import size_or_none
from baywise.formats.tables.review import Review
from baywise.formats.tables.words import BOX_NUMBER, DITTO, SAFETY_WORDS, says_total

NAME = re.compile(r"(?i)[A-Z]{0,4} ?\d+|[A-Z]{3}U|[^\s:=]*\d[^\s:=]*")
"""What may be the name of a box, though it is no container number."""
OTHER_UNITS = re.compile(r"(?i)\b(lbs?|pounds|fahrenheit|inch(es)?)\b|°F")
WHEREABOUTS: tuple[ColumnField, ...] = ("discharge_port", "yard_position", "bay", "row", "tier")


class Sorted(NamedTuple):
    boxes: list[Row]
    withdrawn: list[Row]
    """Boxes that the sheet shows as taken off the list."""
    hidden: list[Row]
    notes: list[Row]
    """Totals among them."""


class RowSorter:
    """Takes the tables of a sheet from the top."""

    def __init__(self, review: Review, *, is_yard: bool) -> None:
        self.review = review
        self.sheet = review.sheet
        self.is_yard = is_yard
        self._struck_rows = {number for number, _ in self.sheet.looks.struck}
        self._cancelling: str | None = None
        """A heading such as Cancelled, which holds for the rows under it."""
        self._heading_is_last = False

    def titles(self, tables: Sequence[Table], *, is_header_given: bool) -> list[Row]:
        """The rows that belong to no table."""
        review, found = self.review, []
        outside = bytearray([1]) * (len(self.sheet.rows) + 1)
        for section in (table.section for table in tables):
            start, stop = section.header_rows.start, section.body.stop
            outside[start:stop] = bytes(max(stop - start, 0))
            review.fates |= dict.fromkeys(section.header_rows, "header")
        for number, texts in enumerate(self.sheet.rows, start=1):
            if not outside[number] or not any(texts):
                continue
            review.fates[number] = "title"
            found.append(Row(number, texts))
            if any(map(BOX_NUMBER.fullmatch, texts)):
                cause = "it lists a box above the header"
                if is_header_given or number in review.dropped:
                    review.set_aside(number, f"{cause}, and was left out")
                    review.warn("skipped_row", f"{cause}, and was left out", (number, 0))
                else:
                    review.refuse(number, cause)
            elif SAFETY_WORDS.search(line := _line(texts)) or OTHER_UNITS.search(line):
                message = f"the title {quoted(line, 120)} is not applied to the boxes"
                review.warn("title", message, (number, 0))
        return found

    def sort(self, table: Table) -> Sorted:
        review, found = self.review, Sorted([], [], [], [])
        at = table.columns.get("container")
        names = [] if at is None else table.sample(at)
        is_numbered = sum(bool(BOX_NUMBER.fullmatch(name)) for name in names) > len(names) / 4
        sums = RunningSums(table, found.boxes)
        has_looks = bool(self._struck_rows or self.sheet.looks.hidden_rows)
        if not self._heading_is_last:
            self._cancelling = None
        above: list[str] = []
        for row in self._rows(table):
            number, texts = row
            if not DITTO.isdisjoint(texts):
                self._follow_dittos(row, above)
            if number in review.dropped:
                review.set_aside(number, f"{_quote(row)} was dropped as told", "skipped_row")
                above = texts
                continue
            is_kept = number in review.kept
            is_box = is_kept or (at is not None and BOX_NUMBER.fullmatch(texts[at]))
            if not is_box and (reason := self._why_no_box(table, row, is_numbered, sums)):
                review.set_aside(number, f"{_quote(row)} {reason}", "skipped_row")
                found.notes.append(row)
                sums.restart()
                self._note_heading(row)
                continue
            above, self._heading_is_last = texts, False
            if not is_kept and (has_looks or self._cancelling) and self._leave(table, row, found):
                continue
            if self._is_whole(table, number):
                review.fates.setdefault(number, "box")
                found.boxes.append(row)
        return found

    def _rows(self, table: Table) -> list[Row]:
        width, start = len(table.headers), table.section.columns.start
        stop = table.section.columns.stop
        rows = []
        for number in table.section.body:
            texts = self.sheet.rows[number - 1]
            line = "".join(texts)
            if not (line.isascii() and line.isprintable()):
                texts = list(map(plain, texts))
            is_beyond = stop == width and any(texts[width:])
            if len(texts) != width or start or stop < width:
                texts = ([""] * start + texts[start:stop] + [""] * width)[:width]
            if is_beyond or any(texts):
                rows.append(Row(number, texts))
        return rows

    def _follow_dittos(self, row: Row, above: list[str]) -> None:
        for at, text in enumerate(row.texts):
            if text in DITTO and above:
                row.texts[at] = above[at]
            elif text in DITTO and row.number not in self.review.dropped:
                self.review.refuse(row.number, "it has a ditto mark with no box above it", at)

    def _why_no_box(
        self, table: Table, row: Row, is_numbered: bool, sums: RunningSums
    ) -> str | None:
        name, texts = table.text(row, "container"), [text for text in row.texts if text]
        size = "".join(table.text(row, field) for field in SIZE_FIELDS)
        where = "".join(table.text(row, field) for field in WHEREABOUTS)
        is_stand_in = bool(name and PLACEHOLDER.fullmatch(name.upper()))
        is_named = is_stand_in or bool(NAME.fullmatch(name))
        total, other = "is a total, and no box", "is not a box, and was skipped"
        if any(map(says_total, texts)):
            is_label = any(map(says_total, (name, size, where))) or (is_numbered and not name)
            if is_label or not ((size and where) or is_named) or sums.is_sum(row, least=1):
                return total
        if len({*texts}) <= 1:
            is_squeezed = texts and re.match(BOX_NUMBER.pattern + r"\s*[,;\t|]", texts[0])
            return None if is_squeezed or (is_named and not is_stand_in) else other
        if not size and not where:
            if table.text(row, "imdg_class") or table.text(row, "un_number"):
                return None
            is_count = is_numbered and name.isdecimal() and len(name) < 5
            return None if is_named and not is_count else other
        if is_named or not is_numbered or self.is_yard:
            return total if not (is_named or (size and where)) and sums.is_sum(row) else None
        if name and table.has(*SIZE_FIELDS) and not _has_a_size(table, row):
            return other
        if name or not (size and where):
            return total if sums.is_sum(row, least=1 if name else 2) else None
        if sums.is_sum(row):
            cause = (
                "it has no number, and weighs as much as the rows above it together. If it is a "
            )
            self.review.refuse(row.number, f"{cause}box, keep the row", *table.all_of("container"))
        return None

    def _note_heading(self, row: Row) -> None:
        line = _line(row.texts)
        self._cancelling = line if is_cancelled(line, whole=True) else None
        self._heading_is_last = True

    def _leave(self, table: Table, row: Row, found: Sorted) -> bool:
        review, number, looks = self.review, row.number, self.sheet.looks
        name = table.text(row, "container") or "this box"
        filled = [at for at, text in enumerate(row.texts) if text]
        telling = [at for at in table.all_of("container") if at in filled] or filled
        spot = number, telling[0] if telling else 0
        choices = {"leave": "Leave them out", "read": "Read them"}
        if self._cancelling:
            reason = f"{name} stands under {quoted(self._cancelling)}, and was left out"
            review.set_aside(number, reason, "left_out")
            found.withdrawn.append(row)
            return True
        if number in self._struck_rows and all((number, at) in looks.struck for at in telling):
            text = "rows that are struck through may be cancelled"
            if review.ask("struck rows", text, choices, spot, assume="leave") == "leave":
                review.set_aside(number, f"{name} is struck through, and was left out", "left_out")
                found.withdrawn.append(row)
                return True
        elif number in looks.hidden_rows:
            # A filter that is left on hides boxes, but they still stand in the yard.
            text, assume = "rows are hidden or filtered away", "read" if self.is_yard else "leave"
            if review.ask("hidden rows", text, choices, spot, assume=assume) == "leave":
                review.set_aside(number, f"{name} is in a hidden row, and was left out", "left_out")
                found.hidden.append(row)
                return True
        elif number in self._struck_rows:
            for at in (at for at in filled if (number, at) in looks.struck):
                message = f"{quoted(row.texts[at])} in {self.sheet.address(number, at)} is struck"
                review.warn("struck", f"{message} through, but is still read", (number, at))
        return False

    def _is_whole(self, table: Table, number: int) -> bool:
        rows, width = self.sheet.rows, len(table.headers)
        row = rows[number - 1]
        if len(row) > width and any(row[width:]) and width < MOST_COLUMNS:
            cause = (
                f"it has {len(row)} cells under {width} headers. A value that holds the "
                "separator, such as a decimal comma, needs quotation marks"
            )
            self.review.refuse(number, cause, *range(width, len(row)))
            return False
        if len(row) < width and number == len(rows) and self.sheet.ends_abruptly:
            body = rows[table.section.body.start - 1 : -1]
            others = [len(other) for other in body if sum(map(bool, other)) > 1]
            if others and len(row) < min(others):
                self.review.refuse(number, "the file is cut off in this row")
                return False
        return True


def _has_a_size(table: Table, row: Row) -> bool:
    return any(size_or_none(table.text(row, field)) for field in SIZE_FIELDS)


def _line(texts: Sequence[str]) -> str:
    return " ".join(dict.fromkeys(filter(None, texts)))[:500]


def _quote(row: Row) -> str:
    return quoted(_line(row.texts), 120)
