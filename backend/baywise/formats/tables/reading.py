"""Choose the sheet, tell what it lists, and read it."""

from collections.abc import Sequence
from typing import Any

from baywise.errors import InputError
from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located, quoted
from baywise.formats.options import ColumnField, ReadOptions, TableError, TableLayout
from baywise.formats.tables.cells.positions import PARTS
from baywise.formats.tables.layout.header_rows import sections_of
from baywise.formats.tables.layout.table import Table
from baywise.formats.tables.layout.value_kinds import is_box_weight, is_locode, mostly
from baywise.formats.tables.load_list import read_load_list
from baywise.formats.tables.memory import KnownLayouts, described, recall, signature
from baywise.formats.tables.review import Review
from baywise.formats.tables.sheet import Sheet, joined
from baywise.formats.tables.updates import given_fields
from baywise.formats.tables.words import BOX_NUMBER
from baywise.formats.tables.yard_list import has_positions, read_yard_list

ALL_SHEETS = "*"
SAMPLE_ROWS = 8
WORDS = {
    "container": "the container number",
    "size_type": "the size and type",
    "weight": "the weight",
    "discharge_port": "the discharge port",
    "yard_position": "the yard position (in one column, or as block, bay, row and tier)",
}
LOOKS_LIKE = {"weight": is_box_weight, "discharge_port": is_locode}


def read_table(
    name: str,
    sheets: Sequence[Sheet],
    options: ReadOptions,
    notices: Notices,
    known: KnownLayouts | None = None,
) -> Document:
    recalled = recall(sheets, options, known or {})
    said, options = options, recalled.options if recalled else options
    if recalled:
        message = f"it is read as this layout was before: {described(recalled.remembered)}"
        notices.add("remembered", message)
    names = tuple(sheet.name for sheet in sheets if sheet.name)
    sheet, rivals = _chosen_sheet(sheets, options, notices)
    review = Review(sheet, options.answers, notices)
    main = None

    def layout() -> TableLayout:
        table = main or _main(_tables(sheet, options.replace(header_row=None)), options)
        found = _layout(table, options, review)
        return found.replace(sheets=names, remembered=recalled is not None)

    try:
        with located(file=name):
            if rivals:
                raise InputError(
                    f"more than one sheet lists boxes: {', '.join(map(quoted, rivals))}. Say which "
                    f"to read, or to read them all (--sheet NAME, or --sheet '{ALL_SHEETS}')"
                )
            review.apply_mends()
            tables = _tables(sheet, options)
            main = _main(tables, options)
            _apply_given_columns(tables, main, options)
            fields = _fields(name, tables, main, options, review)
            review.conclude()
    except InputError as error:
        place = error.place
        if len(sheets) > 1 and sheet.name and not rivals:
            place = ", ".join(filter(None, (f"sheet {sheet.name}", place)))
        raise TableError(error.cause, layout=layout(), file=name, place=place) from None
    for key in review.unused_answers(said.answers):
        notices.add("answer", f"it raises no question {quoted(key)}, so that answer is not used")
    return Document(name=name, format=sheet.format, layout=layout(), **fields)


def _fields(
    name: str, tables: Sequence[Table], main: Table, options: ReadOptions, review: Review
) -> dict[str, Any]:
    for table in tables:
        if options.kind == "yard" and table.has("slot") and not has_positions(table):
            table.columns["yard_position"] = table.columns.pop("slot")
    if missing := _missing(main, options):
        raise _lack(main, missing)
    for spot, aside in review.sheet.looks.asides.items():
        if spot[0]:
            review.warn("cell", f"{review.sheet.address(*spot)} {aside}", spot)
    read = read_yard_list if _is_yard(main, options) else read_load_list
    return read(name, tables, main, options, review)


def _lack(table: Table, missing: Sequence[ColumnField]) -> InputError:
    if len(table.headers) < 2:
        return InputError(
            "it is not a format that Baywise reads: BAPLIE, COPRAR, a table with a header "
            "row, Baywise's JSON or the benchmark's text"
        )
    headers = ", ".join(quoted(header) for header in table.headers[:30] if header)
    flags = []
    for field in missing:
        test = LOOKS_LIKE.get(field)
        fitting = [at + 1 for at in table.unread() if test and mostly(test, table.sample(at))]
        flags.append(f"--column {field}={'|'.join(map(str, fitting)) or 'N'}")
    return table.error(
        f"no column was recognised as {' or '.join(WORDS[field] for field in missing)}. The "
        f"headers are {headers or 'blank'}. Rename the columns, or say which is which "
        f"({' '.join(flags)})"
    )


def _tables(sheet: Sheet, options: ReadOptions) -> list[Table]:
    return [Table(sheet, section) for section in sections_of(sheet, options.header_row)]


