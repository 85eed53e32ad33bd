"""What the formatting of a workbook's cells adds to their values."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from baywise.formats.intake.bounds import MAX_CELLS, require_at_most
from baywise.formats.intake.validation import quoted
from baywise.formats.tables.headers import UNITS
from baywise.formats.tables.sheet import Sheet, Spot

LITERAL = re.compile(r'"([^"]*)"|\\(.)|([°℃℉])')
DEGREES = str.maketrans({"℃": "c", "℉": "f", "°": None, "º": None, " ": None, ".": None})


class Style(NamedTuple):
    struck: bool = False
    unit: str | None = None
    """That the number format shows after the figure."""
    divisor: int = 1
    """A comma that ends a format's digits shows thousands."""


def style_of(number_format: str, *, struck: bool) -> Style:
    positive = number_format.partition(";")[0]
    shown = "".join("".join(parts) for parts in LITERAL.findall(positive))
    word = shown.lower().translate(DEGREES)
    if word not in UNITS and word not in ("in", "ft"):
        return Style(struck)
    scaling = re.search(r"[0#](,{1,2})(?![0#,])", LITERAL.sub("", positive))
    return Style(struck, UNITS.get(word, word), 1000 ** len(scaling[1]) if scaling else 1)


def apply_style(sheet: Sheet, spot: Spot, style: Style) -> None:
    text = text_at(sheet, spot)
    if text and style.struck:
        sheet.looks.struck.add(spot)
    if style.unit and re.fullmatch(r"-?[0-9]+(\.[0-9]+)?", text):
        put(sheet, spot, f"{float(text) / style.divisor:.12g} {style.unit}")


def spread_merged(sheet: Sheet, ranges: Iterable[tuple[Spot, Spot]]) -> None:
    """Give every cell of a merged range its text. A range is its first and its last cell."""
    filled = 0
    for first, (last_row, last_column) in ranges:
        if not (text := text_at(sheet, first)):
            continue
        rows = range(first[0], min(last_row, len(sheet.rows)) + 1)
        columns = range(first[1], min(last_column + 1, len(sheet.rows[first[0] - 1])))
        filled += len(rows) * len(columns)
        require_at_most(filled, MAX_CELLS, "cells")
        for row in rows:
            sheet.rows[row - 1][columns.start : columns.stop] = [text] * len(columns)
            if row != first[0]:
                sheet.looks.merged.update((row, at) for at in columns)
            if first in sheet.looks.struck:
                sheet.looks.struck.update((row, at) for at in columns)


def comment_aside(text: str) -> str:
    return f"has the comment {quoted(' '.join(text.split()), 120)}"


def text_at(sheet: Sheet, spot: Spot) -> str:
    row = sheet.rows[spot[0] - 1] if 0 < spot[0] <= len(sheet.rows) else []
    return row[spot[1]] if spot[1] < len(row) else ""


def put(sheet: Sheet, spot: Spot, text: str) -> None:
    number, at = spot
    sheet.rows += [[] for _ in range(number - len(sheet.rows))]
    row = sheet.rows[number - 1]
    row += [""] * (at + 1 - len(row))
    row[at] = text
