"""The process that `baywise serve` and `baywise worker` start. It ends when they do."""

import os
import signal
import sys
import threading
from collections.abc import Mapping

from baywise.logs import start_logging
from baywise.store import Config, Database
from baywise.store.db.tables import JobKind
from baywise.store.queue.broker import Broker
from baywise.store.queue.sweeper import Sweeper
from baywise_worker import celery_queue, table_queue
from baywise_worker.searches import SEARCHES, Search
from baywise_worker.worker import Worker

NICENESS = 10
"""A search takes every core, and the page must stay quick."""


def main(searches: Mapping[JobKind, Search] = SEARCHES) -> None:
    # These reach the parent too, which then ends this process in good order.
    for signal_number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(signal_number, signal.SIG_IGN)
    config = Config.load()
    start_logging(as_json=config.logs_json)
    database = Database(config.url, stall_s=config.stale_after_s)
    broker = Broker(config.broker_url) if config.broker_url else None
    worker = Worker(database, config, searches)
    threading.Thread(target=_end_with_parent, args=(worker, _take_stdin()), daemon=True).start()
    with Sweeper(database, config, broker, health_file=config.health_file):
        if sys.platform != "win32":
            os.nice(NICENESS)
        if broker:
            celery_queue.consume(worker, broker)
        else:
            table_queue.consume(worker)


def _take_stdin() -> int:
    """On Windows, a read that waits on standard input itself blocks the loading of libraries."""
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    return pipe


def _end_with_parent(worker: Worker, pipe: int) -> None:
    """The parent holds the pipe's other end, which closes however the parent dies."""
    try:
        while os.read(pipe, 1):
            pass
        worker.hand_back()
    finally:
        os._exit(0)


if __name__ == "__main__":
    main()
