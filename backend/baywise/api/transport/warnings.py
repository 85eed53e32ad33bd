"""What a caller should know of a request that succeeded. It leaves in one header."""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar

HEADER = "Baywise-Warnings"
MAX_HEADER_BYTES = 3000
_heard: ContextVar[list[str]] = ContextVar("warnings")


def warn(*warnings: str, first: bool = False) -> None:
    """From a route or anything that it calls. Outside a request there is no one to tell."""
    heard = _heard.get([])
    at = 0 if first else len(heard)
    heard[at:at] = warnings


@contextmanager
def collecting() -> Iterator[list[str]]:
    heard: list[str] = []
    token = _heard.set(heard)
    try:
        yield heard
    finally:
        _heard.reset(token)


def as_header(warnings: Sequence[str]) -> str:
    """A JSON list in ASCII, short enough for any proxy."""
    shown = len(warnings)
    while len(json.dumps(warnings[:shown])) > MAX_HEADER_BYTES:
        shown //= 2
    more = [f"And {len(warnings) - shown} more"] if shown < len(warnings) else []
    return json.dumps([*warnings[:shown], *more])
