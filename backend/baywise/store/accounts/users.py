"""Accounts. From the first one on, there is always an admin who can sign in."""

import re
import unicodedata
from typing import get_args

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from baywise.errors import InputError
from baywise.store.accounts import passwords
from baywise.store.db import records
from baywise.store.db.database import now, take_turn
from baywise.store.db.tables import GuessRow, Role, SignInRow, UserRow
from baywise.store.errors import Conflict, NotFound

ROLES: tuple[Role, ...] = get_args(Role)
"""Each may do all that those before it may."""
BY_NAME = select(UserRow).order_by(UserRow.name)


def covers(held: Role, needed: Role) -> bool:
    return ROLES.index(held) >= ROLES.index(needed)


def canonical(name: str) -> str:
    return unicodedata.normalize("NFKC", name).strip().lower()


def exist(session: Session) -> bool:
    return session.scalar(select(UserRow.id).limit(1)) is not None


def named(session: Session, name: str) -> UserRow | None:
    return session.scalar(select(UserRow).where(UserRow.name == canonical(name)))


def find(session: Session, name: str) -> UserRow:
    if user := named(session, name):
        return user
    raise NotFound(f"There is no user {name}")


def create(session: Session, name: str, role: Role, password_hash: str | None) -> UserRow:
    name = canonical(name)
    if not re.fullmatch(r"\w[\w.@+-]{0,99}", name):
        cause = "use up to 100 letters, digits and . @ + - _, with no spaces"
        raise InputError(cause, place="name")
    take_turn(session.connection(), "users")
    if named(session, name):
        raise Conflict("name-taken", f"There is a user {name} already")
    user = UserRow(
        name=name, role=role, password_hash=password_hash, disabled=False, created_at=now(session)
    )
    session.add(user)
    _require_admin(session, "The first account must be an admin with a password")
    return user


def change(
    session: Session,
    user_id: int,
    *,
    role: Role | None = None,
    disabled: bool | None = None,
    password_hash: str | None = None,
) -> UserRow:
    """A new password, or disabling, signs the user out everywhere and forgets wrong guesses."""
    take_turn(session.connection(), "users")
    user = records.find(session, UserRow, user_id, lock=True)
    user.role = role or user.role
    user.disabled = user.disabled if disabled is None else disabled
    user.password_hash = password_hash or user.password_hash
    if password_hash or disabled:
        session.execute(delete(SignInRow).where(SignInRow.user_id == user_id))
        session.execute(delete(GuessRow).filter_by(name_digest=passwords.digest(user.name)))
    _require_admin(session, f"{user.name} is the last admin. Make another one first")
    return user


def _require_admin(session: Session, otherwise: str) -> None:
    able = (UserRow.role == "admin", ~UserRow.disabled, UserRow.password_hash.is_not(None))
    if session.scalar(select(UserRow.id).where(*able).limit(1)) is None:
        raise Conflict("needs-admin", otherwise)
