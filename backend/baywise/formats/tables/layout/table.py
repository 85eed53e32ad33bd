"""One table of a sheet, with its columns mapped to fields."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.cargo.identity import plain
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField
from baywise.formats.tables.cells.status import fullness
from baywise.formats.tables.headers import LOOSE, meaning
from baywise.formats.tables.layout.header_rows import Section
from baywise.formats.tables.layout.value_kinds import is_locode, is_size_code, mostly
from baywise.formats.tables.sheet import Sheet, Spot, column_letters
from baywise.formats.tables.words import BOX_NUMBER, NOTHING, is_no, is_yes

SAMPLE_ROWS = 50
SIZE_FIELDS: tuple[ColumnField, ...] = ("size_type", "length", "type")
NEEDED: dict[ColumnField, tuple[ColumnField, ...]] = {
    "size_type": SIZE_FIELDS,
    "weight": ("weight", "vgm"),
    "discharge_port": ("discharge_port",),
}
ADDED_UP: frozenset[ColumnField] = frozenset(
    ["size_type", "imdg_class", "dangerous", "subsidiary_risk", "un_number", "handling", "status"]
)
"""Where several columns name one of these, all of them are read."""
OTHER_MEANINGS: tuple[tuple[ColumnField, ColumnField | None, str], ...] = (
    ("container", "weight_unit", r"(?i)kgs?|t|mt|lbs?"),
    ("weight_unit", "temperature_unit", r"(?i)\W*(c|f|cel|fah)"),
    ("weight_unit", "overhang_unit", r"(?i)[cm]?m|in(ch)?|ft"),
    ("weight_unit", "quantity", r"\d{1,4}"),
    ("yard_position", "slot", r"\d{5,7}"),
    ("slot", "yard_position", r"[A-Za-z]\w*([\s./-]+\w+){2,5}"),
    ("slot", "handling", r"[^\d]+"),
    ("handling", "slot", r"\d{5,7}"),
    ("imdg_class", None, r"\d{7}"),
    ("dangerous", None, r"\d{7}"),
    ("temperature_unit", None, r"(?i)(?!\W*(c|f|cel|fah|celsius|fahrenheit)$).*"),
)
"""A field, what its column is instead, and the cells that show it. IMO may be the ship's number."""


class Row(NamedTuple):
    number: int
    texts: list[str]
    """By column, and as wide as the header."""


