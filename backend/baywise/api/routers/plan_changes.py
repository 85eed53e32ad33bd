from collections import Counter
from typing import Annotated

from fastapi import Query

from baywise.api.actions.replanning import earlier_plan_id
from baywise.api.schemas.common import MAX_ID, Answer
from baywise.api.service import App
from baywise.api.transport.routing import RowId, reading_router
from baywise.rules.plan_changes import KINDS, PlanChanges, changes_between
from baywise.store.db import records
from baywise.store.db.tables import JobRow, PlanRow
from baywise.store.planning import plans

MOST_COUNTED = 8

reads = reading_router("plans")


class ChangesSince(PlanChanges):
    since_plan_id: int | None
    """Null for a plan that was not made from another, which has no changes."""


class ChangeCounts(Answer):
    plan_id: int
    removed: int
    added: int
    moved: int
    reordered: int


@reads.get("/jobs/{job_id}/changes")
def count_job_changes(app: App, job_id: RowId) -> list[ChangeCounts]:
    """How many boxes each of a replan's first plans changes. Empty for any other job."""
    with app.database.reading() as session:
        since = records.find(session, JobRow, job_id).from_plan_id
        if since is None or session.get(PlanRow, since) is None:
            return []
        query = plans.of_job(job_id).with_only_columns(PlanRow.id).limit(MOST_COUNTED)
        plan_ids = session.scalars(query).all()
    found = []
    for plan_id in plan_ids:
        counts = Counter(box.kind for box in list_plan_changes(app, plan_id, since).boxes)
        found.append(ChangeCounts(plan_id=plan_id, **{kind: counts[kind] for kind in KINDS}))
    return found


@reads.get("/plans/{plan_id}/changes")
def list_plan_changes(
    app: App,
    plan_id: RowId,
    since: Annotated[
        int | None, Query(ge=1, le=MAX_ID, description="By default the plan that it was made from.")
    ] = None,
) -> ChangesSince:
    """Each box that is added, removed, moved or loaded out of its turn, and each tank."""
    after = app.open_plan(plan_id)
    since = since or earlier_plan_id(app, after.row)
    if since is None:
        return ChangesSince(boxes=(), tanks=(), since_plan_id=None)
    before = app.open_plan(since)
    changes = changes_between(before.plan, before.call, after.plan, after.call)
    return ChangesSince(**dict(changes), since_plan_id=since)
