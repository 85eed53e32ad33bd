"""Which BAPLIE or MOVINS a new one replaces. Each format and recipient has a series of its own."""

from collections.abc import Sequence

from sqlalchemy import Select, select
from sqlalchemy.orm import Session

from baywise.store.db.database import now, take_turn
from baywise.store.db.message_table import MessageRow


def of_call(call_id: int) -> Select[MessageRow]:
    """The newest first."""
    return select(MessageRow).filter_by(call_id=call_id).order_by(MessageRow.id.desc())


def series(session: Session, draft: MessageRow) -> Sequence[MessageRow]:
    alike = of_call(draft.call_id).filter_by(format=draft.format, recipient=draft.recipient)
    return session.scalars(alike).all()


def repeated(sent: Sequence[MessageRow], draft: MessageRow, *, history: bool) -> MessageRow | None:
    """The message that the draft would only repeat.

    A plan that is `history` is sent again as it first was, so that it cannot displace a later one.
    """
    candidates = sent if history else sent[:1]
    same = draft.plan_id, draft.variant
    return next((each for each in candidates if (each.plan_id, each.variant) == same), None)


def record(session: Session, draft: MessageRow, after: Sequence[MessageRow]) -> bool:
    """False if another message has joined the series since `after` was read."""
    take_turn(session.connection(), f"messages {draft.call_id}")
    if len(series(session, draft)) != len(after):
        return False
    draft.sent_at = now(session)
    session.add(draft)
    return True
