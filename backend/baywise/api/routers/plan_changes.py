from typing import Annotated

from fastapi import Query

from baywise.api.actions.replanning import earlier_plan_id
from baywise.api.schemas.common import MAX_ID
from baywise.api.service import App
from baywise.api.transport.routing import RowId, reading_router
from baywise.rules.plan_changes import PlanChanges, changes_between

reads = reading_router("plans")


class ChangesSince(PlanChanges):
    since_plan_id: int | None
    """Null for a plan that was not made from another, which has no changes."""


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
