"""CSV and its kin, with whichever separator they use."""

import csv
import io
import re

from baywise.errors import InputError
from baywise.formats.intake.bounds import MAX_CELLS, MAX_ROWS, require_at_most
from baywise.formats.intake.text import with_plain_line_breaks
from baywise.formats.tables.sheet import Sheet, likely_header

SEPARATORS = ",;\t|"
SAMPLE_CHARACTERS = 20_000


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
    return Sheet(
        name=None,
        format="TSV" if separator == "\t" else "CSV",
        rows=_rows(body, separator),
        ends_abruptly=len(body) == len(text),
    )


def _fit(sample: str, separator: str) -> tuple[int, int]:
    rows = [[cell.strip('" ') for cell in line.split(separator)] for line in sample.split("\n")]
    return likely_header(rows)[1], sample.count(separator)


def _rows(text: str, separator: str) -> list[list[str]]:
    rows: list[list[str]] = []
    reader = csv.reader(io.StringIO(text + "\n\0"), delimiter=separator, skipinitialspace=True)
    try:
        for row in reader:
            rows.append([_unwrapped(cell.strip()) for cell in row])
    except csv.Error:
        cause = "a cell is too long, or its quotation mark is never closed"
        raise InputError(cause, place=f"row {len(rows) + 1}") from None
    # An open quotation mark swallows all that follows it, the end mark included.
    if rows[-1] != ["\0"]:
        cause = "a quotation mark is never closed. The file may be cut off"
        raise InputError(cause, place=f"row {len(rows)}")
    return rows[:-1]


def _unwrapped(cell: str) -> str:
    """Without the ="..." or the apostrophe that keeps a spreadsheet from reading a number."""
    if cell.startswith(("'", "=")):
        if cell.startswith('="') and cell.endswith('"'):
            return cell[2:-1]
        return cell.strip("'") if cell.endswith("'") else cell.removeprefix("'")
    return cell
