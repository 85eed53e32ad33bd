"""API tokens. Each acts as its user, with no more than the role that it was given."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from sqlalchemy import bindparam, or_, select, update
from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from baywise.errors import InputError
from baywise.store.accounts import passwords, users
from baywise.store.db.database import Database, now
from baywise.store.db.tables import Role, TokenRow, UserRow

PREFIX = "bw_"
"""Lets a scanner for leaked secrets know one."""
MAX_DAYS = 3660
USE_NOTED_EVERY = timedelta(minutes=1)
NEWEST_FIRST = select(TokenRow).order_by(TokenRow.id.desc())

_VALID = (
    select(
        TokenRow.id, TokenRow.name, TokenRow.role, TokenRow.last_used_at,
        UserRow.id.label("user_id"), UserRow.name.label("user"), UserRow.role.label("user_role"),
    )
    .join(UserRow)
    .where(TokenRow.digest == bindparam("digest"), TokenRow.revoked_at.is_(None), ~UserRow.disabled)
    .where(or_(TokenRow.expires_at.is_(None), TokenRow.expires_at > bindparam("at")))
)  # fmt: skip


class Bearer(NamedTuple):
    user_id: int
    user: str
    role: Role
    token: str


def create(
    session: Session, user: UserRow, name: str, *, role: Role | None, days: int | None
) -> tuple[TokenRow, str]:
    """With its secret, which is not stored."""
    if not 0 < len(name := name.strip()) <= 200:
        raise InputError("it needs 1 to 200 characters", place="name")
    if days is not None and not 0 < days <= MAX_DAYS:
        raise InputError(f"it must be from 1 to {MAX_DAYS}", place="days")
    if role and not users.covers(user.role, role):
        raise InputError(f"it is more than {user.name}'s own role, {user.role}", place="role")
    at, secret = now(session), PREFIX + passwords.new_secret()
    token = TokenRow(
        user=user,
        name=name,
        role=role or user.role,
        digest=passwords.digest(secret),
        created_at=at,
        expires_at=at + timedelta(days=days) if days else None,
    )
    session.add(token)
    session.flush()
    return token, secret


def revoke(session: Session, token: TokenRow) -> None:
    token.revoked_at = token.revoked_at or now(session)


def live(session: Session, user_id: int) -> Sequence[TokenRow]:
    """Those that work, or would if the user were enabled."""
    unexpired = or_(TokenRow.expires_at.is_(None), TokenRow.expires_at > now(session))
    return session.scalars(
        NEWEST_FIRST.filter_by(user_id=user_id, revoked_at=None).where(unexpired)
    ).all()


def revoke_all(session: Session, user_id: int) -> int:
    """Returns how many there were."""
    found = live(session, user_id)
    for token in found:
        revoke(session, token)
    return len(found)


def reminder(session: Session, user: UserRow) -> str | None:
    """For whoever sets a password, or disables or enables the user, and leaves the tokens."""
    if count := len(live(session, user.id)):
        when = "again if the user is enabled" if user.disabled else "whatever the password"
        what = "1 API token, which works" if count == 1 else f"{count} API tokens, which work"
        return f"{user.name} still has {what} {when}"
    return None


def bearer_of(database: Database, secret: str) -> Bearer | None:
    at = datetime.now(UTC)
    with database.reading() as session:
        found = (
            session.connection()
            .execute(_VALID, {"digest": passwords.digest(secret), "at": at})
            .first()
        )
    if found is None:
        return None
    if found.last_used_at is None or at - found.last_used_at > USE_NOTED_EVERY:
        # On a full disk a token must still read.
        with suppress(OperationalError), database.writing() as session:
            session.execute(update(TokenRow).filter_by(id=found.id).values(last_used_at=at))
    role = min(found.role, found.user_role, key=users.ROLES.index)
    return Bearer(found.user_id, found.user, role, found.name)
