"""The record of a call's changes."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session, undefer

from baywise.formats.late.comparison import field_changes
from baywise.store.db import blobs, records
from baywise.store.db.database import now
from baywise.store.db.tables import CallChangeRow, CallRow
from baywise.store.errors import NotFound
from baywise.store.planning import deltas, locks, rechecks
from baywise.store.planning.deltas import CallDifference, Delta

ARRIVAL_TITLE = "Corrected the arrival plan"


@dataclass
class Recorded:
    """Filled in when the recording ends. There is no `change` if nothing differs."""

    difference: CallDifference = CallDifference(boxes=(), fields=())  # noqa: RUF009
    change: CallChangeRow | None = None


@contextmanager
def recording(
    session: Session, row: CallRow, by: str, title: str | None = None, *, recheck: bool = True
) -> Iterator[Recorded]:
    """Whatever is done to the locked row inside becomes one change that can be undone.

    It revises the row, refuses what contradicts done work, and has the plans checked again.
    """
    before, input_revision, recorded = deltas.state_of(row), row.input_revision, Recorded()
    yield recorded
    session.flush()
    delta = deltas.between(before, deltas.state_of(row))
    records.revise(session, row, by)
    if not (delta.boxes or delta.fields):
        return
    if locks.of_call(row).marks:
        locks.remaining_call(row)
    recorded.difference = difference = deltas.in_full(delta, _returns(session, row, delta))
    last = select(func.max(CallChangeRow.number)).filter_by(call_id=row.id)
    recorded.change = CallChangeRow(
        call_id=row.id,
        number=(session.scalar(last) or 0) + 1,
        changed_at=now(session),
        changed_by=by,
        title=title or _title(difference),
        counts=Counter(box.kind for box in difference.boxes)
        | Counter(safety=sum(box.safety for box in difference.boxes)),
        input_revision_before=input_revision,
        input_revision_after=row.input_revision,
        undoes=None,
        undone_by=None,
        blob=blobs.pack(delta),
    )
    session.add(recorded.change)
    if recheck:
        rechecks.call_changed(session, row)


def newest_first(call_id: int) -> Select[CallChangeRow]:
    return select(CallChangeRow).filter_by(call_id=call_id).order_by(CallChangeRow.number.desc())


def find(session: Session, row: CallRow, number: int) -> CallChangeRow:
    change = session.get(CallChangeRow, (row.id, number))
    if change is None:
        raise NotFound(f"The call {row.name} has no change {number}")
    return change


def delta_of(change: CallChangeRow) -> Delta:
    return blobs.unpack(Delta, change.blob)


def originals(session: Session, row: CallRow) -> dict[str, dict[str, Any]]:
    """What each field that was changed on a box on board was in the arrival plan that gave it."""
    found: dict[str, dict[str, Any]] = {}
    for change in reversed(_standing(session, row)):
        for box_id, (old, new) in delta_of(change).boxes.items():
            if not (old and new and old.slot):
                continue
            was = found.setdefault(box_id, {})
            for name in (each.field for each in field_changes(old.box, new.box)):
                if change.title.startswith(ARRIVAL_TITLE):
                    was.pop(name, None)
                else:
                    was.setdefault(name, getattr(old.box, name))
    return found


def _standing(session: Session, row: CallRow) -> list[CallChangeRow]:
    query = newest_first(row.id).filter_by(undone_by=None).options(undefer(CallChangeRow.blob))
    return list(session.scalars(query))


def _returns(session: Session, row: CallRow, delta: Delta) -> dict[str, str]:
    """A note for each box that comes back after it was cancelled."""
    added = {box_id for box_id, (old, new) in delta.boxes.items() if new and not old}
    notes: dict[str, str] = {}
    for change in _standing(session, row) if added else ():
        if not change.counts.get("removed"):
            continue
        when = f"{change.changed_at:%d %b %H:%M} UTC"
        for box_id, (old, new) in delta_of(change).boxes.items():
            if box_id in added and old and old.box.numbered and not new:
                notes.setdefault(
                    box_id, f"It comes back: {change.changed_by} took it off on {when}"
                )
    return notes


def _title(difference: CallDifference) -> str:
    parts = []
    for kind, verb in (("removed", "cancelled"), ("added", "added"), ("changed", "changed")):
        if boxes := [box.container for box in difference.boxes if box.kind == kind]:
            parts.append(f"{verb} {boxes[0] if len(boxes) == 1 else f'{len(boxes):,} boxes'}")
    if difference.fields:
        parts.append(f"changed {', '.join(field.label for field in difference.fields)}")
    title = ", ".join(parts) or "changed"
    return title[0].upper() + title[1:]
