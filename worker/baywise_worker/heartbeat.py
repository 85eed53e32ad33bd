"""A running job's link to the job table."""

import logging
import threading
from typing import Self

from sqlalchemy.exc import SQLAlchemyError

from baywise.model import Progress
from baywise.store import Database
from baywise.store.queue import attempts
from baywise.store.queue.attempts import Attempt

log = logging.getLogger(__name__)


class Heartbeat:
    """Beats on its own thread, so that a long compile does not look like a dead worker."""

    def __init__(self, database: Database, attempt: Attempt, every_s: float) -> None:
        self._database, self._attempt, self._every_s = database, attempt, every_s
        self._progress: Progress | None = None
        self._stop = False
        self._ended = threading.Event()
        self._thread = threading.Thread(target=self._beat, name="heartbeat", daemon=True)

    def report(self, progress: Progress) -> None:
        """The next beat stores it."""
        self._progress = progress

    def should_stop(self) -> bool:
        """A planner has stopped the job, or it is no longer this attempt's."""
        return self._stop

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_error: object) -> None:
        self._ended.set()
        self._thread.join()

    def _beat(self) -> None:
        stored = None
        while not self._ended.wait(self._every_s):
            progress = self._progress
            try:
                with self._database.writing() as session:
                    news = None if progress is stored else progress
                    answer = attempts.heartbeat(session, self._attempt, news)
            except SQLAlchemyError as error:
                job_id, cause = self._attempt.job_id, getattr(error, "orig", error)
                message = "Job %d missed a heartbeat: %s"
                log.warning(message, job_id, cause, extra=self._attempt.for_log)
                continue
            stored = progress
            self._stop = answer != "go_on"
