"""Keeps the queue true to the job table. Every server and worker runs one."""

import logging
import threading
import time
from collections import deque
from pathlib import Path
from typing import Self

from sqlalchemy.exc import SQLAlchemyError

from baywise.store.config import Config
from baywise.store.db.database import Database, now
from baywise.store.queue import attempts
from baywise.store.queue.broker import Broker, BrokerDown

SWEEPS_PER_SILENCE = 5
log = logging.getLogger(__name__)


class Sweeper:
    """Takes jobs from silent workers, and tells the broker of jobs that it does not know."""

    def __init__(
        self,
        database: Database,
        config: Config,
        broker: Broker | None,
        *,
        health_file: Path | None = None,
    ) -> None:
        self._database, self._config, self._broker = database, config, broker
        self._health_file = health_file
        self.broker_up: bool | None = None
        """None without a broker, and until it has been tried."""
        self._new: deque[int] = deque()
        self._in_touch_since = self._last_touch = time.monotonic()
        self._wake, self._ended = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._run, name="sweeper", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_error: object) -> None:
        self._ended.set()
        self._wake.set()
        self._thread.join(timeout=1)

    def announce(self, job_id: int) -> None:
        """Returns at once, so that no request waits for a broker that is down."""
        if self._broker:
            self._new.append(job_id)
            self._wake.set()

    def sweep(self) -> None:
        new = [self._new.popleft() for _ in range(len(self._new))]
        try:
            self._take_from_silent_workers()
            with self._database.reading() as session:
                waiting = attempts.waiting(session)
        except SQLAlchemyError as error:
            log.warning("The database cannot be reached: %s", getattr(error, "orig", error))
            self._in_touch_since = time.monotonic()
            return
        if self._broker:
            try:
                self._broker.send(new, if_empty=waiting)
            except BrokerDown as error:
                if self.broker_up is not False:
                    log.warning("The broker cannot be reached, so jobs wait: %s", error)
                self.broker_up = False
                return
            self.broker_up = True
        if self._health_file:
            self._health_file.touch()

    def _take_from_silent_workers(self) -> None:
        with self._database.writing() as session:
            now(session)  # Time without an answer from the database must not count as contact.
            taken = attempts.requeue_stale(session, self._config) if self._heard_enough() else []
        for job_id in taken:
            log.warning("Job %d is taken from a silent worker", job_id, extra={"job_id": job_id})

    def _heard_enough(self) -> bool:
        """After an outage every worker looks silent, so each gets its full time to beat again."""
        at, patience_s = time.monotonic(), self._config.stale_after_s
        if at - self._last_touch > patience_s / 2:
            self._in_touch_since = at
        self._last_touch = at
        return at - self._in_touch_since >= patience_s

    def _run(self) -> None:
        while not self._ended.is_set():
            self._wake.clear()
            try:
                self.sweep()
            except Exception:
                log.exception("A sweep of the queue failed")
            self._wake.wait(self._config.stale_after_s / SWEEPS_PER_SILENCE)
