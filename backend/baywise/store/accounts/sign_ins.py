"""Checking a password, with a limit on guesses, and the sessions that it opens."""

import threading
from datetime import UTC, datetime, timedelta

from sqlalchemy import bindparam, delete, select
from sqlalchemy.orm import Session

from baywise.store.accounts import passwords, users
from baywise.store.db.database import Database, now, take_turn
from baywise.store.db.tables import GuessRow, SignInRow, UserRow
from baywise.store.errors import Throttled

WINDOW = timedelta(minutes=5)
GUESSES = 5
"""At one name from one address. Were it from any address, a stranger could lock anyone out."""
SPREAD_GUESSES = 50
"""At one name from all addresses, or at all names from one address."""

# Or right passwords that wait to be checked would use up the guesses.
_few_at_a_time = threading.Semaphore(2)
_SIGNED_IN = (
    select(UserRow)
    .join(SignInRow)
    .where(SignInRow.digest == bindparam("digest"), SignInRow.expires_at > bindparam("at"))
    .where(~UserRow.disabled)
)


def check_password(database: Database, name: str, password: str, address: str) -> UserRow | None:
    """The guess is counted before it is checked, so that guessing in parallel gains nothing."""
    name_digest = passwords.digest(users.canonical(name))
    with _few_at_a_time:
        with database.writing() as session:
            _count_guess(session, name_digest, address)
            user = users.named(session, name)
        stored = user.password_hash if user and not user.disabled else None
        if not passwords.matches(password, stored):
            return None
        with database.writing() as session:
            session.execute(delete(GuessRow).filter_by(name_digest=name_digest, address=address))
    return user


def begin(session: Session, user_id: int, lasts: timedelta) -> str:
    """Returns the secret for the cookie."""
    at, secret = datetime.now(UTC), passwords.new_secret()
    session.execute(delete(SignInRow).where(SignInRow.expires_at < at))
    session.add(SignInRow(digest=passwords.digest(secret), user_id=user_id, expires_at=at + lasts))
    return secret


def user_of(session: Session, secret: str) -> UserRow | None:
    return session.scalar(_SIGNED_IN, {"digest": passwords.digest(secret), "at": datetime.now(UTC)})


def end(session: Session, secret: str) -> None:
    session.execute(delete(SignInRow).filter_by(digest=passwords.digest(secret)))


def _count_guess(session: Session, name_digest: str, address: str) -> None:
    take_turn(session.connection(), "guesses")
    at = now(session)
    session.execute(delete(GuessRow).where(GuessRow.at < at - WINDOW))
    at_name, from_address = GuessRow.name_digest == name_digest, GuessRow.address == address
    for these, allowed in (
        (at_name & from_address, GUESSES),
        (at_name, SPREAD_GUESSES),
        (from_address, SPREAD_GUESSES),
    ):
        latest_first = select(GuessRow.at).where(these).order_by(GuessRow.at.desc())
        if oldest := session.scalar(latest_first.offset(allowed - 1).limit(1)):
            raise Throttled(int((oldest + WINDOW - at).total_seconds()) + 1)
    session.add(GuessRow(name_digest=name_digest, address=address, at=at))
