"""Hold a request until its job has ended, so that a client need not poll."""

import asyncio
import time
from typing import Annotated

from fastapi import Depends, Query, Request
from fastapi.concurrency import run_in_threadpool
from sqlalchemy import select

from baywise.api.service import Service
from baywise.api.transport.routing import RowId
from baywise.api.transport.shared_reads import SharedReads
from baywise.store.db.tables import ACTIVE, JobRow

MAX_WAIT_S = 300
LOOK_EVERY_S = 0.25
Wait = Annotated[
    float,
    Query(ge=0, le=MAX_WAIT_S, description="Answer once the job has ended, or after this many s."),
]


async def until_ended(request: Request, job_id: RowId, wait: Wait = 0) -> None:
    """It holds no thread and no connection between its looks."""
    looks: SharedReads[bool] = request.app.state.waits
    app: Service = request.app.state.service
    deadline = time.monotonic() + wait
    while (left_s := deadline - time.monotonic()) > 0:
        active = await looks.share(job_id, lambda: run_in_threadpool(_is_active, app, job_id))
        if not active or await request.is_disconnected():
            return
        await asyncio.sleep(min(LOOK_EVERY_S, left_s))


def _is_active(service: Service, job_id: int) -> bool:
    with service.database.reading() as session:
        return session.scalar(select(JobRow.status).filter_by(id=job_id)) in ACTIVE


UntilEnded = Annotated[None, Depends(until_ended)]
