"""Keep a worker process running for as long as this command does."""

import logging
import os
import subprocess
import sys
import threading
from typing import Self

from baywise.store import Config

COMMAND = (sys.executable, "-P", "-m", "baywise_worker.process")
RESTART_AFTER_S = 1
GRACE_S = 5
log = logging.getLogger(__name__)


class WorkerProcess:
    def __init__(self, config: Config) -> None:
        settings = {f"BAYWISE_{key.upper()}": str(value) for key, value in config if value}
        self._environment = os.environ | settings
        self._ended = threading.Event()
        self._thread = threading.Thread(target=self._supervise, name="worker", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_error: object) -> None:
        self._ended.set()
        self._thread.join()

    def _supervise(self) -> None:
        while not self._ended.is_set():
            process = subprocess.Popen(COMMAND, stdin=subprocess.PIPE, env=self._environment)
            while not self._ended.wait(RESTART_AFTER_S) and process.poll() is None:
                pass
            if not self._ended.is_set():
                log.warning("The worker ended with code %s. Starting another", process.returncode)
            try:
                process.communicate(timeout=GRACE_S)  # Closes its input, which is its cue to end.
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()
