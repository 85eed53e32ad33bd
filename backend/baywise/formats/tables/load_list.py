"""A load list, a bay plan or an update, from the tables of a sheet."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from pydantic import ValidationError

from baywise.errors import InputError
from baywise.formats.cargo.draft import Draft
from baywise.formats.cargo.identity import container_number
from baywise.formats.cargo.manifest import Manifest
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.validation import input_error, quoted
from baywise.formats.options import ColumnField, ReadOptions
from baywise.formats.tables.cells.entries import Entry, EntryReader
from baywise.formats.tables.cells.positions import YARD_FIELDS
from baywise.formats.tables.layout.rows import RowSorter
from baywise.formats.tables.layout.table import NEEDED, Row, Table
from baywise.formats.tables.layout.totals import Listing, check_totals
from baywise.formats.tables.layout.two_way_columns import settle_two_way_columns
from baywise.formats.tables.layout.unnamed_columns import notice_columns
from baywise.formats.tables.repeats import joined_entries
from baywise.formats.tables.review import CellError, Review
from baywise.formats.tables.updates import given_fields, updates_of
from baywise.formats.tables.words import BOX_NUMBER, NOTHING
from baywise.formats.tables.yard_list import own_yard

LACKS: dict[ColumnField, str] = {
    "weight": "no weight",
    "discharge_port": "no discharge port",
    "size_type": "no size or type, so its length is not known",
}


def read_load_list(
    name: str, tables: Sequence[Table], main: Table, options: ReadOptions, review: Review
) -> dict[str, Any]:
    """The fields of its `Document`."""
    sorter = RowSorter(review, is_yard=False)
    titles = sorter.titles(tables, is_header_given=options.header_row is not None)
    entries: list[Entry] = []
    listings, withdrawn = [], {}
    for table in tables:
        if options.kind == "load_list":
            table.remove("slot")
        boxes, off, hidden, notes = sorter.sort(table)
        require_at_most(len(entries) + len(boxes), MAX_BOXES, "boxes")
        if table is not main and not _is_wanted(table, main, boxes, review):
            continue
        table.require_unambiguous([f for f in table.candidates if f not in YARD_FIELDS[1:]])
        settle_two_way_columns(table, boxes, review)
        notice_columns(table, boxes, review)
        _warn_of_the_unread(table, boxes, review)
        reader = EntryReader(table, boxes, options, review)
        entries += reader.entries()
        listings.append(Listing(table, [*boxes, *off, *hidden], notes))
        for row in (*off, *reader.cancelled):
            if BOX_NUMBER.fullmatch(text := table.text(row, "container")):
                withdrawn[container_number(text) or text] = review.sheet.place(row.number)
    check_totals(listings, titles, review)
    entries = joined_entries(entries, review)
    if not entries and not withdrawn:
        review.notices.add("empty", "it lists no boxes")
    if main.missing_cargo_fields():
        fields = updates_of(entries, review)
    else:
        fields = _boxes(entries, main, review)
        fields["yard"] = own_yard(name, listings, options, review)
    cancelled = {key: place for key, place in withdrawn.items() if key not in fields["found_at"]}
    return fields | {"cancelled": tuple(cancelled), "found_at": fields["found_at"] | cancelled}


def _is_wanted(table: Table, main: Table, rows: Sequence[Row], review: Review) -> bool:
    """Beside a list of numbered boxes, a table without numbers may be its summary."""
    is_whole = not table.missing_cargo_fields()
    if any(BOX_NUMBER.fullmatch(text) for row in rows for text in row.texts) or not rows:
        return True
    if is_whole and (table.has("container") or not main.has("container")):
        return True
    place = review.sheet.place(table.header_row)
    if is_whole or table.has("container"):
        text = f"the table under {place} has no container numbers, and may sum up the other rows"
        choices = {"skip": "It is a summary", "read": "It lists further boxes"}
        key = f"table {' '.join(filter(None, table.headers))}"
        if review.ask(key, text, choices, table.head(table.section.columns.start)) == "read":
            return True
    reason = f"the table under {place} lists no boxes, and was skipped"
    for row in rows:
        del review.fates[row.number]
        review.set_aside(row.number, reason)
    review.notices.add("skipped_row", f"{reason}: {len(rows):,} rows", place)
    return False


def _warn_of_the_unread(table: Table, rows: Sequence[Row], review: Review) -> None:
    named = []
    for at in table.unread():
        filled = (text for text in table.values(rows, at) if text.upper() not in NOTHING)
        if texts := list(islice(filled, 5)):
            header = quoted(table.headers[at]) if table.headers[at] else table.title(at)
            # Where a column has only a few values, the rare one is that which matters.
            shown = ", ".join(quoted(text, 20) for text in (texts[:1] if texts[4:] else texts))
            named.append(f"{header} ({'such as ' if texts[4:] else ''}{shown})")
    place = review.sheet.place(table.header_row or 1)
    if named:
        message = f"these columns were not read: {', '.join(named[:60])}"
        review.notices.add("unread_columns", message, place)
    for at in sorted(table.sheet.looks.hidden_columns.intersection(table.columns.values())):
        review.warn("hidden", f"{table.title(at)} is hidden, but is read", table.head(at))


def _boxes(entries: Sequence[Entry], main: Table, review: Review) -> dict[str, Any]:
    manifest = Manifest(review.notices)
    port = None
    for entry in entries:
        number, place = entry.row.number, review.sheet.place(entry.row.number)
        if not entry.count:
            review.fates.pop(number, None)
            review.set_aside(number, "its quantity is 0")
            continue
        if port and not entry.details.discharge_port and _fills_down(entry, review):
            entry = replace(entry, details=replace(entry.details, discharge_port=port))
        port = entry.details.discharge_port
        try:
            draft = _draft(entry, manifest, main, review)
            for _ in range(entry.count):
                manifest.add(draft, place, entry.slot)
        except ValidationError as error:
            review.refuse(number, str(input_error(error)))
        except InputError as error:
            review.refuse_for(number, error)
    fields = manifest.document_fields()
    given = frozenset().union(*map(given_fields, {entry.table for entry in entries}))
    return fields | {"given": dict.fromkeys(manifest.boxes, given)}


def _fills_down(entry: Entry, review: Review) -> bool:
    """Lists that are sorted by port may name it only in each group's first row."""
    if not entry.table.has("discharge_port") or not (entry.weight_kg and entry.details.size):
        return False
    text = "a blank discharge port may mean that of the row above"
    choices = {"missing": "It is missing", "above": "It is that of the row above"}
    spot = entry.row.number, entry.table.columns["discharge_port"]
    return review.ask("blank ports", text, choices, spot, assume="missing") == "above"


