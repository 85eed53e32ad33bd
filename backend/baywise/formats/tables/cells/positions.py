"""Yard positions, in four columns or in one."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.intake.validation import quoted
from baywise.formats.options import ColumnField
from baywise.formats.tables.layout.table import Row, Table
from baywise.formats.tables.layout.totals import Listing
from baywise.formats.tables.review import Review
from baywise.formats.tables.words import ERROR_VALUE

PARTS: tuple[ColumnField, ...] = ("block", "bay", "row", "tier")
YARD_FIELDS: tuple[ColumnField, ...] = ("container", "yard_position", *PARTS)
LETTERED_ROW = re.compile(r"(\w*?[A-Z])?(\d{1,3})([A-Z])(\d{1,2})")
CARRIER = re.compile(r"([YVTR])-([A-Z]\w{2,})(?:-(.*))?")
"""Terminal systems write Y-TERMINAL-position, or V, T or R for a box on a ship, truck or train."""
ROW_LETTERS = {"10": "A follows 9, as row 10", "1": "A is row 1"}


class Position(NamedTuple):
    block: str
    bay: str
    row: int
    tier: int


class _Written(NamedTuple):
    prefix: str
    block: str
    bay: str
    row: str
    tier: str


def position_columns(table: Table) -> list[int]:
    return [at for field in YARD_FIELDS[1:] for at in table.all_of(field)]


def positions(
    listings: Sequence[Listing], review: Review
) -> Iterator[tuple[Table, Row, Position | None]]:
    """Without the rows that are refused."""
    found = []
    for table, rows, _ in listings:
        table.require_unambiguous(YARD_FIELDS)
        for row in rows:
            try:
                found.append((table, row, _written(table, row)))
            except InputError as error:
                review.refuse(row.number, error.cause, *position_columns(table))
    prefixes, numbered_rows = defaultdict(set), defaultdict(set)
    for each in (written for _, _, written in found if written):
        prefixes[each.block].add(each.prefix)
        if each.row.isdecimal():
            numbered_rows[each.block].add(each.row.lstrip("0"))
    for table, row, written in found:
        if written is None:
            yield table, row, None
            continue
        prefix, block, bay, line, tier = written
        first_letter = "1"
        if _is_letter(line) and numbered_rows[block]:
            text = f"block {block} has rows in both digits and letters"
            spot = row.number, table.columns.get("row", position_columns(table)[0])
            assume = "10" if numbered_rows[block] & {"7", "8", "9"} else "1"
            first_letter = review.ask(
                "row letters", text, ROW_LETTERS, spot, assume=assume, rule="yard"
            )
        # Two terminals in one list may each have a block of this name.
        block = f"{prefix}-{block}" if prefix and len(prefixes[block] - {""}) > 1 else block
        try:
            numbers = _whole(line, "row", int(first_letter)), _whole(tier, "tier", 1)
            yield table, row, Position(_label(block), _label(bay), *numbers)
        except InputError as error:
            review.refuse(row.number, error.cause, *position_columns(table))


def _written(table: Table, row: Row) -> _Written | None:
    parts = [table.text(row, part) if part in table.columns else "" for part in PARTS]
    if all(parts[1:]):
        found: _Written | None = _Written("", parts[0].upper(), *parts[1:])
    elif text := table.text(row, "yard_position"):
        found = _split(text.upper(), parts[0].upper())
    elif any(parts):
        raise InputError(f"its yard position has no {PARTS[parts.index('', 1)]}")
    else:
        return None
    if found and not re.fullmatch(r"[\w.,+/-]*\d[\w.,+/-]*|\w{1,2}", found.bay):
        raise InputError(f"{quoted(found.bay)} is not the number of a yard bay")
    if found and ERROR_VALUE.fullmatch(found.block):
        raise InputError(f"{quoted(found.block)} is not the name of a yard block")
    return found


def _split(text: str, block: str) -> _Written | None:
    prefix, own = "", text[:80]
    if carried := CARRIER.fullmatch(own):
        if carried[1] != "Y":
            return None
        prefix, own = carried[2], carried[3] or ""
    parts = re.findall(r"[^\W_]+", own)
    if len(parts) > 4:
        # What comes before the block names the terminal, unless what comes last is no tier.
        if parts[-1].isdecimal() and len(parts[-1]) < 3 and not parts[-4].isdecimal():
            return _Written("-".join(filter(None, (prefix, *parts[:-4]))), *parts[-4:])
    elif len(parts) == 4:
        return _Written(prefix, *parts)
    elif len(parts) == 3:
        joined = None if block else re.fullmatch(r"(\w*[A-Z])(\d+)", parts[0])
        return _Written(prefix, *([*joined.groups(), *parts[1:]] if joined else [block, *parts]))
    elif found := LETTERED_ROW.fullmatch("".join(parts)):
        return _Written(prefix, found[1] or block, *found.groups()[1:])
    raise InputError(
        f"the yard position {quoted(text)} does not show where its parts end. Write block, bay, "
        "row and tier as in A-12-3-2, or give them in four columns"
    )


def _is_letter(text: str) -> bool:
    return len(text) == 1 and text.isascii() and text.isalpha()


@lru_cache(maxsize=1024)
def _label(text: str) -> str:
    """Bay 01, bay 1 and bay 1.0 are the same."""
    if len(text) > 64:
        raise InputError(f"{quoted(text)} is too long for a block or a bay")
    if re.fullmatch(r"[0-9]{1,9}([.,][0-9]+)?([eE]\+0?[0-9])?", text):
        number = float(text.replace(",", "."))
        return f"{number:.0f}" if number.is_integer() else text
    return text.upper()


def _whole(text: str, what: str, first_letter: int) -> int:
    if _is_letter(text):
        return ord(text.upper()) - ord("A") + first_letter
    label = _label(text)
    if not (label.isascii() and label.isdigit()):
        raise InputError(f"the {what} {quoted(text)} is not a whole number")
    return int(label)
