"""Yards, each with its bays."""

from sqlalchemy import update
from sqlalchemy.orm import Session

from baywise.model import Yard
from baywise.store.db import blobs, records
from baywise.store.db.tables import CallRow, YardRow


def load(row: YardRow) -> Yard:
    return blobs.unpack(Yard, row.blob)


def create(session: Session, yard: Yard, by: str) -> YardRow:
    return records.add(session, _fill(YardRow(), yard), by)


def edit(session: Session, yard_id: int, revision: int, yard: Yard, by: str) -> YardRow:
    row = records.find_unchanged(session, YardRow, yard_id, revision)
    if load(row).bays != yard.bays:
        its_calls = update(CallRow).where(CallRow.yard_id == yard_id)
        session.execute(its_calls.values(input_revision=CallRow.input_revision + 1))
    records.revise(session, _fill(row, yard), by)
    return row


def delete(session: Session, yard_id: int, revision: int | None) -> None:
    row = records.find_unchanged(session, YardRow, yard_id, revision)
    records.require_unused(session, row, CallRow.yard_id)
    session.delete(row)


def _fill(row: YardRow, yard: Yard) -> YardRow:
    row.name, row.blob = yard.name or "Unnamed yard", blobs.pack(yard)
    row.bay_count, row.container_count = len(yard.bays), len(yard.positions)
    return row
