"""Read the rows of one table of a load list."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter

from baywise.errors import InputError
from baywise.formats.cargo.identity import PLACEHOLDER, container_number, port_code
from baywise.formats.cargo.manifest import slot_code
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField, ReadOptions
from baywise.formats.tables.cells.details import Cells, Details
from baywise.formats.tables.cells.hazards import read_hazards
from baywise.formats.tables.cells.overhangs import Overhangs
from baywise.formats.tables.cells.remarks import Remarks
from baywise.formats.tables.cells.requests import read_requests
from baywise.formats.tables.cells.sizes import Sizes
from baywise.formats.tables.cells.standing import Priorities, Standing
from baywise.formats.tables.cells.temperatures import Temperatures
from baywise.formats.tables.cells.weights import FIELDS as WEIGHT_FIELDS
from baywise.formats.tables.cells.weights import Weights
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.numbers import measure_or_none
from baywise.formats.tables.review import CellError, Review
from baywise.formats.tables.words import ERROR_VALUE, NOT_AVAILABLE
from baywise.model import make_slot

SLOT_PARTS: tuple[ColumnField, ...] = ("bay", "row", "tier")
YARD_ONLY: tuple[ColumnField, ...] = ("yard_position", "block", *SLOT_PARTS)
OWN_TO_A_ROW = frozenset(["container", "quantity", "slot", *WEIGHT_FIELDS, *YARD_ONLY])
UNCHECKED = frozenset([*YARD_ONLY, "tare", "cargo_weight", "max_gross"])


@dataclass(slots=True)
class Entry:
    """What one row says."""

    table: Table
    row: Row
    number: str | None
    weight_kg: float | None
    weight_verified: bool
    count: int
    slot: str | None
    details: Details
    """Shared by the rows that say the same, so never changed."""


class EntryReader:
    def __init__(
        self, table: Table, rows: Sequence[Row], options: ReadOptions, review: Review
    ) -> None:
        self.table, self.rows, self.review = table, rows, review
        self.cancelled: list[Row] = []
        self._errors: dict[int, CellError] = {}
        self._show_failed_cells()
        self._counts = self._quantities() if table.has("quantity") else {}
        self._weights = Weights(table, rows, self._counts, options.weight_unit, review)
        self._sizes = Sizes(table, rows)
        self._standing = Standing(table, rows, self._weights.kg)
        self._priorities = Priorities(table, rows)
        self._temperatures = Temperatures(table, rows, options.temperature_unit)
        self._overhangs = Overhangs(table, rows)
        self._remarks = Remarks(table, rows, self._temperatures, self._overhangs)
        self._has_slots = options.kind != "load_list" and (table.has("slot") or self._is_stow())

    def entries(self) -> Iterator[Entry]:
        table, review, weights = self.table, self.review, self._weights
        shared = [at for f in table.columns.keys() - OWN_TO_A_ROW for at in table.all_of(f)]
        remarks = self._remarks.telling.items()
        key_of = itemgetter(*shared) if shared else len
        names = table.all_of("container")
        known: dict[object, Details] = {}
        for row in self.rows:
            number = row.number
            try:
                key = key_of(row.texts)
                if remarks:
                    key = key, *[found.get(row.texts[at]) for at, found in remarks]
                details = known.get(key) if number not in self._errors else None
                if details is None:
                    events = review.events
                    if (details := self._details(row)) is None:
                        continue
                    if review.events == events:
                        known[key] = details
                if number in weights.errors:
                    raise weights.errors[number]
                name = row.texts[names[0]] if len(names) == 1 else table.text(row, "container")
                entry = Entry(
                    table,
                    row,
                    container_number(name),
                    weights.kg.get(number),
                    number in weights.verified,
                    self._counts.get(number, 1),
                    self._slot(row) if self._has_slots else None,
                    details,
                )
            except InputError as error:
                review.refuse_for(number, self._errors.get(number, error))
                continue
            if weights.has_rivals and entry.weight_kg:
                weights.compare(number, entry.number or "this box")
            yield entry

    def _details(self, row: Row) -> Details | None:
        """None for a box that is cancelled. Such a row need not be whole."""
        cells, details = Cells(self.table, row, self.review), Details()
        cancelling = self._standing.read(cells, details)
        try:
            if not cancelling or row.number in self.review.kept:
                self._read(cells, details)
                cancelling = self._remarks.read(cells, details)
        except InputError:
            cancelling = self._remarks.read(cells, Details())
            if not cancelling or row.number in self.review.kept:
                raise
        if cancelling and row.number not in self.review.kept:
            del self.review.fates[row.number]
            reason = f"{cells.name} is marked {quoted(cancelling)}, and was left out"
            self.review.set_aside(row.number, reason, "left_out")
            self.cancelled.append(row)
            return None
        return details

    def _read(self, cells: Cells, details: Details) -> None:
        if error := self._errors.get(cells.row.number):
            raise error
        self._sizes.read(cells, details)
        details.discharge_port = _port(cells, "discharge_port")
        details.load_port = _port(cells, "load_port")
        details.operator = cells.text("operator") or None
        self._priorities.read(cells, details)
        self._temperatures.read(cells, details)
        read_hazards(cells, details, self._temperatures)
        self._overhangs.read(cells, details)
        read_requests(cells, details)

    def _show_failed_cells(self) -> None:
        table, sheet = self.table, self.table.sheet
        fields = table.columns.keys() - UNCHECKED
        for at in sorted({at for field in fields for at in table.all_of(field)}):
            texts = table.values(self.rows, at)
            failed = {x for x in texts if x[:1] in "#=E" and ERROR_VALUE.fullmatch(x)}
            for row in (row for row in self.rows if row.texts[at] in failed) if failed else ():
                text, address = row.texts[at], sheet.address(row.number, at)
                # A look-up that finds nothing is how some lists say that a box has no such thing.
                if NOT_AVAILABLE.fullmatch(text):
                    message = f"{address} shows the error {text}, and is taken as blank"
                    self.review.warn("error_value", message, (row.number, at))
                    continue
                cause = f"{address} shows the error {text}"
                if text.startswith("="):
                    cause = (
                        f"{address} holds the formula {quoted(text)} without its result. Open the "
                        "file in a spreadsheet and save it again"
                    )
                self._errors.setdefault(row.number, CellError(cause, at))

    def _quantities(self) -> dict[int, int]:
        """Beside a container number, a quantity counts packages and not boxes."""
        counts, table = {}, self.table
        for row in self.rows:
            name, text = table.text(row, "container"), table.text(row, "quantity")
            if not text or not PLACEHOLDER.fullmatch(name.upper()):
                continue
            found = measure_or_none(re.sub(r"(?i)\s*x$", "", text))
            if found is None or found.unit or found.value < 0 or found.value % 1:
                error = CellError(
                    f"{quoted(text)} is not a number of boxes", table.columns["quantity"]
                )
                self._errors.setdefault(row.number, error)
            else:
                counts[row.number] = round(found.value * (1000 if found.or_thousands else 1))
        require_at_most(sum(counts.values()), MAX_BOXES, "boxes")
        return counts

    def _is_stow(self) -> bool:
        """A ship's tiers are even, and a yard's start at 1."""
        table = self.table
        if table.has("block") or not all(map(table.has, SLOT_PARTS)):
            return False
        tiers = {table.text(row, "tier") for row in self.rows} - {""}
        return bool(tiers) and all(re.fullmatch(r"[0-9]?[02468]", tier) for tier in tiers)

    def _slot(self, row: Row) -> str | None:
        fields: tuple[ColumnField, ...] = ("slot",) if self.table.has("slot") else SLOT_PARTS
        text = "-".join(filter(None, (self.table.text(row, field) for field in fields)))
        if parts := re.fullmatch(r"([0-9]{1,3})[\s./-]([0-9]{1,2})[\s./-]([0-9]{1,2})", text):
            return slot_code(make_slot(*map(int, parts.groups())))
        try:
            return slot_code(text)
        except InputError as error:
            raise Cells(self.table, row, self.review).error(error.cause, *fields) from None


def _port(cells: Cells, field: ColumnField) -> str | None:
    text = cells.text(field)
    if not text or (not text.isdecimal() and PLACEHOLDER.fullmatch(text.upper())):
        return None
    try:
        return port_code(text)
    except InputError as error:
        raise cells.error(error.cause, field) from None
