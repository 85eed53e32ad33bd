"""Instructions that are kept for a vessel or a voyage.

A call gets its own copy of them, so what a search obeys is always what its call shows.
"""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import or_, select
from sqlalchemy.orm import Session

from baywise.model import Instruction
from baywise.store.db import records
from baywise.store.db.kept_instruction_table import KeptInstructionsRow
from baywise.store.db.tables import VesselRow, VoyageRow

Keeper = VesselRow | VoyageRow


class Kept(NamedTuple):
    revision: int = 0
    instructions: tuple[Instruction, ...] = ()


def kept_by(session: Session, keeper: Keeper) -> Kept:
    row = _find(session, keeper)
    if row is None:
        return Kept()
    return Kept(row.revision, tuple(map(Instruction.model_validate, row.instructions)))


def changed(
    own: Sequence[Instruction], added: Sequence[Instruction], dropped: Sequence[Instruction] = ()
) -> tuple[Instruction, ...]:
    fresh = (each for each in dict.fromkeys(added) if each not in own)
    return (*(each for each in own if each not in dropped), *fresh)


def store(session: Session, keeper: Keeper, instructions: Sequence[Instruction], by: str) -> None:
    found = _find(session, keeper)
    row = found or KeptInstructionsRow()
    row.name = keeper.name
    row.instructions = [
        each.model_dump(mode="json", exclude_defaults=True) for each in instructions
    ]
    if isinstance(keeper, VoyageRow):
        row.voyage_id = keeper.id
    else:
        row.imo, row.vessel_id = keeper.imo, None if keeper.imo else keeper.id
    if found:
        records.revise(session, row, by)
    else:
        records.add(session, row, by)


def _find(session: Session, keeper: Keeper) -> KeptInstructionsRow | None:
    table = KeptInstructionsRow
    if isinstance(keeper, VoyageRow):
        return session.scalar(select(table).filter_by(voyage_id=keeper.id))
    keys = [table.vessel_id == keeper.id, *([table.imo == keeper.imo] if keeper.imo else [])]
    return session.scalar(select(table).where(or_(*keys)).order_by(table.imo.is_(None)).limit(1))
