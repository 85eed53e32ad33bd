"""A grid of text, and where its header is."""

from typing import NamedTuple

from baywise.formats.tables.headers import meaning

HEADER_SEARCH_ROWS = 60
HEADER_SEARCH_COLUMNS = 300


class Sheet(NamedTuple):
    name: str | None
    format: str
    rows: list[list[str]]
    ends_abruptly: bool = False
    """The last line has no line break, as when a file is cut off."""


def likely_header(rows: list[list[str]]) -> tuple[int, int]:
    """The row, from 1, that names the most fields, and how many it names."""
    filled = [(at, row) for at, row in enumerate(rows[:1000], start=1) if any(row)]
    best, most = filled[0][0] if filled else 1, 0
    for at, row in filled[:HEADER_SEARCH_ROWS]:
        named = {min(r) for cell in row[:HEADER_SEARCH_COLUMNS] if (r := meaning(cell).ranks)}
        if len(named) > max(most, 1):
            best, most = at, len(named)
    if not most and filled:
        best = max(filled[:HEADER_SEARCH_ROWS], key=lambda each: sum(map(bool, each[1])))[0]
    return best, most
