from baywise.api.access.identity import Identity, Who, require_session
from baywise.api.schemas.accounts import IssuedToken, NewToken, Token
from baywise.api.schemas.common import Page
from baywise.api.service import App
from baywise.api.transport.problems import Refusal
from baywise.api.transport.routing import Paging, RowId, writing_router
from baywise.api.views.listings import paged
from baywise.store.accounts import tokens
from baywise.store.db import records
from baywise.store.db.tables import TokenRow, UserRow

own = writing_router("tokens", "viewer")


@own.get("/tokens")
def list_tokens(app: App, who: Who, window: Paging) -> Page[Token]:
    """Your own, the newest first. An admin gets everyone's."""
    query = tokens.NEWEST_FIRST
    if who.role != "admin":
        query = query.where(TokenRow.user_id == who.user_id)
    with app.database.reading() as session:
        return paged(session, query, window, lambda _, rows: list(map(_shown, rows)))


@own.post("/tokens", status_code=201)
def create_token(app: App, who: Who, new: NewToken) -> IssuedToken:
    """It needs a session: a token cannot make another."""
    own_id = require_session(who)
    _require_owner(who, new.user_id or own_id)
    with app.database.writing() as session:
        user = records.find(session, UserRow, new.user_id or own_id)
        token, secret = tokens.create(session, user, new.name, role=new.role, days=new.days)
        return IssuedToken.of(_shown(token), secret=secret)


@own.delete("/tokens/{token_id}", status_code=204)
def revoke_token(app: App, who: Who, token_id: RowId) -> None:
    """It stops working at once, and stays in the list."""
    if who.role != "admin":
        require_session(who)
    with app.database.writing() as session:
        token = records.find(session, TokenRow, token_id)
        _require_owner(who, token.user_id)
        tokens.revoke(session, token)


def _require_owner(who: Identity, user_id: int) -> None:
    if who.role != "admin" and who.user_id != user_id:
        raise Refusal(403, "forbidden", "Only an admin manages the tokens of other users")


def _shown(token: TokenRow) -> Token:
    return Token.of(token, user_name=token.user.name)
