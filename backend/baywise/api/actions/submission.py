"""Start jobs, once for each Idempotency-Key."""

import logging
from collections.abc import Callable, Sequence
from hashlib import sha256
from typing import Annotated

from fastapi import Header, Response
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from baywise.api.actions.limit_changes import with_limits
from baywise.api.actions.replanning import Origin, call_and_settings
from baywise.api.schemas.jobs import JobDetail
from baywise.api.service import Service
from baywise.api.transport.warnings import warn
from baywise.api.views.listings import job_detail
from baywise.errors import InputError
from baywise.model import Call, Settings, StartingPlan
from baywise.rules.instruction_room import unmet_instructions
from baywise.store import Conflict, QueueFull
from baywise.store.db.tables import CallRow, JobRow, Json, LegRow
from baywise.store.planning import handover
from baywise.store.queue import jobs, later_calls
from baywise.store.queue.jobs import Idempotency

IdempotencyKey = Annotated[
    str | None,
    Header(
        alias="Idempotency-Key",
        pattern=r"^[ -~]{1,200}$",
        description="Send the same request with the same key again, and no second job is made.",
    ),
]
Prepared = tuple[JobRow, Sequence[LegRow]]
log = logging.getLogger(__name__)


class Submission:
    """One request for a job. `request` is all that must be the same when its key comes again."""

    def __init__(
        self, service: Service, response: Response, by: str, key: str | None, request: str
    ) -> None:
        self.service, self.response, self.by = service, response, by
        self.idempotency = Idempotency(key, sha256(request.encode()).hexdigest()) if key else None

    def earlier(self) -> JobDetail | None:
        with self.service.database.reading() as session:
            job = jobs.already_submitted(session, self.by, self.idempotency)
            if job is None:
                return None
            self.response.headers["Idempotent-Replayed"] = "true"
            return self._located(job_detail(session, job.id))

    def submit(self, prepare: Callable[[Session], Prepared]) -> JobDetail:
        """Whatever `prepare` stores is kept only if the job is."""
        service = self.service
        try:
            with service.database.writing() as session:
                job = jobs.submit(session, service.config, *prepare(session), self.idempotency)
                detail = job_detail(session, job.id)
        except (IntegrityError, Conflict, QueueFull):
            # A twin of this request got in first, and the table's unique key held.
            if twin := self.earlier():
                return twin
            raise
        log.info("Job %d is queued", detail.id, extra={"job_id": detail.id, "user": self.by})
        service.sweeper.announce(detail.id)
        return self._located(detail)

    def _located(self, job: JobDetail) -> JobDetail:
        self.response.headers["Location"] = f"/api/v1/jobs/{job.id}"
        return job


def call_job(
    session: Session,
    row: CallRow,
    settings: Settings,
    by: str,
    origin: Origin | None = None,
    change_limits: Json | None = None,
) -> Prepared:
    """Freeze a call as it is now, with the later calls that it looks ahead to."""
    handover.require_arrival(row)
    call, settings = call_and_settings(row, settings, origin)
    settings = with_limits(settings, row, change_limits or {})
    _check_places(call, settings)
    warn(*(found.message for found in unmet_instructions(call, settings.limits)))
    job = jobs.new_row(
        row, call, settings, by, from_plan_id=origin.request.plan_id if origin else None
    )
    leg, ahead = jobs.freeze(row, call, settings), later_calls.of_call(session, row, call, settings)
    later_calls.freeze(job, leg, ahead)
    if ahead.note:
        warn(ahead.note)
    return job, [leg]


def _check_places(call: Call, settings: Settings) -> None:
    """A slot or a bay that the vessel lacks is a slip. It must not pass as blocked or locked."""
    vessel, start = call.vessel, settings.start or StartingPlan(stow={})
    bays = {number for bay in vessel.bays for number in (bay.number, *bay.twenty_bays)}
    for place, what, unknown in (
        ("limits.blocked_slots", "slot", set(settings.limits.blocked_slots) - vessel.places.keys()),
        ("locked_bays", "bay", set(start.locked_bays) - bays),
    ):
        if unknown:
            raise InputError(f"{vessel.name} has no {what} {next(iter(unknown))}", place=place)
