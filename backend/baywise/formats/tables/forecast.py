"""A forecast as a table with a row for each port, type and weight, and as part of a call."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.calls.rotation import Aliases
from baywise.formats.cargo.identity import port_code, unused_id
from baywise.formats.cargo.size_types import size_type
from baywise.formats.cargo.units import kilograms
from baywise.formats.intake.bounds import MAX_BOXES
from baywise.formats.intake.validation import located, quoted
from baywise.formats.plain_sheets import sheets_in
from baywise.formats.tables.headers import meaning
from baywise.formats.tables.numbers import measure
from baywise.model import STANDARD_HEIGHT_M, Call, ForecastLine
from baywise.model.forecast import MAX_FORECAST_BOXES, forecast_boxes, forecast_type

HEADER_ROWS = 60
COUNT_WORDS = frozenset({"count", "boxes", "containers", "units", "quantity", "qty", "pcs"})
MOST_TONNES = 60
LEAST_KILOGRAMS = 1_000
"""No box weighs between these two, so a figure shows which unit it is in."""


class _Columns(NamedTuple):
    port: int
    size_type: int
    weight: int
    boxes: int


def read_forecast(name: str, data: bytes) -> tuple[ForecastLine, ...]:
    """From CSV or a workbook's first sheet that has the four columns."""
    with located(file=name):
        for sheet in sheets_in(data):
            for at, header in enumerate(sheet.rows[:HEADER_ROWS]):
                if columns := _columns(header):
                    return _lines(sheet.rows, at, columns)
        raise InputError("a forecast needs a header row with port, type, weight and count")


def write_forecast(lines: Sequence[ForecastLine]) -> bytes:
    rows = [f"{line.discharge_port},{line.type},{line.weight_t:g},{line.count}" for line in lines]
    return "\n".join(["port,type,weight (t),count", *rows, ""]).encode()


def with_forecast(call: Call, lines: Sequence[ForecastLine], rename: Aliases) -> Call:
    """The call with these lines in place of the forecast that it had."""
    kept = [box for box in call.containers if not box.forecast or box.id in call.arrival]
    most = min(MAX_FORECAST_BOXES, MAX_BOXES - len(kept))
    if (count := sum(line.count for line in lines)) > most:
        raise InputError(f"the forecast is for {count:,} boxes, and the most is {most:,}")
    spelled = [line.replace(discharge_port=rename(line.discharge_port)) for line in lines]
    for number, line in enumerate(spelled, start=1):
        if line.discharge_port not in call.ports[1:]:
            raise InputError(
                f"it is for {line.discharge_port}, and the ports after {call.ports[0]} are "
                f"{', '.join(call.ports[1:])}",
                place=f"line {number} of the forecast",
            )
    taken = {box.id for box in kept}
    added = (
        box.replace(id=unused_id(box.id, taken)) if box.id in taken else box
        for box in forecast_boxes(spelled, call.ports[0])
    )
    return call.replace(containers=(*kept, *added))


def _columns(header: Sequence[str]) -> _Columns | None:
    found: dict[str, int] = {}
    for index, title in enumerate(header):
        words, fields = set(re.findall("[a-z]+", title.casefold())), meaning(title).ranks
        if "weight" in fields or "weight" in words:
            if "total" not in words:
                found.setdefault("weight", index)
        elif words & COUNT_WORDS:
            found.setdefault("boxes", index)
        elif "discharge_port" in fields or words == {"port"}:
            found.setdefault("port", index)
        elif "size_type" in fields or "type" in fields:
            found.setdefault("size_type", index)
    return _Columns(**found) if len(found) == len(_Columns._fields) else None


def _lines(rows: list[list[str]], header: int, columns: _Columns) -> tuple[ForecastLine, ...]:
    unit, lines = meaning(rows[header][columns.weight]).unit, []
    for number, row in enumerate(rows[header + 1 :], start=header + 2):
        port, code, weight, boxes = (row[at] if at < len(row) else "" for at in columns)
        is_total = not code and any("total" in cell.casefold() for cell in row)
        if is_total or boxes == "0" or not (port or code or weight or boxes):
            continue
        with located(f"row {number}"):
            if not port:
                raise InputError("it has no discharge port")
            shape = size_type(code, among_trade_names=True)
            lines.append(
                ForecastLine(
                    discharge_port=port_code(port),
                    type=forecast_type(
                        shape.length_ft,
                        high_cube=shape.height_m > STANDARD_HEIGHT_M,
                        reefer=shape.kind == "reefer" and not shape.not_running,
                    ),
                    weight_t=_tonnes(weight, unit),
                    count=_count(boxes),
                )
            )
    return tuple(lines)


def _tonnes(text: str, unit: str | None) -> float:
    found = measure(text, "weight")
    unit = found.unit or unit
    if unit not in ("t", "kg", "lb"):
        if MOST_TONNES < found.value < LEAST_KILOGRAMS:
            raise InputError(f"the weight {quoted(text)} is not that of one box, in t or in kg")
        unit = "t" if found.value <= MOST_TONNES else "kg"
    value = found.value * (1000 if found.or_thousands and unit != "t" else 1)
    weight_t = kilograms(value, unit) / 1000
    if weight_t < LEAST_KILOGRAMS / 1000:
        raise InputError(f"the weight {quoted(text)} is less than that of an empty box")
    return weight_t


def _count(text: str) -> int:
    found = measure(text, "count")
    value = round(found.value * 1000, 6) if found.or_thousands else found.value
    if found.unit or not value.is_integer():
        raise InputError(f"the count {quoted(text)} is not a whole number")
    return int(value)
