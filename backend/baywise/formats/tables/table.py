"""A sheet with its columns mapped to fields."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.cargo.identity import plain
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField, ReadOptions, TableError, TableLayout
from baywise.formats.tables.headers import UNITS, meaning
from baywise.formats.tables.sheet import HEADER_SEARCH_COLUMNS, Sheet, likely_header

SAMPLE_ROWS = 8
NUMBER = re.compile(r"[A-Za-z]{4}[\s-]?\d{6}[\s/-]?\d")
TOTAL = re.compile(
    r"\W*((grand|sub)\W?)?(totals?|totaal|totale|totaux|sum|summe|gesamt|ttl|合计|总计|итого)\b",
    re.I,
)
OTHER_MEANINGS: tuple[tuple[ColumnField, ColumnField | None, str], ...] = (
    ("yard_position", "slot", r"\d{5,7}"),
    ("slot", "yard_position", r"[A-Za-z]\w*([\s./-]+\w+){2,3}"),
    ("slot", "handling", r"[A-Za-z ,/-]+"),
    ("handling", "slot", r"\d{5,7}"),
    ("imdg_class", None, r"\d{7}"),
)
"""A field, what its column is instead, and the cells that show it. IMO may be the ship's number."""


class Row(NamedTuple):
    number: int
    cells: dict[ColumnField, str]
    """Those that are not blank."""

    @property
    def place(self) -> str:
        return f"row {self.number}"


