"""A load list: one box a row."""

from baywise.errors import InputError
from baywise.formats.cargo.manifest import Manifest, slot_code
from baywise.formats.document import Document
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located, quoted
from baywise.formats.options import ColumnField, ReadOptions
from baywise.formats.tables.cargo_rows import CargoRows
from baywise.formats.tables.numbers import measure
from baywise.formats.tables.table import Row, Table
from baywise.formats.tables.weights import weights_kg
from baywise.formats.tables.yard_list import YARD_FIELDS, has_positions, read_yard
from baywise.model import Yard

NEEDED: dict[ColumnField, tuple[ColumnField, ...]] = {
    "size_type": ("size_type", "length", "type"),
    "weight": ("weight", "vgm"),
    "discharge_port": ("discharge_port",),
}


def missing_cargo_fields(table: Table) -> list[ColumnField]:
    return [field for field, any_of in NEEDED.items() if not table.has(*any_of)]


def read_load_list(name: str, table: Table, options: ReadOptions, notices: Notices) -> Document:
    if options.kind == "load_list":
        table.columns.pop("slot", None)
        table.candidates.pop("slot", None)
    table.require_unambiguous([f for f in table.candidates if f not in YARD_FIELDS[1:]])
    rows = list(table.rows(notices))
    require_at_most(len(rows), MAX_BOXES, "boxes")
    _warn_of_columns(table, notices)
    weights = weights_kg(table, rows, options, notices)
    manifest = Manifest(notices)
    cargo = CargoRows(table, rows, options, manifest)
    for row in rows:
        with located(row.place):
            draft = cargo.draft(row, weights.get(row.number))
            slot = slot_code(row.cells["slot"]) if "slot" in row.cells else None
            for _ in range(_quantity(row, draft.number)):
                manifest.add(draft, row.place, slot)
    if not rows:
        notices.add("empty", "it lists no boxes")
    return Document(
        name=name,
        format=table.sheet.format,
        yard=_own_yard(name, table, rows, options, notices),
        layout=table.layout(),
        **manifest.document_fields(),
    )


def _quantity(row: Row, number: str | None) -> int:
    """Beside a container number, a quantity counts packages and not boxes."""
    if number or "quantity" not in row.cells:
        return 1
    count = measure(row.cells["quantity"], "quantity").value
    if count < 0 or count % 1:
        raise InputError(f"{quoted(row.cells['quantity'])} is not a number of boxes")
    require_at_most(int(count), MAX_BOXES, "boxes")
    return int(count)


def _warn_of_columns(table: Table, notices: Notices) -> None:
    place = f"row {table.header_row or 1}"
    unread = [h for at, h in enumerate(table.headers) if h and at not in table.columns.values()]
    if unread:
        listing = ", ".join(map(quoted, unread[:30]))
        notices.add("unread_columns", f"these columns were not read: {listing}", place)


def _own_yard(
    name: str, table: Table, rows: list[Row], options: ReadOptions, notices: Notices
) -> Yard | None:
    """A bay, row and tier without a block may as well be the ship's, so they are left alone."""
    if not (
        has_positions(table) and table.has("container") and table.has("block", "yard_position")
    ):
        return None
    try:
        return read_yard(name, table, rows, options, notices)
    except InputError as error:
        notices.add("yard", f"its yard positions were not read: {error.cause}", error.place)
        return None
