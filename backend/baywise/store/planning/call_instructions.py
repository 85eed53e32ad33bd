"""Keep the instructions of calls in step with those of their vessels and voyages."""

from collections.abc import Sequence
from typing import NamedTuple

from sqlalchemy import ColumnElement, select
from sqlalchemy.orm import Session

from baywise.model import Instruction
from baywise.store.db import records
from baywise.store.db.tables import CallRow, ChoiceRow, VesselRow, VoyageRow
from baywise.store.planning import calls, choices, history, kept_instructions
from baywise.store.planning.kept_instructions import Keeper, changed, kept_by


class Spread(NamedTuple):
    """The names of the calls that a change of kept instructions concerns."""

    updated: list[str]
    passed_over: list[str]
    """They have a chosen plan, which a new instruction would outdate."""


def of_call(row: CallRow) -> tuple[Instruction, ...]:
    stored: tuple[Instruction, ...] = dict(calls.cargo_of(row))["instructions"]
    return stored


def keepers_of(session: Session, row: CallRow) -> list[Keeper]:
    voyage = session.get(VoyageRow, row.voyage_id) if row.voyage_id else None
    return [row.vessel, voyage] if voyage else [row.vessel]


def join_voyage(session: Session, row: CallRow, voyage: VoyageRow) -> None:
    if kept := kept_by(session, voyage).instructions:
        own = of_call(row)
        if (wanted := changed(own, kept)) != own:
            calls.change(row, instructions=wanted)


def keep(
    session: Session,
    keeper: Keeper,
    instructions: Sequence[Instruction],
    by: str,
    *,
    but: CallRow | None = None,
) -> Spread:
    """Replace what is kept, and make the same change in the calls that have no chosen plan."""
    before, spread = kept_by(session, keeper).instructions, Spread([], [])
    instructions = list(dict.fromkeys(instructions))
    added = [each for each in instructions if each not in before]
    dropped = [each for each in before if each not in instructions]
    if not (added or dropped):
        return spread
    kept_instructions.store(session, keeper, instructions, by)
    for row in session.scalars(
        select(CallRow).where(_its_calls(keeper)).order_by(CallRow.id)
    ).all():
        if row is but:
            continue
        if choices.standing(session, ChoiceRow.call_id == row.id):
            spread.passed_over.append(row.name)
            continue
        own = of_call(records.find(session, CallRow, row.id, lock=True))
        still = [e for k in keepers_of(session, row) for e in kept_by(session, k).instructions]
        wanted = changed(own, added, [each for each in dropped if each not in still])
        if wanted != own:
            title = f"Took over the instructions of the {keeper.noun} {keeper.name}"
            with history.recording(session, row, by, title):
                calls.change(row, instructions=wanted)
            spread.updated.append(row.name)
    return spread


def _its_calls(keeper: Keeper) -> ColumnElement[bool]:
    if isinstance(keeper, VoyageRow):
        return CallRow.voyage_id == keeper.id
    if keeper.imo is None:
        return CallRow.vessel_id == keeper.id
    return CallRow.vessel_id.in_(select(VesselRow.id).filter_by(imo=keeper.imo))