def _main(tables: Sequence[Table], options: ReadOptions) -> Table:
    """The table that tells what the sheet is, and that the planner maps."""
    if options.header_row is not None:
        return tables[0]
    usable = [table for table in tables if not _missing(table, options)]
    if options.kind == "update":
        usable = [table for table in usable if not table.missing_cargo_fields()] or usable
    # A summary by port and type has the same headers as a list, but no container numbers.
    numbered = [table for table in usable or tables if table.has("container")]
    if usable and (numbered or not any(table.has("container") for table in tables)):
        return (numbered or usable)[0]
    return max([t for t in tables if t.has("container")] or tables, key=lambda t: len(t.columns))


def _apply_given_columns(tables: Sequence[Table], main: Table, options: ReadOptions) -> None:
    """The other tables take the mapping of the headers that they share."""
    given = {f: None if c is None else main.index_of(c) for f, c in options.columns.items()}
    for table in tables:
        if table.headers == main.headers:
            table.apply_given(given)
            continue
        headers = {field: at if at is None else main.headers[at] for field, at in given.items()}
        table.apply_given(
            {
                field: table.headers.index(header) if header else None
                for field, header in headers.items()
                if header is None or (header and header in table.headers)
            }
        )


def _is_yard(table: Table, options: ReadOptions) -> bool:
    if options.kind and options.kind != "update":
        return options.kind == "yard"
    lacking = len(table.missing_cargo_fields())
    return bool(lacking and has_positions(table)) or (lacking == 3 and table.has(*PARTS))


def _missing(table: Table, options: ReadOptions) -> list[ColumnField]:
    if not _is_yard(table, options):
        gives_any = given_fields(table) or table.has("status") or not table.header_row
        is_update = options.kind == "update" and table.has("container") and gives_any
        return [] if is_update else table.missing_cargo_fields()
    needed: dict[ColumnField, bool] = {
        "container": table.has("container"),
        "yard_position": has_positions(table),
    }
    return [field for field, present in needed.items() if not present]


def _chosen_sheet(
    sheets: Sequence[Sheet], options: ReadOptions, notices: Notices
) -> tuple[Sheet, list[str | None]]:
    """Also the sheets to choose from, where more than one would do."""
    names = [sheet.name for sheet in sheets if sheet.name]
    if options.sheet and options.sheet != ALL_SHEETS and names:
        sheets = [s for s in sheets if (s.name or "").casefold() == options.sheet.casefold()]
        if not sheets:
            raise InputError(f"it has no sheet {quoted(options.sheet)}, only {', '.join(names)}")
    sheets = [sheet for sheet in sheets if any(map(any, sheet.rows))]
    if not sheets:
        raise InputError("it is empty")
    if len(sheets) == 1:
        return sheets[0], []
    plain = options.replace(header_row=None)
    tables = [_main(_tables(sheet, plain), plain) for sheet in sheets]
    usable = [table for table in tables if not _missing(table, options)]
    usable = [table for table in usable if table.has("container")] or usable
    best = usable[0] if usable else max(tables, key=lambda t: (t.has("container"), len(t.columns)))
    chosen = [table.sheet.name for table in usable or [best]]
    others = [s for s in sheets if s.name not in chosen and _names_boxes(s)]
    if options.sheet == ALL_SHEETS:
        return joined([s for s in sheets if s.name in chosen or s in others]), []
    for other in others:
        message = f"the sheet {quoted(other.name)} names boxes too, but is not read"
        notices.add("sheet", f"{message}. To add what it says, read all sheets (--sheet '*')")
    return best.sheet, chosen if chosen[1:] else []


def _names_boxes(sheet: Sheet) -> bool:
    return any(BOX_NUMBER.fullmatch(cell) for row in sheet.rows[:1000] for cell in row)


def _layout(table: Table, options: ReadOptions, review: Review) -> TableLayout:
    width, start = len(table.headers), table.section.body.start - 1
    samples = [row for row in table.sheet.rows[start : start + 200] if any(row)]
    is_sorted = bool(review.fates)
    return TableLayout(
        sheet=ALL_SHEETS if table.sheet.parts else table.sheet.name,
        header_row=table.header_row,
        headers=tuple(header[:80] for header in table.headers),
        sample_rows=tuple(
            tuple(cell[:80] for cell in (row + [""] * width)[:width])
            for row in samples[:SAMPLE_ROWS]
        ),
        columns={f: at + 1 for f, at in table.columns.items() if f not in table.candidates},
        more_columns={f: tuple(at + 1 for at in ats) for f, ats in table.spares.items()},
        candidates={f: tuple(at + 1 for at in ats) for f, ats in table.candidates.items()},
        missing=tuple(_missing(table, options)),
        questions=review.questions(),
        rows=review.shown_rows(),
        tally=review.tally() if is_sorted and review.is_concluded else None,
        signature=signature(table.sheet, table.header_row),
        options=options,
    )
