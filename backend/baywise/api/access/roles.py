"""Each route needs a role. It is checked before any of the body is read."""

from collections.abc import Callable, Coroutine
from secrets import compare_digest
from typing import Any, ClassVar

from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.routing import APIRoute

from baywise.api.access.cross_site import SAFE_METHODS
from baywise.api.access.identity import COOKIE, Identity, credentials, identify
from baywise.api.service import Service
from baywise.api.transport import warnings
from baywise.api.transport.body_limits import StrictRequest
from baywise.api.transport.problems import Refusal
from baywise.api.transport.shared_reads import SharedReads
from baywise.api.transport.unknown_names import KnownNames
from baywise.store.accounts import audit, users
from baywise.store.db.tables import Role

CSRF_HEADER = "X-CSRF-Token"
STRANGERS_MAX_BYTES = 20_000
POLLED = ("list_calls", "get_call", "list_voyages")
"""Quick reads whose answer is the same for everyone who is admitted."""
Handler = Callable[[Request], Coroutine[Any, Any, Response]]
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
            access: dict[str, Any] = {
                "security": [{name: []} for name in SCHEMES],
                "x-role": self.needs,
            }
            options["openapi_extra"] = (options.get("openapi_extra") or {}) | access
        super().__init__(*arguments, **options)

    def get_route_handler(self) -> Handler:
        handler, names = super().get_route_handler(), KnownNames(self.dependant)

        async def with_warnings(request: Request) -> Response:
            with warnings.collecting() as heard:
                response = await guarded(request)
            if heard:
                response.headers[warnings.HEADER] = warnings.as_header(heard)
            return response

        async def guarded(request: Request) -> Response:
            if self.needs is None:
                names.check_query(request.query_params)
                return await handler(StrictRequest(request, STRANGERS_MAX_BYTES, names))
            service: Service = request.app.state.service
            request.state.who = who = _admit(request, await _identify(request), self.needs)
            names.check_query(request.query_params)
            if self.name in POLLED:
                return await _shared(request, handler)
            with audit.acting_as(who.actor):
                return await handler(StrictRequest(request, service.config.max_upload_bytes, names))

        return with_warnings


def declare_access(app: FastAPI) -> None:
    """Add the security schemes that the routes name to the OpenAPI document."""
    generate = app.openapi

    def document() -> dict[str, Any]:
        generated = generate()
        generated["components"]["securitySchemes"] = SCHEMES
        return generated

    app.openapi = document  # type: ignore[method-assign]


async def _identify(request: Request) -> Identity | None:
    state, given = request.app.state, credentials(request)
    identities: SharedReads[Identity | None] = state.identities
    return await identities.share(given, lambda: run_in_threadpool(identify, state.service, *given))


async def _shared(request: Request, handler: Handler) -> Response:
    polls: SharedReads[Response] = request.app.state.polls
    key = request.scope["path"], request.scope["query_string"]
    answer = await polls.share(key, lambda: handler(request))
    # A copy each, as middleware changes a response's headers in place.
    return Response(answer.body, answer.status_code, media_type=answer.media_type)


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
