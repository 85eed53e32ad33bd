from datetime import timedelta

from fastapi import Request, Response

from baywise.api.access import identity
from baywise.api.access.identity import COOKIE, Identity, Who
from baywise.api.actions.token_care import revoke_or_remind
from baywise.api.schemas.accounts import PasswordChange, Session, SignIn
from baywise.api.service import App
from baywise.api.transport.problems import Refusal, declared
from baywise.api.transport.routing import router_for, writing_router
from baywise.errors import InputError
from baywise.store.accounts import passwords, sign_ins, users
from baywise.store.db.tables import UserRow

public, own = router_for(None, "session", 401, 503), writing_router("session", "viewer")


@public.get("/session")
def get_session(app: App, request: Request) -> Session:
    """Whether there are accounts, and who is asking."""
    return _shown(identity.identify(app, *identity.credentials(request)))


@public.post("/session", responses=declared(400, 413, 422, 429))
def sign_in(app: App, request: Request, response: Response, given: SignIn) -> Session:
    """Sets the session's cookie. Programs should use a token instead."""
    user = sign_ins.check_password(app.database, given.name, given.password, _address(request))
    if user is None:
        raise Refusal(401, "wrong-password", "The name or the password is wrong")
    return _begin(app, request, response, user)


@own.delete("/session", status_code=204)
def sign_out(app: App, request: Request, response: Response) -> None:
    with app.database.writing() as session:
        sign_ins.end(session, request.cookies.get(COOKIE, ""))
    response.delete_cookie(COOKIE)


@own.put("/session/password", responses=declared(429))
def change_password(
    app: App, who: Who, request: Request, response: Response, change: PasswordChange
) -> Session:
    """Your sessions end, and this browser gets a new one."""
    user_id, address = identity.require_session(who), _address(request)
    if not sign_ins.check_password(app.database, who.name, change.current_password, address):
        raise InputError("The current password is wrong")
    password_hash = passwords.hashed(change.new_password)
    with app.database.writing() as session:
        user = users.change(session, user_id, password_hash=password_hash)
        revoke_or_remind(session, user, revoke=change.revoke_tokens)
    return _begin(app, request, response, user)


def _begin(app: App, request: Request, response: Response, user: UserRow) -> Session:
    lasts = timedelta(hours=app.config.session_hours)
    with app.database.writing() as session:
        sign_ins.end(session, request.cookies.get(COOKIE, ""))
        secret = sign_ins.begin(session, user.id, lasts)
    # Behind a proxy that ends TLS, the page's origin tells what the URL does not.
    secure = request.scope["scheme"] == "https" or request.headers.get("origin", "")[:6] == "https:"
    max_age = round(lasts.total_seconds())
    response.set_cookie(COOKIE, secret, max_age, secure=secure, httponly=True, samesite="lax")
    request.state.who = who = identity.of_session(user, secret)
    return _shown(who)


def _shown(who: Identity | None) -> Session:
    if who is None:
        return Session(accounts=True, name=None, role=None, csrf_token=None)
    return Session.of(who, accounts=who.signed_in)


def _address(request: Request) -> str:
    return request.client.host if request.client else ""
