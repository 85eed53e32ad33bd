"""Choose the sheet, tell what it lists, and read it."""

from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located, quoted
from baywise.formats.options import ColumnField, ReadOptions, TableError
from baywise.formats.tables.load_list import missing_cargo_fields, read_load_list
from baywise.formats.tables.sheet import Sheet
from baywise.formats.tables.table import Table
from baywise.formats.tables.yard_list import PARTS, has_positions, read_yard

WORDS = {
    "container": "the container number",
    "size_type": "the size and type",
    "weight": "the weight",
    "discharge_port": "the discharge port",
    "yard_position": "the yard position (in one column, or as block, bay, row and tier)",
}


def read_table(
    name: str, sheets: Sequence[Sheet], options: ReadOptions, notices: Notices
) -> Document:
    table = _chosen_table(sheets, options)
    try:
        with located(file=name):
            return _document(name, table, options, notices)
    except InputError as error:
        place = error.place
        if len(sheets) > 1:
            place = ", ".join(filter(None, (f"sheet {table.sheet.name}", place)))
        layout = error.layout if isinstance(error, TableError) else table.layout()
        raise TableError(error.cause, layout=layout, file=name, place=place) from None


def _document(name: str, table: Table, options: ReadOptions, notices: Notices) -> Document:
    table.apply_given_columns()
    if options.kind == "yard" and table.has("slot") and not has_positions(table):
        table.columns["yard_position"] = table.columns.pop("slot")
    if missing := _missing(table, options):
        if len(table.headers) < 2:
            raise InputError(
                "it is not a format that Baywise reads: BAPLIE, COPRAR, a table with a header "
                "row, Baywise's JSON or the benchmark's text"
            )
        headers = ", ".join(quoted(header) for header in table.headers[:30] if header)
        needed = " or ".join(WORDS[field] for field in missing)
        raise table.error(
            f"no column was recognised as {needed}. The headers are {headers or 'blank'}. "
            "Rename the columns, or say which is which",
            missing,
        )
    if not _is_yard(table, options):
        return read_load_list(name, table, options, notices)
    yard = read_yard(name, table, table.rows(notices), options, notices)
    if not yard.bays:
        notices.add("empty", "it lists no boxes")
    return Document(
        name=name,
        kind="yard",
        format=table.sheet.format,
        yard=yard,
        box_count=sum(not box.startswith("UNLISTED-") for box in yard.positions),
        layout=table.layout(),
    )


def _is_yard(table: Table, options: ReadOptions) -> bool:
    if options.kind:
        return options.kind == "yard"
    lacking = len(missing_cargo_fields(table))
    return bool(lacking and has_positions(table)) or (lacking == 3 and table.has(*PARTS))


def _missing(table: Table, options: ReadOptions) -> list[ColumnField]:
    if not _is_yard(table, options):
        return missing_cargo_fields(table)
    needed: dict[ColumnField, bool] = {
        "container": table.has("container"),
        "yard_position": has_positions(table),
    }
    return [field for field, present in needed.items() if not present]


def _chosen_table(sheets: Sequence[Sheet], options: ReadOptions) -> Table:
    names = [sheet.name for sheet in sheets if sheet.name]
    if options.sheet and names:
        sheets = [s for s in sheets if (s.name or "").casefold() == options.sheet.casefold()]
        if not sheets:
            raise InputError(f"it has no sheet {quoted(options.sheet)}, only {', '.join(names)}")
    tables = [Table(sheet, options, names) for sheet in sheets if any(map(any, sheet.rows))]
    if not tables:
        raise InputError("it is empty")
    usable = [table for table in tables if not _missing(table, options)]
    # A summary by port and type has the same headers as a list, but no container numbers.
    usable = [table for table in usable if table.has("container")] or usable
    if len(usable) > 1:
        listing = ", ".join(quoted(table.sheet.name) for table in usable)
        cause = f"more than one sheet lists boxes: {listing}. Say which to read"
        raise TableError(cause, layout=usable[0].layout())
    return usable[0] if usable else max(tables, key=lambda table: len(table.columns))
