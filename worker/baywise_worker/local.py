"""The worker that `baywise serve` starts. It polls the job table, and ends with the server."""

import logging
import os
import signal
import sys
import threading
import time

from sqlalchemy.exc import SQLAlchemyError

from baywise.store import Config, Database
from baywise_worker.worker import Worker

POLL_S = 0.25
log = logging.getLogger(__name__)


def main() -> None:
    logging.basicConfig(format="%(message)s")
    logging.getLogger("baywise_worker").setLevel(logging.INFO)
    # Ctrl+C reaches the server too, which then ends this process in good order.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        os.nice(5)  # A search takes every core, and the page must stay quick.
    config = Config.load()
    worker = Worker(Database(config.url), config)
    threading.Thread(target=_end_with_server, args=(worker, _take_stdin()), daemon=True).start()
    while True:
        try:
            if worker.run_next():
                continue
        except SQLAlchemyError as error:
            log.warning("The database cannot be reached: %s", error)
        time.sleep(POLL_S)


def _take_stdin() -> int:
    """On Windows, a read that waits on standard input itself blocks the loading of libraries."""
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    return pipe


def _end_with_server(worker: Worker, pipe: int) -> None:
    """The server holds the pipe's other end, which closes however the server dies."""
    try:
        while os.read(pipe, 1):
            pass
        worker.hand_back()
    finally:
        os._exit(0)


if __name__ == "__main__":
    main()
