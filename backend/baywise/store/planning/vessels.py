"""Vessel profiles."""

from hashlib import sha256

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from baywise.model import Vessel
from baywise.store.db import blobs, records
from baywise.store.db.tables import CallRow, VesselRow, VoyageRow


def load(row: VesselRow) -> Vessel:
    return blobs.unpack(Vessel, row.blob)


def create(session: Session, vessel: Vessel, by: str) -> VesselRow:
    return records.add(session, _fill(VesselRow(), vessel), by)


def find_or_create(session: Session, vessel: Vessel, by: str) -> VesselRow:
    same = select(VesselRow).where(VesselRow.digest == _digest(vessel)).order_by(VesselRow.id)
    return session.scalar(same.limit(1)) or create(session, vessel, by)


def edit(session: Session, vessel_id: int, revision: int, vessel: Vessel, by: str) -> VesselRow:
    row = records.find_unchanged(session, VesselRow, vessel_id, revision)
    if load(row).replace(name=vessel.name) != vessel:
        its_calls = update(CallRow).where(CallRow.vessel_id == vessel_id)
        session.execute(its_calls.values(input_revision=CallRow.input_revision + 1))
    records.revise(session, _fill(row, vessel), by)
    return row


def delete(session: Session, vessel_id: int, revision: int | None) -> None:
    row = records.find_unchanged(session, VesselRow, vessel_id, revision)
    records.require_unused(session, row, CallRow.vessel_id, VoyageRow.vessel_id)
    session.delete(row)


def is_same_ship(one: VesselRow, other: VesselRow) -> bool:
    """An inferred profile grows with each bay plan, so there the ship's name or number decides."""
    if one.id == other.id:
        return True
    if "cells" in one.estimated and "cells" in other.estimated:
        return one.imo == other.imo if one.imo and other.imo else one.name == other.name
    return load(one).replace(name=other.name) == load(other)


def _digest(vessel: Vessel) -> str:
    return sha256(vessel.model_dump_json().encode()).hexdigest()


def _fill(row: VesselRow, vessel: Vessel) -> VesselRow:
    row.name, row.imo, row.teu = vessel.name, vessel.imo, vessel.teu
    row.estimated = list(vessel.estimated)
    row.digest, row.blob = _digest(vessel), blobs.pack(vessel)
    return row
