"""Each route needs a role. It is checked before any of the body is read."""

from collections.abc import Callable, Coroutine
from secrets import compare_digest
from typing import Any, ClassVar

from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute

from baywise.api.border import SAFE_METHODS
from baywise.api.guards import StrictRequest
from baywise.api.identity import COOKIE, Identity, credentials, identify
from baywise.api.problems import Refusal
from baywise.api.service import Service
from baywise.store import audit, users
from baywise.store.tables import Role

CSRF_HEADER = "X-CSRF-Token"
STRANGERS_MAX_BYTES = 20_000
SCHEMES = {
    "token": {"type": "http", "scheme": "bearer"},
    "session": {
        "type": "apiKey",
        "in": "cookie",
        "name": COOKIE,
        "description": f"For the page. Each write also needs the header {CSRF_HEADER}.",
    },
}


class GuardedRoute(APIRoute):
    needs: ClassVar[Role | None]

    def __init__(self, *arguments: Any, **options: Any) -> None:
        if self.needs:
            access = {"security": [{name: []} for name in SCHEMES], "x-role": self.needs}
            options["openapi_extra"] = (options.get("openapi_extra") or {}) | access
        super().__init__(*arguments, **options)

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handler = super().get_route_handler()

        async def guarded(request: Request) -> Response:
            if self.needs is None:
                return await handler(StrictRequest(request, STRANGERS_MAX_BYTES))
            service: Service = request.app.state.service
            who = await run_in_threadpool(identify, service, *credentials(request))
            request.state.who = who = _admit(request, who, self.needs)
            with audit.acting_as(who.actor):
                return await handler(StrictRequest(request, service.config.max_upload_bytes))

        return guarded


def declare_access(app: FastAPI) -> None:
    """Add the security schemes that the routes name to the OpenAPI document."""
    generate = app.openapi

    def document() -> dict[str, Any]:
        generated = generate()
        generated["components"]["securitySchemes"] = SCHEMES
        return generated

    app.openapi = document  # type: ignore[method-assign]


def _admit(request: Request, who: Identity | None, needs: Role) -> Identity:
    if who is None:
        raise Refusal(401, "not-signed-in", "Sign in, or send a token as Authorization: Bearer")
    if not users.covers(who.role, needs):
        raise Refusal(403, "forbidden", f"This needs the role {needs}, and yours is {who.role}")
    if who.csrf_token and request.method not in SAFE_METHODS:
        sent = request.headers.get(CSRF_HEADER, "")
        if not compare_digest(sent.encode(), who.csrf_token.encode()):
            cause = f"The header {CSRF_HEADER} is missing or out of date. Load the page again"
            raise Refusal(403, "bad-csrf-token", cause)
    return who
