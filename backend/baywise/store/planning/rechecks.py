"""Outdate the plans that a change to their call has overtaken."""

from sqlalchemy.orm import Session

from baywise.store.db.tables import CallRow


def call_changed(session: Session, row: CallRow, *, inputs_changed: bool = False) -> None:
    """Call it after any change. `inputs_changed` outdates every plan, whatever it holds."""
    if inputs_changed:
        row.input_revision += 1
    session.flush()
