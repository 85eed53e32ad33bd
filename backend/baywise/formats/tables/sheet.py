"""A grid of text, with what a person sees of it beyond the text."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field

HEADER_SEARCH_ROWS = 60
Spot = tuple[int, int]
"""A row's number from 1, and a column's index from 0."""


@dataclass
class Looks:
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[Spot] = field(default_factory=set)
    merged: set[Spot] = field(default_factory=set)
    """The cells that show the text of a merged cell which starts in a row above."""
    asides: dict[Spot, str] = field(default_factory=dict)
    """What else is to be said of a cell, such as its comment."""


@dataclass
class Sheet:
    name: str | None
    format: str
    rows: list[list[str]]
    ends_abruptly: bool = False
    """The last line has no line break, as when a file is cut off."""
    looks: Looks = field(default_factory=Looks)
    parts: list[tuple[int, str]] = field(default_factory=list)
    """Where several sheets are read as one: how many rows come before each, and its name."""

    def origin(self, number: int) -> tuple[str | None, int]:
        """The part that a row is in, and its number there."""
        if not self.parts:
            return None, number
        before, name = self.parts[bisect_right(self.parts, number - 1, key=lambda p: p[0]) - 1]
        return name, number - before

    def place(self, number: int) -> str:
        if not self.parts:
            return f"row {number}"
        return "sheet {}, row {}".format(*self.origin(number))

    def row_key(self, number: int) -> str:
        name, own = self.origin(number)
        return f"{name}!row {own}" if name else f"row {own}"

    def address(self, number: int, column: int) -> str:
        name, own = self.origin(number)
        return f"{name + '!' if name else ''}{column_letters(column)}{own}"


def joined(sheets: Sequence[Sheet]) -> Sheet:
    """One under the other."""
    whole = Sheet(None, sheets[0].format, [])
    for sheet in sheets:
        before, looks = len(whole.rows), sheet.looks
        whole.parts.append((before, sheet.name or ""))
        whole.rows += sheet.rows
        whole.looks.hidden_rows |= {before + row for row in looks.hidden_rows}
        whole.looks.struck |= {(before + row, at) for row, at in looks.struck}
        whole.looks.merged |= {(before + row, at) for row, at in looks.merged}
        whole.looks.asides |= {(before + row, at): x for (row, at), x in looks.asides.items()}
    return whole


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
