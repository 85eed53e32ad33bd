from sqlalchemy import select

from baywise.api.access.identity import Who
from baywise.api.schemas.calls import Choice, ChoiceRequest
from baywise.api.schemas.common import Page
from baywise.api.service import App
from baywise.api.transport.routing import Paging, RowId, reading_router, writing_router
from baywise.api.views.listings import paged
from baywise.store.db import records
from baywise.store.db.tables import CallRow, ChoiceRow, PlanRow
from baywise.store.planning import choices, handover, rechecks

reads, writes = reading_router("choices"), writing_router("choices")


@reads.get("/calls/{call_id}/choices")
def list_choices(app: App, call_id: RowId, window: Paging) -> Page[Choice]:
    """Every choice that was made for the call, the newest first."""
    query = select(ChoiceRow).where(ChoiceRow.call_id == call_id).order_by(ChoiceRow.id.desc())
    with app.database.reading() as session:
        records.find(session, CallRow, call_id)
        return paged(session, query, window, lambda _, rows: list(map(Choice.of, rows)))


@writes.put("/plans/{plan_id}/choice")
def choose_plan(app: App, who: Who, plan_id: RowId, request: ChoiceRequest) -> Choice:
    """Make this the plan of its call. In a voyage, its departure becomes the next arrival."""
    by = who.name if who.signed_in else request.chosen_by or who.name
    with app.database.writing() as session:
        rechecks.refresh(session, [records.find(session, PlanRow, plan_id)])
        terms = request.model_dump(exclude={"chosen_by"})
        choice = choices.choose(session, plan_id, by, **terms)
        handover.choice_changed(session, choice, by)
        return Choice.of(choice)


@writes.delete("/plans/{plan_id}/choice", status_code=204)
def withdraw_choice(app: App, who: Who, plan_id: RowId) -> None:
    with app.database.writing() as session:
        handover.choice_changed(session, choices.withdraw(session, plan_id), who.name)