class Table:
    """Columns are indices from 0 here, and numbers from 1 wherever a user sees them."""

    def __init__(self, sheet: Sheet, options: ReadOptions, sheet_names: Sequence[str] = ()) -> None:
        self.sheet = sheet
        self.sheet_names = tuple(sheet_names)
        given = options.header_row
        self.header_row = likely_header(sheet.rows)[0] if given is None else given
        if self.header_row > len(sheet.rows) and given:
            raise InputError(f"it has no row {given} to take the header from")
        self.first_row = self.header_row
        self.headers = self._headers()
        self.columns: dict[ColumnField, int] = {}
        self.candidates: dict[ColumnField, list[int]] = {}
        self._recognise_columns()
        self._given = options.columns
        self._settle_by_content()

    def apply_given_columns(self) -> None:
        given = {field: self._index_of(column) for field, column in self._given.items()}
        kept = {
            field: at
            for field, at in self.columns.items()
            if field not in given and at not in given.values()
        }
        self.columns = kept | {field: at for field, at in given.items() if at is not None}
        self.candidates = {f: ats for f, ats in self.candidates.items() if f not in given}

    def has(self, *fields: ColumnField) -> bool:
        """Whether any of these has a column."""
        return any(field in self.columns for field in fields)

    def title(self, field: ColumnField) -> str:
        return self._title_at(self.columns[field])

    def unit(self, field: ColumnField) -> str | None:
        return meaning(self.headers[self.columns[field]]).unit if self.has(field) else None

    def layout(self, missing: Sequence[ColumnField] = ()) -> TableLayout:
        width = len(self.headers)
        samples = [row for row in self.sheet.rows[self.first_row :][:200] if any(row)]
        return TableLayout(
            sheets=self.sheet_names,
            sheet=self.sheet.name,
            header_row=self.header_row,
            headers=tuple(header[:80] for header in self.headers),
            sample_rows=tuple(
                tuple(cell[:80] for cell in (row + [""] * width)[:width])
                for row in samples[:SAMPLE_ROWS]
            ),
            columns={f: at + 1 for f, at in self.columns.items() if f not in self.candidates},
            candidates={f: tuple(at + 1 for at in ats) for f, ats in self.candidates.items()},
            missing=tuple(missing),
        )

    def error(self, cause: str, missing: Sequence[ColumnField] = ()) -> TableError:
        return TableError(cause, layout=self.layout(missing), place=f"row {self.header_row or 1}")

    def require_unambiguous(self, fields: Sequence[ColumnField]) -> None:
        for field in fields:
            if field in self.candidates:
                titles = " or ".join(map(self._title_at, self.candidates[field]))
                raise self.error(f"{field} could be {titles}. Say which column it is")

    def rows(self, notices: Notices) -> Iterator[Row]:
        """Without blank rows, totals, notes and repeats of the header."""
        body = self.sheet.rows[self.first_row :]
        header = self.sheet.rows[self.header_row - 1] if self.header_row else None
        width = len(self.headers)
        columns = list(self.columns.items())
        for number, row in enumerate(body, start=self.first_row + 1):
            if not any(row) or row == header:
                continue
            row = row + [""] * (width - len(row))
            cells = {field: text for field, at in columns if row[at] and (text := plain(row[at]))}
            is_box = NUMBER.fullmatch(cells.get("container", ""))
            if not is_box and self._is_remark(row, cells):
                text = quoted(" ".join(filter(None, row)))
                notices.add("skipped_row", f"{text} is not a box, and was skipped", f"row {number}")
                continue
            self._require_whole(number, body)
            yield Row(number, cells)

    def _is_remark(self, row: list[str], cells: dict[ColumnField, str]) -> bool:
        if any(TOTAL.match(cell) for cell in row[:3] + list(cells.values()) if cell):
            return len(cells.keys() & {"container", "discharge_port", "size_type", "type"}) < 3
        if sum(map(bool, row)) == 1:
            return not re.fullmatch(r"[A-Z]{0,4} ?\d+|[A-Z]{3}U", cells.get("container", ""))
        # A sum may have no label, or one such as "12 containers".
        is_label = " " in cells.get("container", " ")
        return is_label and cells.keys() <= {"container", "weight", "vgm", "quantity"}

    def _require_whole(self, number: int, body: list[list[str]]) -> None:
        row, width = self.sheet.rows[number - 1], len(self.headers)
        if any(row[width:]) and width < HEADER_SEARCH_COLUMNS:
            raise InputError(
                f"it has {len(row)} cells under {width} headers. A value that holds the "
                "separator, such as a decimal comma, needs quotation marks",
                place=f"row {number}",
            )
        if number == len(self.sheet.rows) and self.sheet.ends_abruptly and len(row) < width:
            others = [len(other) for other in body[:-1] if sum(map(bool, other)) > 1]
            if others and len(row) < min(others):
                raise InputError("the file is cut off in this row", place=f"row {number}")

    def _headers(self) -> list[str]:
        rows = self.sheet.rows
        if not self.header_row or not rows:
            return [""] * min(max(map(len, rows), default=0), HEADER_SEARCH_COLUMNS)
        headers = [plain(cell) for cell in rows[self.header_row - 1][:HEADER_SEARCH_COLUMNS]]
        below = rows[self.header_row] if self.header_row < len(rows) else []
        words = [word for cell in below if (word := cell.strip("()[]°.-– ").lower())]
        if any(below) and all(word in UNITS or word in ("ft", "in") for word in words):
            self.first_row += 1
            units = below + [""] * len(headers)
            return [f"{name} {unit}".strip() for name, unit in zip(headers, units, strict=False)]
        return headers

    def _recognise_columns(self) -> None:
        ranked: dict[ColumnField, list[tuple[int, int]]] = {}
        for at, header in enumerate(self.headers):
            for field, rank in meaning(header).ranks.items():
                ranked.setdefault(field, []).append((rank, at))
        for field, found in ranked.items():
            filled = found if len(found) == 1 else [x for x in found if self._sample(x[1], None)]
            filled = filled or [min(found)]
            best = [at for rank, at in filled if rank == min(filled)[0]]
            self.columns[field] = best[0]
            if any(self._sample(at, None) != self._sample(best[0], None) for at in best[1:]):
                self.candidates[field] = best

    def _settle_by_content(self) -> None:
        """Some names mean different things in different lists, and the cells tell which."""
        for at in self.candidates.get("container", [self.columns.get("container", -1)]):
            if at >= 0 and self._mostly(at, r"(?i)kgs?|t|mt|lbs?"):
                self._reassign("container", "weight_unit", at)
        numbered = [at for at in range(len(self.headers)) if self._mostly(at, NUMBER.pattern)]
        if len(numbered) == 1 and self.columns.get("container") not in numbered:
            self.columns["container"] = numbered[0]
        if numbered == [self.columns.get("container")]:
            self.candidates.pop("container", None)
        if self.has("type") and self.columns["type"] == self.columns.get("container"):
            del self.columns["type"]
        for field, other, pattern in OTHER_MEANINGS:
            if field in self.columns and self._mostly(self.columns[field], pattern):
                self._reassign(field, other, self.columns[field])

    def _reassign(self, field: ColumnField, other: ColumnField | None, at: int) -> None:
        rest = [index for index in self.candidates.pop(field, []) if index != at]
        self.columns.pop(field, None)
        if rest:
            self.columns[field] = rest[0]
        if len(rest) > 1:
            self.candidates[field] = rest
        if other:
            self.columns.setdefault(other, at)

    def _sample(self, at: int, rows: int | None) -> list[str]:
        body = self.sheet.rows[self.first_row : rows and self.first_row + rows]
        return [row[at] for row in body if at < len(row) and row[at]]

    def _mostly(self, at: int, pattern: str) -> bool:
        cells = self._sample(at, rows=50)
        return sum(bool(re.fullmatch(pattern, cell[:80])) for cell in cells) > len(cells) / 2

    def _title_at(self, at: int) -> str:
        return f"column {at + 1}" + (f" ({quoted(self.headers[at])})" if self.headers[at] else "")

    def _index_of(self, column: int | str | None) -> int | None:
        if column is None:
            return None
        if isinstance(column, int):
            found = [column - 1] if column <= len(self.headers) else []
        else:
            wanted = plain(column).casefold()
            found = [at for at, header in enumerate(self.headers) if header.casefold() == wanted]
        if len(found) != 1:
            problem = "more than one" if found else "no"
            raise self.error(f"it has {problem} column {quoted(column)}")
        return found[0]
