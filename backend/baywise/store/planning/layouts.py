"""The column mappings and answers that are remembered for each layout of list."""

from collections.abc import Iterable

from sqlalchemy import select
from sqlalchemy.orm import Session

from baywise.formats import Document, ReadOptions
from baywise.formats.tables.memory import KnownLayouts, worth_keeping
from baywise.store.db.layout_table import LayoutRow
from baywise.store.errors import NotFound


def known(session: Session) -> KnownLayouts:
    rows = session.execute(select(LayoutRow.signature, LayoutRow.options))
    return {signature: ReadOptions.model_validate(options) for signature, options in rows}


def remember(session: Session, documents: Iterable[Document]) -> None:
    for document in documents:
        for signature, options in worth_keeping(document.layout).items():
            stored = options.model_dump(mode="json", exclude_defaults=True)
            row = _find(session, signature) or LayoutRow(signature=signature)
            if row.options != stored:
                row.name, row.options = document.name[-200:], stored
                session.add(row)
                session.flush()


def forget(session: Session, signature: str) -> None:
    if (row := _find(session, signature)) is None:
        raise NotFound("Nothing is remembered of this layout")
    session.delete(row)


def _find(session: Session, signature: str) -> LayoutRow | None:
    return session.scalar(select(LayoutRow).where(LayoutRow.signature == signature))
