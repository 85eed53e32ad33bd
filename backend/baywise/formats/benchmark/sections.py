"""A file is a run of sections: a `# Title: names` line, then lines of values."""

import math
import re
from collections.abc import Collection
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.intake.bounds import MAX_ROWS, require_at_most
from baywise.formats.intake.text import with_plain_line_breaks
from baywise.formats.intake.validation import quoted

LARGEST_NUMBER = 1e15
PLAIN_DIGITS = 15
"""Fewer digits than this are a whole number below the largest, with no more ado."""


class Line(NamedTuple):
    number: int
    values: list[str]

    @property
    def place(self) -> str:
        return f"line {self.number}"

    def error(self, cause: str) -> InputError:
        return InputError(cause, place=self.place)

    def require(self, *counts: int) -> None:
        if len(self.values) not in counts:
            expected = " or ".join(map(str, counts))
            raise self.error(f"it has {len(self.values)} values and should have {expected}")

    def real(self, at: int) -> float:
        try:
            value = float(self.values[at].replace("−", "-"))
        except ValueError:
            value = math.nan
        if not abs(value) < LARGEST_NUMBER:
            raise self.error(f"{quoted(self.values[at])} is not a number")
        return value

    def whole(self, at: int) -> int:
        if len(text := self.values[at]) < PLAIN_DIGITS and text.isdecimal():
            return int(text)
        value = self.real(at)
        if value < 0 or not value.is_integer():
            raise self.error(f"{quoted(self.values[at])} should be a whole number, 0 or more")
        return int(value)

    def reals(self, count: int) -> list[float]:
        self.require(count)
        return [self.real(at) for at in range(count)]


class Section(NamedTuple):
    title: str
    """In lower case."""
    number: int
    lines: list[Line]

    def error(self, cause: str) -> InputError:
        return InputError(cause, place=f"line {self.number}")

    def only_line(self, count: int) -> Line:
        if len(self.lines) != 1:
            raise self.error(f"one line of values should follow it, not {len(self.lines)}")
        self.lines[0].require(count)
        return self.lines[0]


def first_title(text: str) -> str | None:
    """`ship` for a vessel and `parameters` for a call."""
    found = re.search(r"(?:^|\r)\s*#+\s*(ship|parameters)\s*:", text[:2000], re.I | re.M)
    return found[1].lower() if found else None


def read_sections(text: str, titles: Collection[str]) -> list[Section]:
    """A # line with another title is a comment."""
    sections: list[Section] = []
    text = with_plain_line_breaks(text)
    require_at_most(text.count("\n"), MAX_ROWS, "lines")
    for number, line in enumerate(text.split("\n"), start=1):
        values = line.split()
        if values and values[0].startswith("#"):
            title = " ".join(values).partition(":")[0].strip("# ").lower()
            if title in titles:
                sections.append(Section(title, number, []))
        elif values and not sections:
            raise InputError("values come before any # heading", place=f"line {number}")
        elif values:
            sections[-1].lines.append(Line(number, values))
    if not sections:
        raise InputError("it has no # headings")
    return sections