class Table:
    """Columns are indices from 0 here, and numbers from 1 wherever a user sees them."""

    def __init__(self, sheet: Sheet, section: Section) -> None:
        self.sheet = sheet
        self.section = section
        self.headers = section.headers
        self.header_row = section.header_row
        self.columns: dict[ColumnField, int] = {}
        self.spares: dict[ColumnField, list[int]] = {}
        """Further columns of a field."""
        self.candidates: dict[ColumnField, list[int]] = {}
        self.settled: set[int] = set()
        """The columns that need no second look, such as those that the planner has mapped."""
        self._values: dict[int, dict[str, None]] = {}
        self._recognise_headers()
        self._settle_by_values()

    def has(self, *fields: ColumnField) -> bool:
        """Whether any of these has a column."""
        return any(field in self.columns for field in fields)

    def missing_cargo_fields(self) -> list[ColumnField]:
        is_summed = self.has("tare") and self.has("cargo_weight")
        lacking = [field for field, any_of in NEEDED.items() if not self.has(*any_of)]
        return [field for field in lacking if not (field == "weight" and is_summed)]

    def all_of(self, field: ColumnField) -> list[int]:
        return [self.columns[field], *self.spares.get(field, ())] if field in self.columns else []

    def unread(self) -> list[int]:
        read = {at for field in self.columns for at in self.all_of(field)}
        return [at for at in self.section.columns if at not in read]

    def add(self, field: ColumnField, at: int) -> None:
        if self.columns.setdefault(field, at) != at and at not in self.spares.get(field, ()):
            self.spares.setdefault(field, []).append(at)

    def remove(self, field: ColumnField) -> None:
        for mapping in (self.columns, self.spares, self.candidates):
            mapping.pop(field, None)

    def text(self, row: Row, field: ColumnField) -> str:
        """The first of the field's cells that says anything."""
        for at in self.all_of(field):
            if row.texts[at].upper() not in NOTHING:
                return row.texts[at]
        return ""

    def values(self, rows: Sequence[Row], at: int) -> dict[str, None]:
        """The different texts of a column in the table's rows of boxes, in their order."""
        if at not in self._values:
            self._values[at] = dict.fromkeys([row.texts[at] for row in rows])
        return self._values[at]

    def title(self, at: int) -> str:
        header = f" ({quoted(self.headers[at])})" if self.headers[at] else ""
        return f"column {column_letters(at)}{header}"

    def label(self, at: int) -> str:
        """For the key of a question."""
        is_own = self.headers[at] and self.headers.count(self.headers[at]) == 1
        return self.headers[at] if is_own else column_letters(at)

    def unit(self, at: int) -> str | None:
        return meaning(self.headers[at]).unit

    def head(self, at: int) -> Spot:
        return self.header_row or 1, at

    def error(self, cause: str) -> InputError:
        return InputError(cause, place=self.sheet.place(self.header_row or 1))

    def apply_given(self, given: Mapping[ColumnField, int | None]) -> None:
        for field, at in given.items():
            self.settled.update(self.all_of(field) if at is None else [at])
            self.remove(field)
        for field in list(self.columns):
            kept = [at for at in self.all_of(field) if at not in given.values()]
            if kept != self.all_of(field):
                self.remove(field)
                for at in kept:
                    self.add(field, at)
        self.columns |= {field: at for field, at in given.items() if at is not None}

    def index_of(self, column: int | str) -> int:
        if isinstance(column, int):
            found = [column - 1] if column <= len(self.headers) else []
        else:
            wanted = plain(column).casefold()
            found = [at for at, header in enumerate(self.headers) if header.casefold() == wanted]
        if len(found) != 1:
            raise self.error(f"it has {'more than one' if found else 'no'} column {quoted(column)}")
        return found[0]

    def require_unambiguous(self, fields: Sequence[ColumnField]) -> None:
        for field in fields:
            if ats := self.candidates.get(field):
                titles = " or ".join(f"column {at + 1} ({quoted(self.headers[at])})" for at in ats)
                flag = f"--column {field}={'|'.join(str(at + 1) for at in ats)}"
                raise self.error(f"{field} could be {titles}. Say which column it is ({flag})")

    @cached_property
    def _body(self) -> list[list[str]]:
        body = self.section.body
        return self.sheet.rows[body.start - 1 : body.stop - 1]

    @cached_property
    def _first_rows(self) -> list[list[str]]:
        return [row for row in self._body[: 20 * SAMPLE_ROWS] if len({*row} - {""}) > 1]

    def sample(self, at: int) -> list[str]:
        cells = (row[at] for row in self._first_rows if at < len(row))
        return list(islice((cell for cell in cells if cell.upper() not in NOTHING), SAMPLE_ROWS))

    def _cells(self, at: int) -> list[str]:
        cells = (row[at] if at < len(row) else "" for row in self._body)
        return ["" if cell.upper() in NOTHING else cell for cell in cells]

    def _recognise_headers(self) -> None:
        ranked: dict[ColumnField, list[tuple[int, int]]] = {}
        for at, header in enumerate(self.headers):
            for field, rank in meaning(header).ranks.items():
                is_hidden = at in self.sheet.looks.hidden_columns
                ranked.setdefault(field, []).append((rank + is_hidden * 2 * LOOSE, at))
        for field, found in ranked.items():
            filled = found if len(found) == 1 else [x for x in found if any(self._cells(x[1]))]
            filled = sorted(filled or [min(found)])
            best = [at for rank, at in filled if rank == filled[0][0]]
            if field in ("imdg_class", "dangerous"):
                best = [at for rank, at in filled if rank < LOOSE] or best
            if field == "discharge_port":
                best = [at for at in best if mostly(is_locode, self.sample(at))] or best
            if field in ADDED_UP or not self._disagree(best):
                for at in best:
                    self.add(field, at)
            else:
                self.columns[field], self.candidates[field] = best[0], best

    def _disagree(self, ats: list[int]) -> bool:
        """Columns that only fill each other's gaps do not."""
        rows = zip(*map(self._cells, ats), strict=True) if ats[1:] else ()
        return any(len({*cells} - {""}) > 1 for cells in rows)

    def _settle_by_values(self) -> None:
        """Some names mean different things in different lists, and the cells tell which."""
        for field, other, pattern in OTHER_MEANINGS:
            self._reassign(field, other, re.compile(pattern).fullmatch)
        numbered = [at for at in self.section.columns if self._mostly(at, BOX_NUMBER.fullmatch)]
        if len(numbered) == 1:
            for field in [f for f, at in self.columns.items() if at == numbered[0]] + ["container"]:
                self.remove(field)
            self.columns["container"] = numbered[0]
        elif self.has("type") and self.columns["type"] == self.columns.get("container"):
            is_type = self._mostly(self.columns["type"], is_size_code)
            self.remove("container" if is_type else "type")
        if not self.has("full_empty"):
            self._reassign("status", "full_empty", lambda cell: fullness(cell) is not None)
        if len(self.all_of("imdg_class")) > 1:
            self._reassign("imdg_class", "dangerous", lambda cell: is_yes(cell) or is_no(cell), all)
        if "type" in self.candidates:
            self._reassign("type", "size_type", is_size_code)
        for at in self.unread():
            codes = [is_size_code(cell) for cell in self.sample(at)]
            if codes and 2 * sum(codes) >= len(codes):
                self.add("size_type", at)

    def _reassign(
        self,
        field: ColumnField,
        other: ColumnField | None,
        test: Callable[[str], object],
        whole: Callable[..., bool] | None = None,
    ) -> None:
        """Move the field's columns whose cells pass the test: most of them, or the `whole`."""
        ats, is_open = self.candidates.get(field, self.all_of(field)), field in self.candidates
        moved = [
            at
            for at in ats
            if (
                whole(map(test, filter(None, self._cells(at)))) if whole else self._mostly(at, test)
            )
        ]
        if not moved:
            return
        self.remove(field)
        rest = [at for at in ats if at not in moved]
        for at in rest[:1] if is_open else rest:
            self.add(field, at)
        if is_open and rest[1:]:
            self.candidates[field] = rest
        for at in moved:
            if other and (other in ADDED_UP or not self.has(other)):
                self.add(other, at)
            elif field == "imdg_class":
                self.settled.add(at)

    def _mostly(self, at: int | None, test: Callable[[str], object]) -> bool:
        return at is not None and mostly(test, self.sample(at))
