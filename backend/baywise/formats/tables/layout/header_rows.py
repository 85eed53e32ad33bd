"""Find the headers of a sheet. Each starts a table, and tables may stand side by side."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest

from baywise.errors import InputError
from baywise.formats.cargo.identity import plain
from baywise.formats.tables.headers import UNITS, exact_meaning, meaning
from baywise.formats.tables.sheet import HEADER_SEARCH_ROWS, Sheet
from baywise.formats.tables.words import BOX_NUMBER

MOST_COLUMNS = 300
MOST_TABLES = 2_000


@dataclass
class Section:
    """Rows are numbers from 1, and columns are indices from 0."""

    header_rows: range
    """Empty for a table without a header."""
    headers: list[str]
    """From the sheet's first column, and blank outside `columns`."""
    columns: range
    last_row: int

    @property
    def header_row(self) -> int:
        return self.header_rows.start if self.header_rows else 0

    @property
    def body(self) -> range:
        return range(self.header_rows.stop, self.last_row + 1)


def likely_header(rows: list[list[str]]) -> tuple[int, int]:
    """The row, from 1, that names the most fields, and how many it names."""
    filled = [(at, row) for at, row in enumerate(rows[:1000], start=1) if any(row)]
    best, most = filled[0][0] if filled else 1, 0
    for at, row in filled[:HEADER_SEARCH_ROWS]:
        if not _holds_a_box(row) and (named := _fields_named(row)) > max(most, 1):
            best, most = at, named
    if not most and filled:
        best = max(filled[:HEADER_SEARCH_ROWS], key=lambda each: len({*each[1]} - {""}))[0]
    return best, most


def sections_of(sheet: Sheet, header_row: int | None) -> list[Section]:
    """From the top. With `header_row`, nothing above that row is a header."""
    rows = sheet.rows
    main = likely_header(rows)[0] if header_row is None else header_row
    if not main or not rows or (header_row is None and _holds_a_box(rows[main - 1])):
        width = min(max(map(len, rows), default=0), MOST_COLUMNS)
        return [Section(range(1, 1), [""] * width, range(width), len(rows))]
    if main > len(rows):
        raise InputError(f"it has no row {header_row} to take the header from")
    sections: list[Section] = []
    number = header_row or 1
    while number <= len(rows):
        previous = sections[-1] if sections else None
        if number != main and not _is_header(rows, number, main):
            number += 1
            continue
        section = _section(rows, number, previous)
        if previous:
            previous.last_row = section.header_rows.start - 1
        sections.append(section)
        if len(sections) > MOST_TABLES:
            raise InputError(f"it has more than {MOST_TABLES:,} headers, the most that is read")
        number = section.header_rows.stop
    for section in sections:
        ends = (before for before, _ in sheet.parts if before >= section.header_row)
        section.last_row = min(section.last_row, next(ends, len(rows)))
    return [part for section in sections for part in _side_by_side(section)]


def _holds_a_box(row: Sequence[str]) -> bool:
    return any(map(BOX_NUMBER.fullmatch, row))


def _fields_named(row: Sequence[str]) -> int:
    return len({min(ranks) for cell in row[:MOST_COLUMNS] if (ranks := meaning(cell).ranks)})


def _is_all_words(row: Sequence[str]) -> bool:
    for cell in row:
        if cell[-4:].isdigit() or (cell[:1].isdigit() and cell[-1] not in "'’"):
            return False
    return any(row) and not _holds_a_box(row)


def _is_header(rows: list[list[str]], number: int, main: int) -> bool:
    row = rows[number - 1]
    if not _is_all_words(row):
        return False
    texts, named = {*row} - {""}, _fields_named(row)
    following = next((other for other in rows[number : number + 3] if any(other)), [])
    if named > 1:
        # Labels and their values, such as POL, DEHAM, POD, NLRTM, are a title.
        return named > len(texts) / 2 or _holds_a_box(following) or named > 2
    # A header in unknown words is as wide as the row of a box under it.
    is_as_wide = len(texts) >= max(3, len({*following} - {""}) - 1)
    return is_as_wide and _holds_a_box(following) and number > main


