from typing import Annotated

from fastapi import Query
from sqlalchemy.orm import Session

from baywise.api.access.identity import Who
from baywise.api.schemas.locks import CallLocks, DoneReport, DoneWork, LastMark, LockEdit
from baywise.api.service import App, OpenPlan
from baywise.api.transport.routing import RowId, reading_router, writing_router
from baywise.errors import InputError
from baywise.store.db import records
from baywise.store.db.tables import CallRow
from baywise.store.planning import locks, vessels
from baywise.store.queue import jobs

reads, writes = reading_router("locks"), writing_router("locks")


@reads.get("/calls/{call_id}/locks")
def get_locks(app: App, call_id: RowId) -> CallLocks:
    """What every search of the call leaves as it is."""
    with app.database.reading() as session:
        return _view(records.find(session, CallRow, call_id))


@writes.post("/calls/{call_id}/locks")
def change_locks(app: App, call_id: RowId, edit: LockEdit) -> CallLocks:
    """Lock and unlock boxes and bays. No plan is outdated by it."""
    opened = app.open_plan(edit.plan_id) if edit.plan_id else None
    with app.database.writing() as session:
        row = records.find(session, CallRow, call_id, lock=True)
        if edit.unlock_containers or edit.unlock_bays:
            locks.unlock(row, vessels.load(row.vessel), edit.unlock_containers, edit.unlock_bays)
        if opened and (edit.lock_containers or edit.lock_bays):
            _require_own(session, row, opened)
            locks.lock(row, opened.call, opened.plan, edit.lock_containers, edit.lock_bays)
        return _view(row)


@writes.post("/calls/{call_id}/done")
def mark_done(app: App, who: Who, call_id: RowId, report: DoneReport) -> CallLocks:
    """Later searches start from the ship and the yard as this work leaves them."""
    opened = app.open_plan(report.plan_id)
    with app.database.writing() as session:
        row = records.find(session, CallRow, call_id, lock=True)
        _require_own(session, row, opened)
        locks.mark_done(
            session,
            row,
            opened.call,
            report.plan_id,
            opened.plan,
            who.name,
            bays=report.bays,
            up_to_move=report.up_to_move,
        )
        return _view(row)


@writes.delete("/calls/{call_id}/done")
def take_back_done(
    app: App,
    call_id: RowId,
    every_mark: Annotated[bool, Query(description="Not just the last one.")] = False,
) -> CallLocks:
    """Take back the last mark."""
    with app.database.writing() as session:
        row = records.find(session, CallRow, call_id, lock=True)
        locks.take_back(row, every_mark=every_mark)
        return _view(row)


def _require_own(session: Session, row: CallRow, opened: OpenPlan) -> None:
    if jobs.find_leg(session, opened.row.job_id, opened.row.leg).call_id != row.id:
        raise InputError(f"plan {opened.row.id} is not a plan of {row.name}", place="plan_id")


def _view(row: CallRow) -> CallLocks:
    held = locks.of_call(row)
    last = held.marks[-1] if held.marks else None
    done = DoneWork(
        moves=len(held.done),
        loaded=held.loaded,
        landed=[move.container for move in held.done if move.kind in ("discharge", "unload")],
        bays=held.finished_bays,
        last_mark=LastMark.of(last, move_count=len(last.moves)) if last else None,
    )
    return CallLocks.of(held, bays=sorted(held.bays), done=done)
