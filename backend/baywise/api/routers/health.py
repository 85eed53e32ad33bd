from fastapi import Request, Response
from prometheus_client import CONTENT_TYPE_LATEST

from baywise import __version__
from baywise.api.schemas.common import Health, Readiness, ServiceLimits
from baywise.api.service import App
from baywise.api.transport.problems import DISK_FULL, Refusal, declared
from baywise.api.transport.routing import router_for, sends_file
from baywise.store.queue import attempts

router, scraped = router_for(None, "health"), router_for("viewer", "health", 503)


@router.get("/health")
async def get_health(app: App) -> Health:
    """The server is up. It does not ask the database."""
    return Health(status="ok", version=__version__, limits=ServiceLimits.of(app.config))


@router.get("/ready", responses=declared(503))
def get_readiness(app: App) -> Readiness:
    """The database answers and has room, so the server can take requests."""
    if app.database.disk.full:
        raise Refusal(503, "disk-full", DISK_FULL)
    with app.database.reading() as session:
        attempts.waiting(session)
    if app.config.broker_url is None:
        return Readiness(status="ready", broker="none")
    if app.sweeper.broker_up:
        return Readiness(status="ready", broker="up")
    return Readiness(status="degraded", broker="down")


@scraped.get("/metrics", response_class=Response, responses=sends_file("text/plain"))
def get_metrics(app: App, request: Request) -> Response:
    """For Prometheus."""
    return Response(request.app.state.metrics.scrape(app), media_type=CONTENT_TYPE_LATEST)
