"""Headers that are known, and still have two meanings."""

import re
from collections.abc import Sequence

from baywise.formats.intake.validation import quoted
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.review import Review
from baywise.formats.tables.words import NOTHING, folded, is_no, is_yes, stems

OL = re.compile(r"(?i)o\W?l(\W|_|$)")
ONWARD = stems("final fpod delivery dest opt terminal date time eta country name")
SHIP_PORT = re.compile(r"pod|disch|trans(s?hip|bord)|^via|^tsp?(ort)?$|^portts$|umlade|中转")


def settle_two_way_columns(table: Table, rows: Sequence[Row], review: Review) -> None:
    _notice_counts(table, rows, review)
    _ask_which_port(table, rows, review)
    _settle_over_length(table, rows, review)


def _says_something(text: str) -> bool:
    return text.upper() not in NOTHING and not is_no(text)


def _notice_counts(table: Table, rows: Sequence[Row], review: Review) -> None:
    """Under a header such as Containers, small figures that repeat are no names."""
    if table.has("quantity") or (at := table.columns.get("container")) is None:
        return
    texts = [row.texts[at] for row in rows]
    if at in table.settled or not all(len(text) < 4 and text.isdecimal() for text in texts):
        return
    if len({*texts}) < len(texts) or texts != sorted(texts, key=int):
        text = f"{table.title(at)} holds small figures, which may name boxes or count them"
        choices = {"container": "Names of boxes", "quantity": "Numbers of boxes"}
        assume = "container" if len({*texts}) == len(texts) else None
        spot = rows[0].number, at
        if (
            review.ask(f"column {table.label(at)}", text, choices, spot, assume=assume)
            == "quantity"
        ):
            table.remove("container")
            table.add("quantity", at)


def _ask_which_port(table: Table, rows: Sequence[Row], review: Review) -> None:
    """A box that is transhipped has two discharge ports, and only one is this ship's."""
    main = table.columns.get("discharge_port")
    if main is None or main in table.settled or "discharge_port" in table.candidates:
        return
    for at in table.unread():
        name = folded(table.headers[at])
        if at in table.settled or not SHIP_PORT.search(name) or ONWARD.search(name):
            continue
        differing = (
            row
            for row in rows
            if re.fullmatch(r"[^\W\d][\w ]{2,30}", row.texts[at])
            and folded(row.texts[at]) != folded(row.texts[main])
            and _says_something(row.texts[at])
            and not is_yes(row.texts[at])
        )
        if row := next(differing, None):
            text = (
                f"{table.title(main)} has {quoted(row.texts[main])} where {table.title(at)} has "
                f"{quoted(row.texts[at])}. Which column is the port where this ship discharges?"
            )
            choices = {
                table.label(main): table.headers[main],
                table.label(at): f"{table.headers[at]}, or {table.headers[main]} where it is blank",
            }
            key = f"port {table.label(main)} or {table.label(at)}"
            if review.ask(key, text, choices, (row.number, at)) == table.label(at):
                table.columns["discharge_port"], table.spares["discharge_port"] = at, [main]
                return


def _settle_over_length(table: Table, rows: Sequence[Row], review: Review) -> None:
    """OL is over left beside OR, and over length beside OW."""
    at = table.columns.get("over_front")
    if at is None or at in table.settled or not OL.match(table.headers[at]):
        return
    if at != table.columns.get("over_back") or table.has("over_left"):
        return
    if not table.has("over_right"):
        row = next((row for row in rows if _says_something(row.texts[at])), None)
        choices = {"length": "Over length, at both ends", "left": "Overhang to the left"}
        text = f"{table.title(at)} may be over length or over left"
        key = f"column {table.label(at)}"
        if row is None or review.ask(key, text, choices, (row.number, at)) == "length":
            return
    table.remove("over_front")
    table.remove("over_back")
    table.add("over_left", at)
