"""API tokens. Each acts as its user, with no more than the role that it was given."""

from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from sqlalchemy import bindparam, or_, select, update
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
        with database.writing() as session:
            session.execute(update(TokenRow).filter_by(id=found.id).values(last_used_at=at))
    role = min(found.role, found.user_role, key=users.ROLES.index)
    return Bearer(found.user_id, found.user, role, found.name)
