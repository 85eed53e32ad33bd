"""Prometheus metrics, and the log of requests."""

import logging
import time
from collections.abc import Iterator

from prometheus_client import CollectorRegistry, Histogram, ProcessCollector, generate_latest
from prometheus_client.core import GaugeMetricFamily, Metric
from prometheus_client.registry import Collector
from sqlalchemy.exc import OperationalError
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from baywise.api.access.cross_site import SAFE_METHODS
from baywise.api.service import Service
from baywise.store.queue import job_counts

BUCKETS_S = (0.01, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2.5, 10)
log = logging.getLogger(__name__)


class RequestMetrics:
    def __init__(self) -> None:
        self.registry = CollectorRegistry()
        ProcessCollector(registry=self.registry)
        self.seconds = Histogram(
            "baywise_request_seconds",
            "How long requests took",
            ("operation", "status"),
            buckets=BUCKETS_S,
            registry=self.registry,
        )

    def scrape(self, service: Service) -> bytes:
        return generate_latest(self.registry) + generate_latest(_JobMetrics(service))


class _JobMetrics(Collector):
    """From the job table, so they cover every worker."""

    def __init__(self, service: Service) -> None:
        self.service = service

    def collect(self) -> Iterator[Metric]:
        database = self.service.database
        yield GaugeMetricFamily(
            "baywise_disk_full", "Whether the database has no room to write", database.disk.full
        )
        if (free := database.disk.free_bytes()) is not None:
            yield GaugeMetricFamily("baywise_disk_free_bytes", "The room on SQLite's disk", free)
        try:
            with database.reading() as session:
                found = job_counts.of_jobs(session)
        except OperationalError:
            if database.disk.full:  # Then the scrape must get through, to say why.
                return
            raise
        jobs = GaugeMetricFamily("baywise_jobs", "Jobs in the history", labels=["status"])
        for status, count in found.by_status.items():
            jobs.add_metric([status], count)
        yield jobs
        yield GaugeMetricFamily(
            "baywise_oldest_queued_seconds", "The age of the oldest queued job", found.oldest_wait_s
        )
        yield GaugeMetricFamily(
            "baywise_failed_attempts", "Crashes and lost workers in the history", found.failures
        )
        if (up := self.service.sweeper.broker_up) is not None:
            yield GaugeMetricFamily("baywise_broker_up", "Whether Redis answers", up)


class Observer:
    """Times each request. It logs writes and errors, as polling would drown them in reads."""

    def __init__(self, app: ASGIApp, metrics: RequestMetrics) -> None:
        self.app, self.metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        started, status = time.perf_counter(), 500

        async def noting(message: Message) -> None:
            nonlocal status
            status = message.get("status", status)
            await send(message)

        try:
            await self.app(scope, receive, noting)
        finally:
            if scope["type"] == "http":
                self._note(scope, status, time.perf_counter() - started)

    def _note(self, scope: Scope, status: int, seconds: float) -> None:
        operation = getattr(scope.get("route"), "name", "other")
        self.metrics.seconds.labels(operation, status).observe(seconds)
        if scope["method"] in SAFE_METHODS and status < 400:
            return
        job_id = str(scope.get("path_params", {}).get("job_id", ""))[:20]
        fields = {
            "method": scope["method"],
            "path": scope["path"],
            "status": status,
            "duration_ms": round(1000 * seconds),
            "job_id": int(job_id) if job_id.isdecimal() else None,
            "user": getattr(scope.get("state", {}).get("who"), "name", None),
            "address": (scope.get("client") or [None])[0],
        }
        log.info("%s %s %d", scope["method"], scope["path"], status, extra=fields)
