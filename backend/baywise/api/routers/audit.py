from typing import Annotated

from fastapi import Query
from sqlalchemy import select

from baywise.api.schemas.accounts import AuditEntry
from baywise.api.schemas.common import Page
from baywise.api.service import App
from baywise.api.transport.routing import OptionalId, Paging, Search, router_for
from baywise.api.views.listings import paged
from baywise.store.db import records
from baywise.store.db.tables import AuditRow

admin = router_for("admin", "audit", 422, 503)
Word = Annotated[str | None, Query(max_length=200)]


@admin.get("/audit")
def list_audit(
    app: App,
    window: Paging,
    search: Annotated[Search, Query(description="Part of the actor, action or name.")] = None,
    actor: Word = None,
    resource: Word = None,
    resource_id: OptionalId = None,
) -> Page[AuditEntry]:
    """Who changed or chose what, the newest first."""
    query = select(AuditRow).order_by(AuditRow.id.desc())
    query = records.matching(query, actor=actor, resource=resource, resource_id=resource_id)
    if search:
        text = AuditRow.actor + " " + AuditRow.action + " " + AuditRow.resource + " "
        query = query.where((text + AuditRow.name).icontains(search, autoescape=True))
    with app.database.reading() as session:
        return paged(session, query, window, lambda _, rows: list(map(AuditEntry.of, rows)))
