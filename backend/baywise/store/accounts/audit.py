"""The record of who changed or chose what.

It is taken from the rows that a transaction writes, and stored in that transaction. So no route can
forget it, and it tells of nothing that was rolled back.
"""

import getpass
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sqlalchemy import event, inspect
from sqlalchemy.orm import Session

from baywise.store.db.database import now
from baywise.store.db.tables import (
    AuditRow,
    CallRow,
    ChoiceRow,
    JobRow,
    LegRow,
    PlanRow,
    Record,
    TokenRow,
    UserRow,
)

SHOWN_FIELDS = {
    "name": "name", "blob": "contents", "ports": "ports", "route": "route", "tanks_t": "tanks",
    "limits": "limits", "vessel_id": "vessel", "yard_id": "yard", "voyage_id": "voyage",
    "position": "position", "arrival_plan_id": "arrival", "password_hash": "password",
}  # fmt: skip


class Actor(NamedTuple):
    name: str
    via: str


@dataclass
class _Change:
    action: Literal["created", "changed", "deleted"]
    fields: set[str] = field(default_factory=set)


_actor: ContextVar[Actor | None] = ContextVar("actor", default=None)


@contextmanager
def acting_as(actor: Actor) -> Iterator[None]:
    """Whatever is committed inside is put down to the actor."""
    before = _actor.set(actor)
    try:
        yield
    finally:
        _actor.reset(before)


def computer_user() -> str:
    """Who acts where no one has signed in."""
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return "planner"


@event.listens_for(Session, "before_flush")
def _collect(session: Session, *_context: object) -> None:
    if _actor.get() is None:
        return
    changes: dict[object, _Change] = session.info.setdefault("changes", {})
    for row in session.new:
        if not isinstance(row, AuditRow):
            changes[row] = _Change("created")
    for row in session.dirty:
        if fields := {each.key for each in inspect(row).attrs if each.history.has_changes()}:
            change = changes.setdefault(row, _Change("changed"))
            if change.action == "changed":
                change.fields |= fields
    for row in session.deleted:
        changes[row] = _Change("deleted")


@event.listens_for(Session, "before_commit")
def _record(session: Session) -> None:
    if (actor := _actor.get()) is None:
        return
    session.flush()
    for row, change in session.info.pop("changes", {}).items():
        if isinstance(row, ChoiceRow):
            entry = _choice_entry(session, row, actor)
        elif isinstance(row, Record):
            entry = _entry(session, row, change)
        else:
            continue
        entry.at, entry.actor, entry.via = now(session), actor.name, actor.via
        session.add(entry)


def _entry(session: Session, row: Record, change: _Change) -> AuditRow:
    action, detail = _what_happened(row, change)
    name = _plan_name(session, row) if isinstance(row, PlanRow) else getattr(row, "name", "")
    return AuditRow(action=action, resource=row.noun, resource_id=row.id, name=name, detail=detail)


def _what_happened(row: Record, change: _Change) -> tuple[str, str]:
    shown = [word for name, word in SHOWN_FIELDS.items() if name in change.fields]
    match row, change.action:
        case JobRow(), "created":
            return "started", ""
        case JobRow(), "changed" if "stop_requested" in change.fields:
            return "stopped", ""
        case PlanRow(), "created":
            return "created", row.note
        case TokenRow(), action:
            detail = f"of {row.user.name}, as {row.role}"
            return "revoked" if row.revoked_at else action, detail
        case UserRow(), action:
            if action == "created" or "role" in change.fields:
                shown.append(f"role {row.role}")
            if "disabled" in change.fields:
                shown.append("disabled" if row.disabled else "enabled")
        case CallRow(), "changed" if "to_load" in change.fields:
            shown.append(f"now {row.to_load} to load")
    return change.action, ", ".join(shown)


def _choice_entry(session: Session, choice: ChoiceRow, actor: Actor) -> AuditRow:
    terms = (
        f"for {choice.chosen_by}" if choice.chosen_by != actor.name else "",
        "violations accepted" if choice.accepted_violations else "",
        choice.note,
    )
    return AuditRow(
        action="withdrew" if choice.withdrawn_at else "chose",
        resource="plan",
        resource_id=choice.plan_id,
        name=_plan_name(session, session.get_one(PlanRow, choice.plan_id)),
        detail="" if choice.withdrawn_at else "; ".join(filter(None, terms)),
    )


def _plan_name(session: Session, plan: PlanRow) -> str:
    call_id = session.get_one(LegRow, (plan.job_id, plan.leg)).call_id
    named = session.get_one(CallRow, call_id) if call_id else session.get_one(JobRow, plan.job_id)
    return f"{named.name}, plan {plan.number}"
