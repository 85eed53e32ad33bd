"""What becomes of a user's tokens when the account changes."""

from sqlalchemy.orm import Session

from baywise.api.transport.warnings import warn
from baywise.store.accounts import tokens
from baywise.store.db.tables import UserRow


def revoke_or_remind(session: Session, user: UserRow, *, revoke: bool) -> None:
    if revoke:
        tokens.revoke_all(session, user.id)
    elif reminder := tokens.reminder(session, user):
        warn(f"{reminder}. To end them, set revoke_tokens")
