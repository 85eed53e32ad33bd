"""The moves in order, as rows for the quay and the yard."""

import csv
import io
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from baywise.formats.export.departure import Departure
from baywise.formats.export.labels import remarks, size_type
from baywise.model import Move, split_slot
from baywise.rules.yard import YardState

FORMULA_MARKS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")  # noqa: RUF001


class MoveRow(NamedTuple):
    number: int
    kind: str
    container: str
    size_type: str | None
    weight_kg: int | None
    discharge_port: str | None
    slot: str | None
    bay: int | None
    row: int | None
    tier: int | None
    yard_from: str | None
    yard_to: str | None
    crane: int | None
    start: str | None
    end: str | None
    remarks: str


TITLES = (
    *("Move", "Kind", "Container", "Size and type", "Weight (kg)", "Discharge port"),
    *("Slot", "Bay", "Row", "Tier", "From yard", "To yard", "Crane", "Start", "End", "Remarks"),
)


def clock(seconds: float | None) -> str | None:
    """Hours, minutes and seconds from the start of work."""
    if seconds is None:
        return None
    minutes, rest = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02d}:{rest:02d}"


def move_rows(departure: Departure) -> list[MoveRow]:
    yard, rows = YardState(departure.call.yard), []
    for number, move in enumerate(departure.plan.moves, start=1):
        yard_from = _yard_position(yard, move.container)
        if move.kind == "relocate":
            yard.relocate(move.container, move.to_row)
        else:
            yard.take(move.container)
        box = departure.call.by_id.get(move.container)
        bay, row, tier = split_slot(move.slot) if move.slot else (None, None, None)
        rows.append(
            MoveRow(
                number,
                move.kind,
                move.container,
                size_type(box) if box else None,
                round(box.weight_kg) if box else None,
                box.discharge_port if box else None,
                move.slot,
                bay,
                row,
                tier,
                yard_from,
                _yard_position(yard, move.container),
                move.crane,
                clock(move.start_s),
                clock(move.end_s),
                _remarks(departure, move),
            )
        )
    return rows


def crane_lists(rows: Sequence[MoveRow]) -> dict[int, list[MoveRow]]:
    cranes = sorted({row.crane for row in rows if row.crane is not None})
    return {crane: [row for row in rows if row.crane == crane] for crane in cranes}


def write_csv(departure: Departure) -> bytes:
    """A plain table has no place for a notice, so a caution is repeated on every row."""
    estimated = "Estimated vessel profile" if "cells" in departure.call.vessel.estimated else None
    notes = {"Caution": (departure.alarm_note, estimated)}
    if departure.predates_its_faults and departure.unsafe_note and not departure.stale_note:
        # A stored plan's columns read as they always did, and today's verdict stands beside them.
        notes = {
            "Caution": (departure.forecast_note, estimated),
            "By today's rules": (departure.unsafe_note, None),
        }
    cautions = ["; ".join(filter(None, parts)) for parts in notes.values()]
    return csv_bytes((*TITLES, *notes), ((*row, *cautions) for row in move_rows(departure)))


def csv_bytes(titles: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(titles)
    writer.writerows([*map(_inert, row)] for row in rows)
    # Excel takes a file for UTF-8 only when it starts with a byte-order mark.
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _inert(value: object) -> object:
    """A spreadsheet takes text that starts with an apostrophe as text."""
    if not isinstance(value, str):
        return value
    text = "".join(character if character.isprintable() else " " for character in value)
    # Where the list separator is a semicolon, a spreadsheet starts a new cell after each one.
    parts = (f"'{p}" if p.lstrip(' "').startswith(FORMULA_MARKS) else p for p in text.split(";"))
    return ";".join(parts)


def _yard_position(yard: YardState, box_id: str) -> str | None:
    """Block, bay, row and tier."""
    if box_id not in yard.where:
        return None
    index, row = yard.where[box_id]
    bay, tier = yard.yard.bays[index], yard.rows[index][row].index(box_id)
    return ".".join(filter(None, (bay.block, bay.bay, str(row + 1), str(tier + 1))))


def _remarks(departure: Departure, move: Move) -> str:
    call = departure.call
    if move.container not in call.by_id:
        return "for another ship"
    restow = ""
    if move.kind == "unload":
        restow = f"restow to {departure.stow.get(move.container, 'no slot')}"
    elif move.kind == "load" and move.container in call.arrival:
        restow = f"restow from {call.arrival[move.container]}"
    return "; ".join(filter(None, (restow, remarks(call.by_id[move.container]))))
