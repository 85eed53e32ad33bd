"""What the routers share: whether they read or write, ids, paging and downloads."""

import re
import unicodedata
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Query, Response

from baywise.api.access.roles import GuardedRoute
from baywise.api.schemas.common import MAX_ID
from baywise.api.transport.problems import declared
from baywise.store.db.records import Window
from baywise.store.db.tables import Role

RowId = Annotated[int, Path(ge=1, le=MAX_ID, examples=[1])]
OptionalId = Annotated[int | None, Query(ge=1, le=MAX_ID)]
Revision = Annotated[
    int | None, Query(ge=1, le=MAX_ID, description="If set, refuse when it was edited since.")
]
Leg = Annotated[int, Query(ge=0, le=999, description="Which call of a voyage's job.")]
OptionalLeg = Annotated[int | None, Query(ge=0, le=999)]
Search = Annotated[str | None, Query(max_length=200, description="Part of a name, in any case.")]
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def router_for(role: Role | None, tag: str, *errors: int) -> APIRouter:
    """Its routes need the role, or with None are open to anyone."""

    class Route(GuardedRoute):
        needs = role

    refusals = (401, 403) if role else (403,)
    return APIRouter(tags=[tag], route_class=Route, responses=declared(*refusals, *errors))


def reading_router(tag: str) -> APIRouter:
    """For routes that store nothing, whatever their method."""
    return router_for("viewer", tag, 404, 422, 503)


def writing_router(tag: str, role: Role = "planner") -> APIRouter:
    return router_for(role, tag, 400, 404, 409, 413, 422, 503)


async def _window(
    limit: Annotated[int, Query(ge=1, le=1000)] = 100,
    offset: Annotated[int, Query(ge=0, le=MAX_ID)] = 0,
) -> Window:
    return Window(limit, offset)


Paging = Annotated[Window, Depends(_window)]


def sends_file(*media_types: str) -> dict[int | str, dict[str, Any]]:
    """For the `responses` of a route that returns `download`."""
    return {200: {"description": "The file", "content": {kind: {} for kind in media_types}}}


def download(data: bytes, media_type: str, name: str, extension: str) -> Response:
    """The file's name keeps only ASCII letters and digits, so it is safe in any header or shell."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    stem = "-".join(re.findall("[A-Za-z0-9]+", letters))[-100:].lstrip("-") or "baywise"
    disposition = f'attachment; filename="{stem}.{extension.lstrip(".")}"'
    headers = {"Content-Disposition": disposition, "X-Content-Type-Options": "nosniff"}
    return Response(data, media_type=media_type, headers=headers)
