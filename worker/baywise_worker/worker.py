"""Claim a stored job, run it and report, whatever queue brought its id."""

import logging
import time
from collections.abc import Mapping

from baywise.errors import BaywiseError
from baywise.store import Config, Database, attempts, jobs
from baywise.store.attempts import Attempt
from baywise.store.tables import JobKind
from baywise_worker.heartbeat import Heartbeat
from baywise_worker.searches import SEARCHES, Search

OVERTIME_S = 120
"""Beyond the longest search, for a first compile."""
log = logging.getLogger(__name__)


class Worker:
    def __init__(
        self, database: Database, config: Config, searches: Mapping[JobKind, Search] = SEARCHES
    ) -> None:
        self.database, self.config, self.searches = database, config, searches
        self._current: Attempt | None = None

    def run_next(self) -> bool:
        """Run the job that has waited longest. False if there was none."""
        with self.database.writing() as session:
            attempts.requeue_stale(session, self.config)
            job_id = attempts.next_queued(session)
        if job_id is not None:
            self.run(job_id)
        return job_id is not None

    def run(self, job_id: int) -> None:
        """Does nothing unless the job is waiting, so an id may safely come twice."""
        with self.database.writing() as session:
            attempt = self._current = attempts.claim(session, job_id)
        if attempt is None:
            return
        log.info("Job %d starts, attempt %d", job_id, attempt.number)
        try:
            self._search(attempt)
        except BaywiseError as error:
            self._fail(attempt, str(error), max_attempts=1)
        except Exception as error:
            log.exception("Job %d crashed", job_id)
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
            with self.database.reading() as session:
                legs = jobs.load_inputs(session, attempt.job_id)
            rows = self.searches[attempt.kind](
                legs,
                heartbeat.report,
                lambda: heartbeat.should_stop() or time.monotonic() > deadline,
            )
        with self.database.writing() as session:
            kept = attempts.finish(session, attempt, rows, cut_short=time.monotonic() > deadline)
        log.info("Job %d %s", attempt.job_id, "has ended" if kept else "was taken away")

    def _fail(self, attempt: Attempt, reason: str, *, max_attempts: int) -> None:
        with self.database.writing() as session:
            attempts.fail(session, attempt, reason, max_attempts=max_attempts)
