"""Take one change to a call back, and leave those that came after it."""

from typing import Any

from sqlalchemy import update
from sqlalchemy.orm import Session

from baywise.formats.intake.validation import located
from baywise.model import Container, Limits
from baywise.store.db import records
from baywise.store.db.tables import CallChangeRow, CallRow, ChoiceRow, LegRow, VesselRow, YardRow
from baywise.store.errors import Conflict
from baywise.store.planning import calls, deltas, history, rechecks
from baywise.store.planning.deltas import LIMIT, Delta, Entry, State

Held = tuple[Container, str | None, str | None]


def undo(
    session: Session, row: CallRow, number: int, by: str, *, recheck: bool = True
) -> history.Recorded:
    """The undo is a change too. Plans that only this change outdated are current again."""
    change = history.find(session, row, number)
    if change.undone_by:
        raise Conflict("already-undone", f"Change {change.undone_by} undid change {number} already")
    is_latest = row.input_revision == change.input_revision_after
    title = f"Undid change {number}: {change.title}"[:300]
    with history.recording(session, row, by, title, recheck=False) as recorded:
        _reverse(session, row, history.delta_of(change))
    if recorded.change is None:
        raise Conflict("already-undone", f"Nothing is left of change {number} to undo")
    recorded.change.undoes, change.undone_by = number, recorded.change.number
    if is_latest and change.input_revision_before != change.input_revision_after:
        _renew(session, row, change.input_revision_before)
    if recheck:
        rechecks.call_changed(session, row)
    return recorded


def _renew(session: Session, row: CallRow, same_as: int) -> None:
    """The call is again as it was at that revision."""
    for table, column in (
        (LegRow, LegRow.input_revision),
        (ChoiceRow, ChoiceRow.input_revision),
        (CallChangeRow, CallChangeRow.input_revision_after),
        (CallChangeRow, CallChangeRow.input_revision_before),
    ):
        its_rows = update(table).filter_by(call_id=row.id).where(column == same_as)
        session.execute(its_rows.values({column: row.input_revision}))


def _reverse(session: Session, row: CallRow, delta: Delta) -> None:
    state = deltas.state_of(row)
    fields = _earlier_fields(state, delta)
    limits = {name[len(LIMIT) :]: fields.pop(name) for name in list(fields) if LIMIT in name}
    with located("limits"):
        row.limits = Limits.model_validate(row.limits | limits).model_dump(mode="json")
    row.name = fields.pop("name", row.name)
    row.arrival_plan_id = fields.pop("arrival_plan_id", row.arrival_plan_id)
    calls.set_reference(session, row, fields.pop("reference", row.reference))
    before = row.vessel, row.yard
    row.vessel = records.find(session, VesselRow, fields.pop("vessel_id", row.vessel_id))
    yard_id = fields.pop("yard_id", row.yard_id)
    row.yard = records.find(session, YardRow, yard_id) if yard_id else None
    boxes = dict(state.boxes)
    for box_id, (old, new) in delta.boxes.items():
        if held := _earlier_box(box_id, old, new, boxes.get(box_id)):
            boxes[box_id] = held
        else:
            boxes.pop(box_id, None)
    calls.set_sources(row, {box_id: source for box_id, (*_, source) in boxes.items() if source})
    if boxes != state.boxes:
        fields["containers"] = tuple(box for box, _, _ in boxes.values())
        fields["arrival"] = {box_id: slot for box_id, (_, slot, _) in boxes.items() if slot}
    if fields or before != (row.vessel, row.yard):
        calls.change(row, **fields)


def _earlier_fields(state: State, delta: Delta) -> dict[str, Any]:
    for name, pair in delta.fields.items():
        if name in state.fields and state.fields[name] not in pair:
            raise _changed_since(f"The call's {deltas.label_of(name)}")
    return {name: old for name, (old, _) in delta.fields.items() if name in state.fields}


def _earlier_box(
    box_id: str, old: Entry | None, new: Entry | None, now: Held | None
) -> Held | None:
    if old is None:
        return None
    if now is None and new is None:
        return old.box, old.slot, old.source
    if now is None or new is None:
        raise _changed_since(box_id)
    box, slot, source = now
    names = [n for n in Container.model_fields if getattr(old.box, n) != getattr(new.box, n)]
    is_overtaken = any(getattr(box, n) != getattr(new.box, n) for n in names if n != "source")
    if is_overtaken or (old.slot != new.slot != slot):
        raise _changed_since(box_id)
    return (
        box.replace(**{name: getattr(old.box, name) for name in names}),
        slot if old.slot == new.slot else old.slot,
        old.source if source == new.source else source,
    )


def _changed_since(what: str) -> Conflict:
    return Conflict("changed-since", f"{what} has been changed again since. Undo that change first")
