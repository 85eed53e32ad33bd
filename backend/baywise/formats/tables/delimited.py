"""CSV and its kin, with whichever separator they use."""

import csv
import io
import re

from baywise.errors import InputError
from baywise.formats.intake.bounds import MAX_CELLS, MAX_ROWS, require_at_most
from baywise.formats.intake.text import with_plain_line_breaks
from baywise.formats.tables.layout.header_rows import likely_header
from baywise.formats.tables.sheet import Looks, Sheet
from baywise.formats.tables.words import BOX_NUMBER

SEPARATORS = ",;\t|"
SAMPLE_CHARACTERS = 20_000
SIZE_CODE = re.compile(r"[24L][0-9][A-Z][A-Z0-9]")


def delimited_sheet(text: str) -> Sheet:
    text = with_plain_line_breaks(text)
    # Excel takes a first line such as sep=; for an instruction.
    stated = re.match(r'"?sep=(.)"?\n', text, re.I)
    if stated and stated[1] in SEPARATORS:
        separator, text = stated[1], text[stated.end() - 1 :]
    else:
        separator = max(SEPARATORS, key=lambda mark: _fit(text[:SAMPLE_CHARACTERS], mark))
    # Spreadsheets often save thousands of empty rows after the last one.
    body = text.rstrip(f"\n {separator}")
    body += text[len(body) :].partition("\n")[0]
    require_at_most(body.count("\n"), MAX_ROWS, "rows")
    require_at_most(body.count(separator), MAX_CELLS, "cells")
    looks = Looks()
    return Sheet(
        name=None,
        format="TSV" if separator == "\t" else "CSV",
        rows=_rows(body, separator, looks),
        looks=looks,
        ends_abruptly=len(body) == len(text),
    )


def _fit(sample: str, separator: str) -> tuple[int, int]:
    rows = [[cell.strip('" ') for cell in line.split(separator)] for line in sample.split("\n")]
    return likely_header(rows)[1], sample.count(separator)


def _rows(text: str, separator: str, looks: Looks) -> list[list[str]]:
    rows: list[list[str]] = []
    lines = (text + "\n\0").split("\n")
    reader = csv.reader(io.StringIO(text + "\n\0"), delimiter=separator, skipinitialspace=True)
    done, has_wrappers = 0, "'" in text or "=" in text
    try:
        for row in reader:
            own, done = lines[done : reader.line_num], reader.line_num
            if len(own) > 1 and (at := _stray_quote(row, own, separator)) is not None:
                looks.asides[len(rows) + 1, at] = (
                    "opens a quotation that runs on over other rows. Each line is read as a row"
                )
                rows += [_lone_line(line, separator) for line in own]
            elif has_wrappers:
                rows.append([_unwrapped(cell.strip()) for cell in row])
            else:
                rows.append(list(map(str.strip, row)))
    except csv.Error:
        cause = "a cell is too long, or its quotation mark is never closed"
        raise InputError(cause, place=f"row {len(rows) + 1}") from None
    # An open quotation mark swallows all that follows it, the end mark included.
    if rows[-1] != ["\0"]:
        cause = "a quotation mark is never closed. The file may be cut off"
        raise InputError(cause, place=f"row {len(rows)}")
    return rows[:-1]


def _stray_quote(row: list[str], lines: list[str], separator: str) -> int | None:
    """The cell whose further lines are rows of boxes, as after an inch mark or a ditto mark."""
    for at, cell in enumerate(row):
        for line in cell.split("\n")[1:]:
            parts = [part.strip('" ') for part in line.split(separator)]
            is_box = any(BOX_NUMBER.fullmatch(p) or SIZE_CODE.fullmatch(p) for p in parts)
            is_as_wide = min(len(parts), lines[0].count(separator) + 1) >= len(row) > 3
            if len(parts) > 1 and (is_box or is_as_wide):
                return at
    return None


def _lone_line(line: str, separator: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        cells = [re.sub(r'^"(.*)"$', r"\1", cell.strip()) for cell in line.split(separator)]
    return [_unwrapped(cell.strip()) for cell in cells]


def _unwrapped(cell: str) -> str:
    """Without the ="..." or the apostrophe that keeps a spreadsheet from reading a number."""
    if cell.startswith(("'", "=")) and cell != "''":
        if cell.startswith('="') and cell.endswith('"'):
            return cell[2:-1]
        return cell.strip("'") if cell.endswith("'") else cell.removeprefix("'")
    return cell
