"""Claim a stored job, run it and report, whatever queue brought its id."""

import logging
import math
import time
from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

from sqlalchemy.exc import SQLAlchemyError

from baywise.errors import BaywiseError
from baywise.store import Config, Database
from baywise.store.db.database import is_outage
from baywise.store.db.records import copy_unsaved
from baywise.store.db.tables import JobKind, PlanRow
from baywise.store.planning import rechecks
from baywise.store.queue import attempts, jobs, later_calls, voyage_jobs
from baywise.store.queue.attempts import Attempt
from baywise_worker.heartbeat import Heartbeat
from baywise_worker.searches import SEARCHES, Search

OVERTIME_S = 120
"""Beyond the longest search, for a first compile."""
OUTAGE_PATIENCE_S = 3600
RETRY_S = 1
Result = TypeVar("Result")
log = logging.getLogger(__name__)


class Worker:
    def __init__(
        self, database: Database, config: Config, searches: Mapping[JobKind, Search] = SEARCHES
    ) -> None:
        self.database, self.config, self.searches = database, config, searches
        self._current: Attempt | None = None

    def run_next(self, *, up_to: float = math.inf) -> bool:
        """Run the job that has waited longest. False if none waits with an id up to this one."""
        with self.database.reading() as session:
            waiting = attempts.waiting(session)
        if not waiting or waiting[0] > up_to:
            return False
        self.run(waiting[0])
        return True

    def run(self, job_id: int) -> None:
        """Does nothing unless the job is waiting, so an id may safely come twice."""
        with self.database.writing() as session:
            attempt = self._current = attempts.claim(session, job_id)
        if attempt is None:
            return
        log.info("Job %d starts, attempt %d", job_id, attempt.number, extra=attempt.for_log)
        try:
            self._search(attempt)
        except BaywiseError as error:
            log.warning("Job %d failed: %s", job_id, error, extra=attempt.for_log)
            self._fail(attempt, str(error), max_attempts=1)
        except Exception as error:
            log.exception("Job %d crashed", job_id, extra=attempt.for_log)
            reason = f"The search crashed with {type(error).__name__}: {error}"
            self._fail(attempt, reason[:1000], max_attempts=self.config.max_attempts)
        finally:
            self._current = None

    def hand_back(self) -> None:
        """Queue the running job again. Call it from any thread, before the process ends."""
        if attempt := self._current:
            with self.database.writing() as session:
                attempts.release(session, attempt)

    def _search(self, attempt: Attempt) -> None:
        deadline = time.monotonic() + self.config.max_job_s + OVERTIME_S
        with Heartbeat(self.database, attempt, self.config.heartbeat_s) as heartbeat:
            legs = _insist(attempt, lambda: self._load(attempt))
            rows = self.searches[attempt.kind](
                legs,
                heartbeat.report,
                lambda: heartbeat.should_stop() or time.monotonic() > deadline,
            )
            cut_short = time.monotonic() > deadline
            later = voyage_jobs.later_inputs(legs, rows)
            kept = _insist(attempt, lambda: self._finish(attempt, rows, later, cut_short=cut_short))
        outcome = "has ended" if kept else "was taken away"
        log.info("Job %d %s", attempt.job_id, outcome, extra=attempt.for_log)

    def _load(self, attempt: Attempt) -> list[jobs.JobInput]:
        with self.database.reading() as session:
            first, *others = jobs.load_inputs(session, attempt.job_id)
            later = later_calls.frozen_with(session, attempt.job_id, first.call)
        return [first.model_copy(update={"later": later}), *others]

    def _finish(
        self, attempt: Attempt, rows: Sequence[PlanRow], later: Sequence[bytes], *, cut_short: bool
    ) -> bool:
        # A row keeps its id when its transaction fails, and that id may since have been taken.
        copies = [copy_unsaved(row) for row in rows]
        with self.database.writing() as session:
            kept = attempts.finish(session, attempt, copies, cut_short=cut_short)
            if kept:
                voyage_jobs.record_arrivals(session, copies, later)
                # A limit may have changed while it searched.
                rechecks.refresh(session, (row for row in copies if row.number == 1))
            return kept

    def _fail(self, attempt: Attempt, reason: str, *, max_attempts: int) -> None:
        def fail() -> None:
            with self.database.writing() as session:
                attempts.fail(session, attempt, reason, max_attempts=max_attempts)

        _insist(attempt, fail)


def _insist(attempt: Attempt, transaction: Callable[[], Result]) -> Result:
    """Outwait a database that is away, so that a search is not run again for it."""
    give_up = time.monotonic() + OUTAGE_PATIENCE_S
    while True:
        try:
            return transaction()
        except SQLAlchemyError as error:
            if not is_outage(error) or time.monotonic() > give_up:
                raise
            log.warning("Job %d waits for the database", attempt.job_id, extra=attempt.for_log)
        time.sleep(RETRY_S)
