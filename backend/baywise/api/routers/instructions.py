from fastapi import UploadFile
from sqlalchemy.orm import Session

from baywise import formats
from baywise.api.access.identity import Who
from baywise.api.schemas.instructions import (
    CallInstructions,
    InstructionList,
    InstructionsCheck,
    InstructionsEdit,
    KeptFor,
    ListedInstruction,
    OtherCalls,
)
from baywise.api.service import App
from baywise.api.transport import uploads
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import RowId, reading_router, writing_router
from baywise.errors import InputError
from baywise.model import Limits
from baywise.rules.instruction_room import instruction_room
from baywise.store import Conflict
from baywise.store.db import records
from baywise.store.db.tables import CallRow, VesselRow, VoyageRow
from baywise.store.planning import call_instructions, calls, history, locks
from baywise.store.planning.kept_instructions import Keeper, kept_by

reads, writes = reading_router("instructions"), writing_router("instructions")


@reads.get("/calls/{call_id}/instructions")
def get_instructions(app: App, call_id: RowId) -> CallInstructions:
    """The call's own in order, then those of its vessel and voyage that it does not have."""
    with app.database.reading() as session:
        return _listed(session, records.find(session, CallRow, call_id))


@writes.put("/calls/{call_id}/instructions")
def set_instructions(app: App, who: Who, call_id: RowId, edit: InstructionsEdit) -> OtherCalls:
    """Store the call's instructions, and which are kept. Earlier plans become outdated."""
    with app.database.writing() as session:
        row = records.find_unchanged(session, CallRow, call_id, edit.revision)
        if _listed(session, row).kept_revision != edit.kept_revision:
            cause = "The kept instructions were changed meanwhile. Load them again"
            raise Conflict("edited-meanwhile", cause)
        if row.voyage_id is None and any(item.kept_for == "voyage" for item in edit.items):
            raise InputError(f"{row.name} is not in a voyage", place="kept_for")
        own = tuple(item.instruction for item in edit.items if item.applies)
        if own != call_instructions.of_call(row):
            with history.recording(session, row, who.name, "Changed the instructions"):
                calls.change(row, instructions=own)
        others = OtherCalls(updated=[], passed_over=[])
        for keeper in call_instructions.keepers_of(session, row):
            wanted = [item.instruction for item in edit.items if item.kept_for == keeper.noun]
            spread = call_instructions.keep(session, keeper, wanted, who.name, but=row)
            others.updated.extend(set(spread.updated) - set(others.updated))
            others.passed_over.extend(set(spread.passed_over) - set(others.passed_over))
        return others


@reads.post("/calls/{call_id}/instructions/check", responses=declared(400, 413))
def check_instructions(
    app: App, call_id: RowId, tried: InstructionList | None = None
) -> InstructionsCheck:
    """Room against cargo for these instructions, or without a body for the call's own.

    It stores nothing.
    """
    with app.database.reading() as session:
        row = records.find(session, CallRow, call_id)
        call = locks.remaining_call(row)
        limits = Limits.model_validate(row.limits)
    if tried is not None:
        call = call.model_copy(update={"instructions": tried.instructions})
    return InstructionsCheck(rooms=instruction_room(call, limits))


@reads.post("/instructions/read", responses=declared(400, 413))
def read_instructions(file: UploadFile) -> InstructionList:
    """A file such as `solve --instructions` takes. It stores nothing."""
    name, data, _ = uploads.receive(file)
    return InstructionList(instructions=formats.read_instructions(name, data))


@reads.get("/vessels/{vessel_id}/instructions")
def get_vessel_instructions(app: App, vessel_id: RowId) -> InstructionList:
    """Profiles with the same IMO number share them."""
    return _kept(app, VesselRow, vessel_id)


@writes.put("/vessels/{vessel_id}/instructions")
def keep_for_vessel(app: App, who: Who, vessel_id: RowId, new: InstructionList) -> OtherCalls:
    """Its later calls get them, and so do those that have no chosen plan yet."""
    return _keep(app, VesselRow, vessel_id, new, who.name)


@reads.get("/voyages/{voyage_id}/instructions")
def get_voyage_instructions(app: App, voyage_id: RowId) -> InstructionList:
    return _kept(app, VoyageRow, voyage_id)


@writes.put("/voyages/{voyage_id}/instructions")
def keep_for_voyage(app: App, who: Who, voyage_id: RowId, new: InstructionList) -> OtherCalls:
    """Its later calls get them, and so do those that have no chosen plan yet."""
    return _keep(app, VoyageRow, voyage_id, new, who.name)


def _kept(app: App, table: type[Keeper], row_id: int) -> InstructionList:
    with app.database.reading() as session:
        return InstructionList(
            instructions=kept_by(session, records.find(session, table, row_id)).instructions
        )


def _keep(app: App, table: type[Keeper], row_id: int, new: InstructionList, by: str) -> OtherCalls:
    with app.database.writing() as session:
        keeper = records.find(session, table, row_id, lock=True)
        return OtherCalls.of(call_instructions.keep(session, keeper, new.instructions, by))


def _listed(session: Session, row: CallRow) -> CallInstructions:
    items = [ListedInstruction(instruction=each) for each in call_instructions.of_call(row)]
    kept_revision = 0
    for keeper in call_instructions.keepers_of(session, row):
        revision, instructions = kept_by(session, keeper)
        kept_revision += revision
        kept_for: KeptFor = "vessel" if isinstance(keeper, VesselRow) else "voyage"
        for each in instructions:
            own = ListedInstruction(instruction=each)
            if own in items:
                items[items.index(own)] = own.replace(kept_for=kept_for)
            else:
                items.append(own.replace(kept_for=kept_for, applies=False))
    return CallInstructions(revision=row.revision, kept_revision=kept_revision, items=items)
