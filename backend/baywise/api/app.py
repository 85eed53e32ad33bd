"""Put the routers, the guards and the page together."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from fastapi import FastAPI
from fastapi.middleware.gzip import GZipMiddleware

from baywise import __version__
from baywise.api.access.cross_site import CrossSiteGuard
from baywise.api.access.roles import declare_access
from baywise.api.routers import (
    audit,
    calls,
    change_papers,
    choices,
    edits,
    exports,
    files,
    health,
    instructions,
    jobs,
    look,
    plans,
    port_colours,
    prestows,
    route,
    sessions,
    tokens,
    users,
    vessels,
    voyages,
    yard_work,
    yards,
)
from baywise.api.service import Service
from baywise.api.transport import api_docs, problems
from baywise.api.transport.batched_reads import BatchedReads
from baywise.api.transport.metrics import Observer, RequestMetrics
from baywise.api.transport.shared_reads import SharedReads
from baywise.api.transport.static_page import WebPage
from baywise.api.views import job_polls
from baywise.store import Config

PREFIX = "/api/v1"
DESCRIPTION = """Stowage planning for container ships.

Post the files of a call to `/jobs`, then fetch the plan from `/jobs/{job_id}/export?wait=60`.
Once there are accounts, send a token as `Authorization: Bearer`.
Errors are RFC 9457 problem documents, and `/health` states the limits. Baywise is a planning aid:
the ship's approved loading computer has the last word."""


def create_app(config: Config | None = None) -> FastAPI:
    """It neither opens nor migrates the database, and does not start the service's sweeper."""
    service = Service(config or Config.load())

    @asynccontextmanager
    async def lifespan(_app: FastAPI) -> AsyncIterator[None]:
        yield
        service.database.close()

    app = FastAPI(
        title="Baywise",
        version=__version__,
        description=DESCRIPTION,
        lifespan=lifespan,
        docs_url=None,
        redoc_url=None,
        separate_input_output_schemas=False,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service, app.state.metrics = service, RequestMetrics()
    app.state.identities, app.state.polls = SharedReads(), SharedReads()
    app.state.waits = SharedReads()
    app.state.job_polls = BatchedReads(
        lambda polls: job_polls.answer(app.state.service.database, polls)
    )
    app.include_router(health.router, prefix=PREFIX)
    # Routes are tried in order, and jobs are asked for most.
    planning = jobs, vessels, yards, voyages, files, calls, plans, edits, choices, route
    for resource in (*planning, port_colours, prestows, instructions):
        app.include_router(resource.reads, prefix=PREFIX)
        app.include_router(resource.writes, prefix=PREFIX)
    for router in (exports.reads, change_papers.reads, look.reads, yard_work.reads):
        app.include_router(router, prefix=PREFIX)
    for router in (sessions.public, sessions.own, tokens.own, users.admin, audit.admin):
        app.include_router(router, prefix=PREFIX)
    app.include_router(health.scraped)
    app.include_router(api_docs.router)
    app.router.default = WebPage(service.config.web_dir)
    problems.install(app)
    app.add_middleware(GZipMiddleware, compresslevel=3)
    app.add_middleware(CrossSiteGuard)
    app.add_middleware(Observer, metrics=app.state.metrics)
    declare_access(app)
    return app
