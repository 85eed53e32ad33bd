"""Every error leaves as an RFC 9457 problem document."""

import logging
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import ConfigDict
from sqlalchemy import exc
from starlette.exceptions import HTTPException

from baywise.errors import BaywiseError, InputError
from baywise.model import Value
from baywise.store import Conflict, NotFound, QueueFull, Throttled
from baywise.store.db.database import is_outage
from baywise.store.db.disk import is_disk_full

MEDIA_TYPE = "application/problem+json"
MEANINGS = {
    400: "The body cannot be parsed",
    401: "No one is signed in, or the token is not valid",
    403: "The role does not allow it, or the request came from another site",
    404: "It does not exist",
    409: "It does not fit what is stored now; `code` says why",
    413: "The body is over the upload limit",
    422: "Bad input, with its place and cause",
    429: "The queue is full, or there were too many wrong passwords",
    503: "The database cannot be reached, or a disk is full",
}
DISK_FULL = "The disk is full or refuses writes, so nothing can be stored. Free some space"
RETRY_AFTER_S = 30
log = logging.getLogger(__name__)


class Problem(Value):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "type": "urn:baywise:problem:bad-input",
                    "title": "Bad input",
                    "status": 422,
                    "code": "bad-input",
                    "detail": "loads.csv, row 12: the weight is missing",
                    "file": "loads.csv",
                    "place": "row 12",
                    "cause": "the weight is missing",
                }
            ]
        }
    )

    type: str
    title: str
    status: int
    code: str
    """The last part of `type`, for programs to test."""
    detail: str
    """The file, the place and the cause in one line."""
    file: str | None
    place: str | None
    cause: str


class Refusal(BaywiseError):
    """A refusal that only HTTP has, such as a body over the limit."""

    def __init__(self, status: int, code: str, message: str) -> None:
        super().__init__(message)
        self.status = status
        self.code = code


def declared(*statuses: int) -> dict[int | str, dict[str, Any]]:
    """For a route's `responses`."""
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/Problem"}}}
    return {status: {"description": MEANINGS[status], "content": content} for status in statuses}


def problem_for(error: Exception) -> Problem:
    match error:
        case InputError():
            return _problem(422, "bad-input", error.cause, error.file, error.place)
        case RequestValidationError():
            return problem_for(_first_fault(error.errors()[0]))
        case Refusal():
            return _problem(error.status, error.code, str(error))
        case NotFound():
            return _problem(404, "not-found", str(error))
        case Conflict():
            return _problem(409, error.code, str(error))
        case QueueFull():
            return _problem(429, "queue-full", str(error))
        case Throttled():
            return _problem(429, "too-many-guesses", str(error))
        case BaywiseError():
            return _problem(409, "refused", str(error))
        case HTTPException(__cause__=BaywiseError() as cause):
            return problem_for(cause)  # FastAPI wraps whatever is raised while a body is read.
        case _ if is_disk_full(error):
            log.error("The disk is full: %s", getattr(error, "orig", error))
            return _problem(503, "disk-full", DISK_FULL)
        case HTTPException():
            code = HTTPStatus(error.status_code).phrase.lower().replace(" ", "-")
            return _problem(error.status_code, code, error.detail)
        case exc.IntegrityError():
            return _problem(409, "edited-meanwhile", "Another request came between. Try again")
        case exc.SQLAlchemyError() if is_outage(error):
            log.warning("The database cannot be reached: %s", getattr(error, "orig", error))
            return _problem(503, "database-unavailable", "The database is busy or down. Try again")
    return _problem(500, "server-error", "This is a fault in Baywise. The server's log has more")


def respond(error: Exception) -> Response:
    problem = problem_for(error)
    headers = dict(getattr(error, "headers", None) or {})
    if problem.status in (429, 503):
        headers.setdefault("Retry-After", str(getattr(error, "wait_s", RETRY_AFTER_S)))
    if problem.status == 401:
        headers["WWW-Authenticate"] = "Bearer"
    return Response(problem.model_dump_json(), problem.status, headers, MEDIA_TYPE)


def install(app: FastAPI) -> None:
    async def handle(_request: Request, error: Exception) -> Response:
        return respond(error)

    expected = (exc.IntegrityError, exc.OperationalError, exc.TimeoutError)
    for kind in (BaywiseError, RequestValidationError, HTTPException, *expected, Exception):
        app.add_exception_handler(kind, handle)


def _problem(
    status: int, code: str, cause: str, file: str | None = None, place: str | None = None
) -> Problem:
    cause = cause.encode(errors="replace").decode()
    return Problem(
        type=f"urn:baywise:problem:{code}",
        title=code.replace("-", " ").capitalize(),
        status=status,
        code=code,
        detail=str(InputError(cause, file=file, place=place)),
        file=file,
        place=place,
        cause=cause,
    )


def _first_fault(fault: Mapping[str, Any]) -> InputError:
    source, *path = fault["loc"]
    place = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path)
    cause = fault["msg"].removeprefix("Value error, ")
    return InputError(cause, place=place.removeprefix(".") or source)
