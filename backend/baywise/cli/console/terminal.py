"""Print users' text as text."""

import sys
from collections import Counter
from collections.abc import Iterable, Sequence

import typer

from baywise.formats import Notice

SHOWN_OF_A_RULE = 3


def printable(text: str) -> str:
    """Without the control characters that would steer a terminal, or letters that it lacks."""
    shown = "".join(c if c.isprintable() or c == "\n" else " " for c in text)
    encoding = sys.stdout.encoding or "utf-8"
    return shown.encode(encoding, errors="replace").decode(encoding)


def say(text: str = "", *, err: bool = False) -> None:
    typer.echo(printable(text), err=err)


def say_warnings(warnings: Iterable[Notice]) -> None:
    """The first few of each kind in each file, on standard error."""
    counts: Counter[tuple[str | None, str]] = Counter()
    for warning in warnings:
        counts[warning.file, warning.rule] += 1
        if counts[warning.file, warning.rule] <= SHOWN_OF_A_RULE:
            say(f"Warning: {warning}", err=True)
    for (file, rule), count in counts.items():
        if count > SHOWN_OF_A_RULE:
            kind = rule.replace("_", " ")
            say(f"Warning: {file or 'the call'}: further {kind} warnings are not shown", err=True)


def say_table(titles: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Plain columns, one row a line, so that it can be searched with grep."""
    lines = [titles, *rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        say("  ".join(map(str.ljust, line, widths)).replace("\n", " ").rstrip())
