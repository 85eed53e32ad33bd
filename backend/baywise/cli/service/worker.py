"""`baywise worker`: run the jobs of a server, on this machine or another."""

import contextlib
import signal
import time

from baywise.cli.service.storage import DataDir


def worker(data_dir: DataDir = None) -> None:
    """Run jobs, one at a time. With BAYWISE_BROKER_URL, it is a Celery worker."""
    from baywise.cli.service.worker_process import WorkerProcess
    from baywise.logs import start_logging
    from baywise.store import Config, Database
    from baywise.store.queue.broker import Broker

    config = Config.load(data_dir=data_dir)
    start_logging(as_json=config.logs_json)
    # Neither connects. A bad URL or a missing library is reported now, and not by each restart.
    Database(config.url)
    if config.broker_url:
        Broker(config.broker_url)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with contextlib.suppress(KeyboardInterrupt), WorkerProcess(config):
        while True:
            time.sleep(60)
