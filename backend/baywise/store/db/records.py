"""Finding, listing and revising rows of any table."""

from collections.abc import Sequence
from typing import Any, NamedTuple, TypeVar

from sqlalchemy import Select, func, inspect, select
from sqlalchemy.orm import InstrumentedAttribute, Session

from baywise.store.db.database import now
from baywise.store.db.tables import Base, EditableRecord, Record
from baywise.store.errors import Conflict, NotFound

Row = TypeVar("Row", bound=Record)
AnyRow = TypeVar("AnyRow", bound=Base)
EditableRow = TypeVar("EditableRow", bound=EditableRecord)


class Window(NamedTuple):
    limit: int
    offset: int


def find(session: Session, table: type[Row], row_id: int, *, lock: bool = False) -> Row:
    """With `lock`, no one else changes the row until the transaction ends."""
    row = session.get(table, row_id, with_for_update=lock or None, populate_existing=lock)
    if row is None:
        raise missing(table, row_id)
    return row


def missing(table: type[Record], row_id: int) -> NotFound:
    return NotFound(f"There is no {table.noun} {row_id}. It may have been deleted")


def copy_unsaved(row: Row) -> Row:
    """The columns that are set on a row that was never stored."""
    given = inspect(row).dict
    return type(row)(**{name: given[name] for name in given.keys() & row.__table__.c.keys()})


def page(session: Session, query: Select[AnyRow], window: Window) -> tuple[Sequence[AnyRow], int]:
    """The rows in the window, and how many there are in all."""
    count = query.with_only_columns(func.count(), maintain_column_froms=True).order_by(None)
    rows = session.scalars(query.limit(window.limit).offset(window.offset)).all()
    return rows, session.scalar(count) or 0


def by_name(table: type[EditableRow], search: str | None) -> Select[EditableRow]:
    """The newest first."""
    query = select(table).order_by(table.id.desc())
    return query.where(table.name.icontains(search, autoescape=True)) if search else query


def matching(query: Select[Row], **filters: object) -> Select[Row]:
    """Filter on each column whose value is not None."""
    return query.filter_by(**{name: value for name, value in filters.items() if value is not None})


def add(session: Session, row: EditableRow, by: str) -> EditableRow:
    row.updated_at, row.updated_by = now(session), by
    session.add(row)
    session.flush()
    return row


def find_unchanged(
    session: Session, table: type[EditableRow], row_id: int, revision: int | None
) -> EditableRow:
    """Lock a row, unless it has been edited since the given revision."""
    row = find(session, table, row_id, lock=True)
    if revision is not None and row.revision != revision:
        raise Conflict(
            "edited-meanwhile",
            f"{row.updated_by} changed {table.noun} {row.name} at {row.updated_at:%H:%M} UTC. It "
            f"is at revision {row.revision}, not {revision}. Load it again and repeat your change",
        )
    return row


def revise(session: Session, row: EditableRecord, by: str) -> None:
    row.updated_at, row.updated_by = now(session), by
    row.revision += 1


def require_unused(
    session: Session, row: EditableRecord, *references: InstrumentedAttribute[Any]
) -> None:
    for column in references:
        table: Any = column.class_
        if names := session.scalars(select(table.name).where(column == row.id).limit(3)).all():
            raise Conflict(
                "in-use",
                f"The {row.noun} {row.name} is used by the {table.noun} {', '.join(names)}. "
                f"Delete that {table.noun} first, or give it another {row.noun}",
            )
