"""A yard list: where each box stands."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.cargo.identity import container_number, unused_id
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located, quoted
from baywise.formats.options import ColumnField, ReadOptions
from baywise.formats.tables.table import Row, Table
from baywise.model import Yard, YardBay

DEFAULT_ROWS, DEFAULT_TIERS = 6, 5
MOST_ROWS, MOST_TIERS = 50, 20
PARTS: tuple[ColumnField, ...] = ("block", "bay", "row", "tier")
YARD_FIELDS: tuple[ColumnField, ...] = ("container", "yard_position", *PARTS)
LETTERED_ROW = re.compile(r"(\w*?[A-Z])?(\d{1,3})([A-Z])(\d{1,2})")


class Position(NamedTuple):
    block: str
    bay: str
    row: int
    tier: int


def has_positions(table: Table) -> bool:
    return table.has("yard_position") or all(table.has(part) for part in PARTS[1:])


def read_yard(
    name: str, table: Table, rows: Iterable[Row], options: ReadOptions, notices: Notices
) -> Yard:
    table.require_unambiguous(YARD_FIELDS)
    boxes: dict[Position, str] = {}
    found_at: dict[str, Row] = {}
    for row in rows:
        with located(row.place):
            number = container_number(row.cells.get("container", ""))
            position = _position(row.cells)
            if position is None:
                notices.add("yard", f"{number or 'this box'} has no yard position", row.place)
            elif number and boxes.get(position) == number:
                notices.add("duplicate", f"{number} is listed twice. It counts once", row.place)
            else:
                number = number or unused_id(f"UNKNOWN-{row.number}", found_at)
                _require_free(number, position, boxes, found_at, options)
                boxes[position], found_at[number] = number, row
        require_at_most(len(boxes), MAX_BOXES, "boxes")
    row_count = _size("rows", options.yard_rows, DEFAULT_ROWS, [p.row for p in boxes], notices)
    tiers = _size("tiers", options.yard_tiers, DEFAULT_TIERS, [p.tier for p in boxes], notices)
    bays: dict[tuple[str, str], list[list[str]]] = {}
    for block, bay in dict.fromkeys(position[:2] for position in boxes):
        bays[block, bay] = [[] for _ in range(row_count)]
    for position, number in sorted(boxes.items(), key=lambda item: item[0].tier):
        stack = bays[position[:2]][position.row - 1]
        if len(stack) < position.tier - 1:
            message = f"nothing is listed right under {number}, so other cargo is taken to be there"
            notices.add("yard_gap", message, found_at[number].place)
        while len(stack) < position.tier - 1:
            wanted = f"UNLISTED-{found_at[number].number}-{len(stack) + 1}"
            stack.append(unused_id(wanted, found_at))
        stack.append(number)
    return Yard(
        name=name[-200:],
        bays=tuple(
            YardBay(block=block, bay=bay, max_tiers=tiers, rows=tuple(map(tuple, stacks)))
            for (block, bay), stacks in bays.items()
        ),
    )


def _require_free(
    number: str,
    position: Position,
    boxes: dict[Position, str],
    found_at: dict[str, Row],
    options: ReadOptions,
) -> None:
    if number in found_at:
        raise InputError(f"{number} has another position in {found_at[number].place}")
    if position in boxes:
        other = boxes[position]
        raise InputError(f"{number} is in the same position as {other} in {found_at[other].place}")
    for what, value, most in (
        ("row", position.row, options.yard_rows or MOST_ROWS),
        ("tier", position.tier, options.yard_tiers or MOST_TIERS),
    ):
        if not 1 <= value <= most:
            raise InputError(
                f"{number} is in {what} {value}, but a yard bay has {what}s 1 to {most}"
            )


def _size(what: str, given: int | None, default: int, seen: list[int], notices: Notices) -> int:
    if given is None and max(seen, default=0) > default:
        message = f"every yard bay is taken to have {max(seen)} {what}, as the list shows as many"
        notices.add("yard_size", message)
        return max(seen)
    return given or default


def _position(cells: dict[ColumnField, str]) -> Position | None:
    if "row" in cells and "tier" in cells and "bay" in cells:
        parts = [cells.get(part, "") for part in PARTS]
    elif "yard_position" in cells:
        parts = _split(cells["yard_position"].upper(), cells.get("block", ""))
    elif cells.keys() & PARTS:
        absent = next(part for part in PARTS[1:] if part not in cells)
        raise InputError(f"its yard position has no {absent}")
    else:
        return None
    block, bay, row, tier = parts
    if not re.fullmatch(r"[\w.,+/-]*\d[\w.,+/-]*|\w{1,2}", bay):
        raise InputError(f"{quoted(bay)} is not the number of a yard bay")
    if len(row) == 1 and row.isascii() and row.isalpha():
        row = str(ord(row.upper()) - ord("A") + 1)
    return Position(_label(block), _label(bay), _whole(row, "row"), _whole(tier, "tier"))


def _split(text: str, block: str) -> list[str]:
    parts = re.findall(r"[^\W_]+", text[:80])
    if len(parts) == 4:
        return parts
    if len(parts) == 3:
        joined = None if block else re.fullmatch(r"(\w*[A-Z])(\d+)", parts[0])
        return [*joined.groups(), *parts[1:]] if joined else [block, *parts]
    if found := LETTERED_ROW.fullmatch("".join(parts)):
        return [found[1] or block, *found.groups()[1:]]
    raise InputError(
        f"the yard position {quoted(text)} does not show where its parts end. Write block, bay, "
        "row and tier as in A-12-3-2, or give them in four columns"
    )


def _label(text: str) -> str:
    """Bay 01, bay 1 and bay 1.0 are the same."""
    if len(text) > 64:
        raise InputError(f"{quoted(text)} is too long for a block or a bay")
    if re.fullmatch(r"[0-9]{1,9}([.,][0-9]+)?([eE]\+0?[0-9])?", text):
        number = float(text.replace(",", "."))
        return f"{number:.0f}" if number.is_integer() else text
    return text.upper()


def _whole(text: str, what: str) -> int:
    label = _label(text)
    if not (label.isascii() and label.isdigit()):
        raise InputError(f"the {what} {quoted(text)} is not a whole number")
    return int(label)
