from typing import Annotated

from fastapi import Query

from baywise.api.access.identity import Who
from baywise.api.actions.plan_edits import edited
from baywise.api.routers.plans import get_plan_summary
from baywise.api.schemas.edits import Edit, EditPreview, SavedEdit
from baywise.api.schemas.plan_states import ListedPlan
from baywise.api.service import App
from baywise.api.transport.problems import declared
from baywise.api.transport.routing import RowId, reading_router, writing_router
from baywise.api.views import drawing
from baywise.api.views.trade_offs import trade_off
from baywise.rules.replay_again import replay_again
from baywise.store.planning import plans

reads, writes = reading_router("edits"), writing_router("edits")


@reads.post("/plans/{plan_id}/preview", responses=declared(400, 413))
def preview_edit(
    app: App,
    plan_id: RowId,
    edit: Edit,
    moves: Annotated[bool, Query(description="Send the rebuilt moves too.")] = False,
    stow: Annotated[bool, Query(description="If false, `departure.stow` is left empty.")] = True,
) -> EditPreview:
    """The plan as it would be after the changes, with its order rebuilt. It stores nothing."""
    row, original, call, settings = app.open_plan(plan_id)
    plan, ship = edited(call, settings.limits, original, edit, replay_again)
    view = drawing.plan_view(call, settings, plan, ship, plans.later_min(row), with_stow=stow)
    return EditPreview.of(
        view,
        against_original=trade_off(view.figures, plans.figures_of(row), settings.limits),
        moves=plan.moves if moves else None,
        heels_deg=drawing.loading_heels_deg(call, plan) if moves else None,
    )


@writes.post("/plans/{plan_id}/edits", status_code=201)
def save_edit(app: App, who: Who, plan_id: RowId, edit: SavedEdit) -> ListedPlan:
    """Save the changes as a new plan beside the original, which stays as it is."""
    parent, original, call, settings = app.open_plan(plan_id)
    plan, _ = edited(call, settings.limits, original, edit)
    row = plans.new_row(plan, call, settings, later_min=plans.later_min(parent))
    with app.database.writing() as session:
        plans.add_edit(session, plan_id, row, who.name, edit.note)
    return get_plan_summary(app, row.id)