def _section(rows: list[list[str]], number: int, previous: Section | None) -> Section:
    def texts(at: int) -> list[str]:
        row = rows[at - 1] if 0 < at <= len(rows) else []
        return [plain(cell) for cell in row[:MOST_COLUMNS]]

    first, last, headers = number, number, texts(number)
    is_free = previous is None or previous.header_rows.stop < number
    if is_free and _groups(texts(number - 1), headers):
        first, headers = number - 1, _stacked(texts(number - 1), headers)
    while last < number + 2 and _continues(headers, below := texts(last + 1)):
        last, headers = last + 1, _stacked(headers, below)
    return Section(range(first, last + 1), headers, range(len(headers)), len(rows))


def _groups(above: list[str], headers: list[str]) -> bool:
    """Whether the row above is the header's upper half, and not a title."""
    start = next((at for at, header in enumerate(headers) if header), 0)
    is_title = len({*above} - {""}) == 1 and any(above[: start + 1])
    if is_title or not _is_all_words(above):
        return False
    pairs = list(zip_longest(above, headers, fillvalue=""))
    alone = any(meaning(top).ranks for top, bottom in pairs if bottom in ("", top))
    joint = any(
        exact_meaning(f"{top} {bottom}").ranks not in ({}, meaning(bottom).ranks)
        for top, bottom in pairs
        if top and bottom
    )
    return joint or (alone and len({*above} - {""}) > 1)


def _continues(headers: list[str], below: list[str]) -> bool:
    """Whether the row below holds units, the lower half of the header, or its translation."""
    if not _is_all_words(below):
        return False
    words = [word for cell in below if (word := cell.strip("()[]°.-– ").lower())]
    if all(word in UNITS or word in ("ft", "in") for word in words):
        return True
    named = sum(bool(meaning(cell).ranks) for cell in {*below})
    is_translation = len({*below} - {""}) >= max(3, len({*headers} - {""})) and not any(
        character.isdigit() for cell in below for character in cell
    )
    has_gaps = len({*headers} - {""}) < max(len(headers), len(below))
    is_lower_half = has_gaps and len(words) > 1 and (named > 0 or _groups(headers, below))
    return named > 1 or is_translation or is_lower_half


def _stacked(upper: list[str], lower: list[str]) -> list[str]:
    """A CSV file has the text of a merged cell only in its first column."""
    headers, group = [], ""
    for top, bottom in zip_longest(upper, lower, fillvalue=""):
        bottom = "" if bottom == top or not bottom.strip("-–") else bottom
        if (
            not top
            and bottom
            and (exact_meaning(f"{group} {bottom}").ranks or not meaning(bottom).ranks)
        ):
            top = group
        group = top if bottom else ""
        is_unit = bottom.strip("()[]°. ").lower() in (*UNITS, "ft", "in")
        headers.append((" " if is_unit else " / ").join(filter(None, (top, bottom))))
    return headers


def _side_by_side(section: Section) -> list[Section]:
    """A header whose first names come again further right heads another table."""
    headers = section.headers
    first = next((at for at, header in enumerate(headers) if header), 0)
    starts = [
        at
        for at in range(first, len(headers))
        if headers[at : at + 2] == headers[first : first + 2] and len({*headers[at : at + 2]}) > 1
    ]
    spans = [range(*ends) for ends in pairwise([0, *starts[1:], len(headers)])]
    if len(spans) < 2 or any(_fields_named(headers[s.start : s.stop]) < 2 for s in spans):
        return [section]
    return [
        Section(
            section.header_rows,
            [header if at in span else "" for at, header in enumerate(headers)],
            span,
            section.last_row,
        )
        for span in spans
    ]