def _draft(entry: Entry, manifest: Manifest, main: Table, review: Review) -> Draft:
    details, name = entry.details, entry.number or "this box"
    if not (entry.weight_kg and details.discharge_port and details.size):
        said = entry.weight_kg, details.discharge_port, details.size
        field = next(field for field, value in zip(LACKS, said, strict=True) if not value)
        columns = [at for each in NEEDED[field] for at in entry.table.all_of(each)]
        cause = f"{name} has {LACKS[field]}"
        if not columns and entry.table is not main:
            own, other = (review.sheet.place(t.header_row) for t in (entry.table, main))
            cause += f". Its header in {own} lacks a column that the header in {other} has"
        raise CellError(cause, *columns)
    draft = Draft(
        number=entry.number,
        size=details.size,
        size_type=details.size_type,
        weight_kg=entry.weight_kg,
        weight_verified=entry.weight_verified,
        discharge_port=details.discharge_port,
        load_port=details.load_port,
        empty=bool(details.empty),
        operator=details.operator,
        priority=details.priority or 0,
        temperature_c=details.temperature_c,
        dangerous_goods=details.dangerous_goods,
        overhang_cm=details.overhang_cm,
        requests=details.requests,
        handling_codes=details.handling_codes,
    )
    if details.running or details.temperature_c is not None or details.size.kind == "reefer":
        _plug_in(draft, entry, manifest, review)
    return draft


def _plug_in(draft: Draft, entry: Entry, manifest: Manifest, review: Review) -> None:
    name, place = draft.number or "this box", review.sheet.place(entry.row.number)
    if entry.details.running is False or draft.size.not_running:
        if draft.temperature_c:
            message = f"{name} is listed as not running, but is set to {draft.temperature_c:g} C"
            review.notices.add("reefer", f"{message}. It gets no plug", place)
        return
    draft.running = bool(entry.details.running) or draft.temperature_c is not None
    if draft.running and draft.size.kind != "reefer":
        message = f"{name} is not of a reefer type but is listed as running, so it gets a plug"
        review.notices.add("reefer", message, place)
    elif not draft.running and not draft.empty:
        if entry.table.has("temperature", "reefer"):
            message = f"{name} is a full reefer with no temperature, so it gets no plug"
            review.notices.add("reefer", message, place)
        else:
            draft.running = True
            message = "the list has no temperatures, so every full reefer is taken as running"
            manifest.warn_once("reefer", message, place)
