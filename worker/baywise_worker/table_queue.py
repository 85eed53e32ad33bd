"""Find jobs by polling the job table."""

import contextlib
import time

from sqlalchemy.exc import SQLAlchemyError

from baywise_worker.worker import Worker

POLL_S = 0.25


def consume(worker: Worker) -> None:
    while True:
        with contextlib.suppress(SQLAlchemyError):  # The sweeper logs an outage.
            if worker.run_next():
                continue
        time.sleep(POLL_S)
