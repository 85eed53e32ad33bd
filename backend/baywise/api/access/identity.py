"""Who is asking: by a token, by a cookie, or with no accounts the user of this computer."""

from typing import Annotated, NamedTuple

from fastapi import Depends, Request

from baywise.api.service import Service
from baywise.api.transport.problems import Refusal
from baywise.store.accounts import audit, passwords, sign_ins, tokens
from baywise.store.db.tables import Role, UserRow

COOKIE = "baywise_session"


class Identity(NamedTuple):
    name: str
    role: Role
    user_id: int | None = None
    token: str | None = None
    """The name of the token that was sent."""
    csrf_token: str | None = None
    """What a write must carry, as a browser sends its cookie for any page that asks."""

    @property
    def signed_in(self) -> bool:
        return self.user_id is not None

    @property
    def actor(self) -> audit.Actor:
        if self.token:
            return audit.Actor(self.name, f"token {self.token}")
        return audit.Actor(self.name, "password" if self.signed_in else "no account")


def of_session(user: UserRow, secret: str) -> Identity:
    return Identity(user.name, user.role, user.id, csrf_token=passwords.digest(f"csrf {secret}"))


def identify(service: Service, authorization: str | None, cookie: str | None) -> Identity | None:
    if not service.has_accounts():
        return Identity(audit.computer_user(), "admin")
    scheme, _, secret = (authorization or "").partition(" ")
    if scheme.lower() == "bearer":
        bearer = tokens.bearer_of(service.database, secret.strip())
        if bearer is None:
            raise Refusal(401, "bad-token", "The token is unknown, expired or revoked")
        return Identity(bearer.user, bearer.role, bearer.user_id, bearer.token)
    if cookie:
        with service.database.reading() as session:
            if user := sign_ins.user_of(session, cookie):
                return of_session(user, cookie)
    return None


def credentials(request: Request) -> tuple[str | None, str | None]:
    return request.headers.get("authorization"), request.cookies.get(COOKIE)


def require_session(who: Identity) -> int:
    """A token must not win its holder a password or another token, which would outlive it."""
    if who.user_id is None:
        raise Refusal(409, "no-accounts", "There are no accounts yet. Make an admin first")
    if who.token:
        raise Refusal(403, "needs-sign-in", "A token cannot do this. Sign in with a password")
    return who.user_id


async def _admitted(request: Request) -> Identity:
    who: Identity = request.state.who
    return who


Who = Annotated[Identity, Depends(_admitted)]
