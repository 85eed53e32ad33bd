"""Jobs that plan a voyage. Each has a leg for each call, and one plan for each leg."""

from collections.abc import Callable, Collection, Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from baywise.errors import InputError
from baywise.model import MAX_PORTS, Call, Limits, Settings
from baywise.rules.route import arriving_from, require_one_voyage
from baywise.store.db import blobs
from baywise.store.db.tables import CallRow, JobRow, Json, LegRow, PlanRow, VoyageRow
from baywise.store.errors import Conflict
from baywise.store.planning import (
    call_states,
    calls,
    handover,
    history,
    locks,
    plans,
    vessels,
    voyages,
)
from baywise.store.queue import jobs
from baywise.store.queue.jobs import JobInput


def calls_of(session: Session, voyage: VoyageRow, *, lock: bool = False) -> Sequence[CallRow]:
    query = select(CallRow).filter_by(voyage_id=voyage.id).order_by(CallRow.position)
    return session.scalars(query.with_for_update() if lock else query).all()


def call_before(session: Session, voyage: VoyageRow, position: int) -> CallRow | None:
    earlier = [row for row in calls_of(session, voyage) if (row.position or 0) < position]
    return earlier[-1] if earlier else None


def add_call(session: Session, voyage: VoyageRow, position: int | None, by: str) -> CallRow:
    """A call with nothing to load yet. By default it comes after the voyage's last."""
    others = calls_of(session, voyage)
    if position is None:
        position = (others[-1].position or 0) + 1 if others else 0
    position = voyages.free_position(session, voyage, position)
    model = call_before(session, voyage, position) or next(iter(others), None)
    vessel = model.vessel if model else voyage.vessel
    if vessel is None:
        raise Conflict("no-vessel", f"The voyage {voyage.name} has no vessel and no calls yet")
    call = Call(
        voyage=voyage.name,
        vessel=vessels.load(vessel),
        ports=voyages.load(voyage).ports_from(position),
        containers=(),
        tanks_t=model.tanks_t if model else {},
    )
    limits = Limits.model_validate(model.limits).replace(blocked_slots=()) if model else Limits()
    row = calls.create(session, call, by, limits=limits, vessel_id=vessel.id)
    voyages.place(session, row, voyage.id, position)
    return row


def first_to_plan(session: Session, rows: Sequence[CallRow]) -> int:
    """The position of the first call whose plan is still open, as far as the ship has not sailed.

    If every call has a chosen plan that is current, the whole rest is planned again.
    """
    sailed = max((at for at, row in enumerate(rows) if handover.has_own_arrival(row)), default=0)
    standings = call_states.standings(session, rows)
    start = rows[sailed].position or 0
    for position, row in enumerate(rows[sailed:], start):
        standing = standings[row.id]
        if row.position != position or not standing.choice or standing.outdated:
            return position
    return start


def prepare(
    session: Session,
    voyage: VoyageRow,
    settings_for: Callable[[CallRow], Settings],
    first: int | None,
    by: str,
) -> tuple[JobRow, list[LegRow]]:
    """Freeze the calls from a position on. A port in between that has no call gets an empty one."""
    rows = _calls_from(session, voyage, first, by)
    for row in rows[1:]:
        _follow_profile(session, row, rows[0], by)
    frozen = [(row, calls.load(row), settings_for(row)) for row in rows]
    settings = frozen[0][2]
    if settings.start or settings.algorithm != "default":
        cause = "a voyage is planned from nothing, by the default algorithm"
        raise InputError(cause, place="settings")
    require_one_voyage([call for _, call, _ in frozen])
    for row in rows[1:]:
        if handover.has_own_arrival(row):
            message = f"The call {row.name} has a bay plan of its own, so the ship has come so far"
            raise Conflict("own-arrival", f"{message}. Plan from there, or drop that bay plan")
    for row in rows:
        if (held := locks.of_call(row)).containers or held.bays or held.marks:
            message = f"The call {row.name} has locks or done work, which a voyage cannot keep"
            raise Conflict("has-locks", f"{message}. Plan from the next call, or unlock this one")
    handover.require_arrival(rows[0])
    job = jobs.new_row(*frozen[0], by, kind="voyage")
    job.name = voyage.name
    legs = [jobs.freeze(*each) for each in frozen]
    for leg in legs[1:]:
        leg.arrival_plan_id = None
    return job, legs


def _follow_profile(session: Session, row: CallRow, first: CallRow, by: str) -> None:
    """An inferred profile grows to hold the real arrival, and the later calls must have it too."""
    is_inferred = "cells" in row.vessel.estimated and not handover.has_own_arrival(row)
    if (
        is_inferred
        and row.vessel != first.vessel
        and vessels.is_same_ship(row.vessel, first.vessel)
    ):
        with history.recording(session, row, by, f"Took the vessel profile of {first.name}"[:200]):
            row.vessel = first.vessel
            calls.change(row)


def _calls_from(session: Session, voyage: VoyageRow, first: int | None, by: str) -> list[CallRow]:
    rows = calls_of(session, voyage, lock=True)
    if not rows:
        raise Conflict("no-calls", f"The voyage {voyage.name} has no calls yet")
    placed = {row.position or 0: row for row in rows}
    first = first_to_plan(session, rows) if first is None else first
    if not min(placed) <= first <= max(placed):
        cause = f"the voyage's calls are at positions {min(placed)} to {max(placed)}"
        raise InputError(cause, place="from_position")
    positions = range(first, max(placed) + 1)
    if len(positions) > MAX_PORTS:
        cause = f"a job plans at most {MAX_PORTS} calls, and these are {len(positions)}"
        raise InputError(cause, place="from_position")
    return [placed.get(at) or add_call(session, voyage, at, by) for at in positions]


def results_by_call(session: Session, job_ids: Collection[int]) -> dict[tuple[int, int], Json]:
    """By job and call: the result of that leg alone, for those of the jobs that plan a voyage."""
    query = (
        select(PlanRow, LegRow.call_id)
        .join(LegRow, (LegRow.job_id == PlanRow.job_id) & (LegRow.leg == PlanRow.leg))
        .join(JobRow, JobRow.id == PlanRow.job_id)
        .where(JobRow.id.in_(job_ids), JobRow.kind == "voyage", PlanRow.number == 1)
    )
    found = session.execute(query)
    return {(row.job_id, call_id): plans.result_of([row]) for row, call_id in found if call_id}


def later_inputs(legs: Sequence[JobInput], rows: Sequence[PlanRow]) -> list[bytes]:
    """Each planned leg after the first, with the arrival that the search gave it. It is slow."""
    call, packed = legs[0].call, []
    for before, leg in zip(rows[:-1], legs[1:], strict=False):
        call = arriving_from(call, plans.load(before), leg.call)
        packed.append(blobs.pack(leg.replace(call=call)))
    return packed


def record_arrivals(session: Session, rows: Sequence[PlanRow], inputs: Sequence[bytes]) -> None:
    """Once the plans are stored: `inputs` are their `later_inputs`."""
    for before, blob in zip(rows, inputs, strict=False):
        leg = jobs.find_leg(session, before.job_id, before.leg + 1)
        leg.arrival_plan_id, leg.blob = before.id, blob
