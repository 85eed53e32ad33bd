"""The busiest reads, as JSON: a job by its id, and a page of the history."""

from collections.abc import Collection
from typing import NamedTuple

from pydantic_core import to_json

from baywise.api.schemas.common import Page
from baywise.api.schemas.jobs import JobSummary
from baywise.api.views.listings import detail_of
from baywise.store import Database
from baywise.store.db.records import Window
from baywise.store.queue import job_views
from baywise.store.queue.job_views import JobFilter


class PageOfJobs(NamedTuple):
    wanted: JobFilter
    window: Window


Poll = int | PageOfJobs


def answer(database: Database, polls: Collection[Poll]) -> dict[Poll, bytes]:
    """A job that does not exist is left out."""
    answers: dict[Poll, bytes] = {}
    with database.reading() as session:
        if ids := [poll for poll in polls if isinstance(poll, int)]:
            for found in job_views.details(session, ids):
                answers[found["id"]] = to_json(detail_of(found))
        pages = [poll for poll in polls if isinstance(poll, PageOfJobs)]
        totals = {each: job_views.total(session, each) for each in {page.wanted for page in pages}}
        for page in pages:
            items, total = job_views.page(session, *page), totals[page.wanted]
            answers[page] = to_json(
                Page[JobSummary](items=items, total=total, **page.window._asdict())
            )
    return answers
