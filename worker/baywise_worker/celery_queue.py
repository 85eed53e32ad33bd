"""Hear of jobs through Celery."""

import contextlib
import logging

from sqlalchemy.exc import SQLAlchemyError

from baywise.store.queue.broker import QUEUE, TASK, Broker
from baywise_worker.worker import Worker

log = logging.getLogger(__name__)


def consume(worker: Worker, broker: Broker) -> None:
    def run_job(job_id: int) -> None:
        """Older jobs go first, so one whose message was lost does not lose its place."""
        # While the database is away the job stays queued, and a sweeper sends its id again.
        with contextlib.suppress(SQLAlchemyError):
            while worker.run_next(up_to=job_id):
                pass

    celery = broker.celery
    celery.task(name=TASK)(run_job)
    celery.conf.update(
        # Together these keep a busy worker from holding messages that an idle one could take.
        task_acks_late=True,
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        worker_cancel_long_running_tasks_on_connection_loss=False,
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
    )
    # A search uses threads on every core, so it runs in this process, one at a time.
    celery.WorkController(
        pool_cls="solo",
        concurrency=1,
        queues=[QUEUE],
        ready_callback=lambda _consumer: log.info("The worker is ready"),
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    ).start()
