"""What keeps other web sites out: checks on every request, and headers on every answer."""

import ipaddress
import re

from fastapi.concurrency import run_in_threadpool
from sqlalchemy.exc import SQLAlchemyError
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from baywise.api.transport.problems import Refusal, respond

SAFE_METHODS = ("GET", "HEAD", "OPTIONS")
# Mantine and Plotly write styles into the page. No script is inline, and none is evaluated.
CONTENT_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; "
    "img-src 'self' data: blob:; font-src 'self'; connect-src 'self'; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
HEADERS = {
    "Content-Security-Policy": CONTENT_POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_UNTIL = (
    "Until it has accounts, Baywise answers {}. "
    "Make an admin on its computer: baywise user add NAME --role admin"
)
_FORWARDING = re.compile(r"via|(x-)?(original-)?forwarded(-.+)?|.+-(real|client|connecting)-ip")
_HOST = re.compile(r"(?:\[(?P<v6>.+)\]|(?P<name>[^:]+))(?::\d*)?")


class CrossSiteGuard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        answer = self.app
        try:
            await _check(scope)
        except (Refusal, SQLAlchemyError) as error:
            answer = respond(error)
        await answer(scope, receive, with_headers)


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower().removesuffix(".") == "localhost"


async def _check(scope: Scope) -> None:
    headers = Headers(scope=scope)
    if scope["method"] not in SAFE_METHODS and _from_another_site(headers):
        raise Refusal(403, "cross-site", "A page of another site may not write here")
    # A site can point its own name at this computer, but the Host header then gives it away.
    host = _HOST.fullmatch(headers.get("host", ""))
    if not (host and is_loopback(host["v6"] or host["name"])):
        refusal = Refusal(403, "bad-host", _UNTIL.format("only as localhost or 127.0.0.1"))
    elif any(map(_FORWARDING.fullmatch, headers)):
        refusal = Refusal(403, "forwarded", _UNTIL.format("no request that a proxy has passed on"))
    else:
        return
    service = scope["app"].state.service
    if not (service.accounts_seen or await run_in_threadpool(service.has_accounts)):
        raise refusal


def _from_another_site(headers: Headers) -> bool:
    """Browsers set these headers, and no page can. Programs such as curl send neither."""
    if site := headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    origin = headers.get("origin")
    return origin is not None and origin.partition("://")[2] != headers.get("host")
