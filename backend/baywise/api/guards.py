"""What is refused before any route sees it."""

import re
from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import Request, Response
from fastapi.routing import APIRoute
from pydantic_core import from_json
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from baywise.api.problems import Refusal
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


class _StrictRequest(Request):
    async def json(self) -> Any:
        return parse_json(await self.body(), "body")


class StrictRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()

        async def strictly(request: Request) -> Response:
            return await handler(_StrictRequest(request.scope, request.receive))

        return strictly


class BodyLimit:
    """Refuses at once a body that says it is too large, and counts one that does not say."""

    def __init__(self, app: ASGIApp, max_bytes: int) -> None:
        self.app = app
        self.max_bytes = max_bytes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        received = 0

        async def counted() -> Message:
            nonlocal received
            stated = Headers(scope=scope).get("content-length", "")
            self._check(float(stated) if stated.isdecimal() else 0)
            message = await receive()
            received += len(message.get("body", b""))
            self._check(received)
            return message

        await self.app(scope, counted if scope["type"] == "http" else receive, send)

    def _check(self, size: float) -> None:
        if size > self.max_bytes:
            message = f"A request may hold at most {self.max_bytes / 1e6:g} MB"
            raise Refusal(413, "too-large", message)
