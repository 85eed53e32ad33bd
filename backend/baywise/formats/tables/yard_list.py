"""A yard list: where each box stands."""

from collections.abc import Sequence
from typing import Any

from baywise.errors import InputError
from baywise.formats.cargo.identity import container_number, unused_id
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.notices import Notices
from baywise.formats.options import ReadOptions
from baywise.formats.tables.cells.positions import PARTS, Position, position_columns, positions
from baywise.formats.tables.layout.rows import RowSorter
from baywise.formats.tables.layout.table import Table
from baywise.formats.tables.layout.totals import Listing, check_totals
from baywise.formats.tables.review import Review
from baywise.model import Yard, YardBay

DEFAULT_ROWS, DEFAULT_TIERS = 6, 5
MOST_ROWS, MOST_TIERS = 50, 20


def has_positions(table: Table) -> bool:
    return table.has("yard_position") or all(table.has(part) for part in PARTS[1:])


def read_yard_list(
    name: str, tables: Sequence[Table], main: Table, options: ReadOptions, review: Review
) -> dict[str, Any]:
    """The fields of its `Document`."""
    sorter = RowSorter(review, is_yard=True)
    titles = sorter.titles(tables, is_header_given=options.header_row is not None)
    listings = []
    for table in tables:
        boxes, _, _, notes = sorter.sort(table)
        listings.append(Listing(table, boxes, notes))
    check_totals(listings, titles, review)
    yard = _yard(name, listings, options, review)
    if not yard.bays:
        review.notices.add("empty", "it lists no boxes")
    count = sum(not box.startswith("UNLISTED-") for box in yard.positions)
    return {"kind": "yard", "yard": yard, "box_count": count}


def own_yard(
    name: str, listings: Sequence[Listing], options: ReadOptions, review: Review
) -> Yard | None:
    """Of a load list. A bay, row and tier without a block may as well be the ship's."""
    placed = [
        each
        for each in listings
        if has_positions(each.table)
        and each.table.has("container")
        and each.table.has("block", "yard_position")
    ]
    if not placed:
        return None
    own = Review(review.sheet, options.answers, review.notices)
    try:
        yard = _yard(name, placed, options, own)
        own.conclude()
    except InputError as error:
        cause = error.cause.partition("\n")[0]
        review.notices.add("yard", f"its yard positions were not read: {cause}", error.place)
        return None
    return yard


def _yard(name: str, listings: Sequence[Listing], options: ReadOptions, review: Review) -> Yard:
    boxes: dict[Position, str] = {}
    found_at: dict[str, int] = {}
    notices, place = review.notices, review.sheet.place
    for table, row, position in positions(listings, review):
        try:
            number = container_number(table.text(row, "container"))
            if position is None:
                message = f"{number or 'this box'} has no yard position"
                notices.add("yard", message, place(row.number))
            elif number and boxes.get(position) == number:
                message = f"{number} is listed twice. It counts once"
                notices.add("duplicate", message, place(row.number))
            else:
                number = number or unused_id(f"UNKNOWN-{row.number}", found_at)
                _require_free(number, position, boxes, found_at, options)
                boxes[position], found_at[number] = number, row.number
        except InputError as error:
            review.refuse(row.number, error.cause, *position_columns(table))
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
            notices.add("yard_gap", message, place(found_at[number]))
        while len(stack) < position.tier - 1:
            wanted = f"UNLISTED-{found_at[number]}-{len(stack) + 1}"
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
    found_at: dict[str, int],
    options: ReadOptions,
) -> None:
    if number in found_at:
        raise InputError(f"{number} has another position in row {found_at[number]}")
    if position in boxes:
        other = boxes[position]
        raise InputError(f"{number} is in the same position as {other} in row {found_at[other]}")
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
