"""The bodies that are refused before any route sees them."""

import re
from collections.abc import Awaitable
from typing import Any

from fastapi import Request
from pydantic_core import from_json
from starlette.datastructures import FormData
from starlette.types import Message

from baywise.api.transport.problems import Refusal
from baywise.api.transport.unknown_names import KnownNames
from baywise.errors import InputError

_ESCAPED_NUL = re.compile(rb"(?<!\\)(?:\\\\)*\\u0000")


def parse_json(text: bytes, place: str) -> Any:
    """Stricter than Python's: no NaN, no lone surrogate, and no NUL, which Postgres refuses."""
    if b"\\u0000" in text and _ESCAPED_NUL.search(text):
        raise InputError("it holds a NUL character", place=place)
    try:
        return from_json(text.removeprefix(b"\xef\xbb\xbf"), allow_inf_nan=False)
    except ValueError as error:
        raise InputError(f"it is not valid JSON: {error}", place=place) from None


class StrictRequest(Request):
    """Refuses at once a body that says it is too large, and counts one that does not say."""

    def __init__(self, request: Request, max_bytes: int, names: KnownNames) -> None:
        super().__init__(request.scope, self._counted)
        self._next_part, self._max_bytes, self._received = request.receive, max_bytes, 0
        self._names = names

    async def json(self) -> Any:
        return parse_json(await self.body(), "body")

    def form(self, **limits: Any) -> Any:
        return self._known_form(super().form(**limits))

    async def _known_form(self, parsing: Awaitable[FormData]) -> FormData:
        form = await parsing
        try:
            self._names.check_form(form)
        except InputError:
            await form.close()
            raise
        return form

    async def _counted(self) -> Message:
        stated = self.headers.get("content-length", "")
        self._check(float(stated) if stated.isdecimal() else 0)
        message = await self._next_part()
        self._received += len(message.get("body", b""))
        self._check(self._received)
        return message

    def _check(self, size: float) -> None:
        if size > self._max_bytes:
            message = f"This request may hold at most {self._max_bytes / 1e6:g} MB"
            raise Refusal(413, "too-large", message)
