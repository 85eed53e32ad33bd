"""The colours that planners gave to ports."""

from collections.abc import Iterable, Mapping

from sqlalchemy import select
from sqlalchemy.orm import Session

from baywise.store.db.port_colour_table import PortColourRow


def chosen(session: Session, ports: Iterable[str]) -> dict[str, str]:
    rows = session.scalars(select(PortColourRow).where(PortColourRow.name.in_(set(ports))))
    return {row.name: row.colour for row in rows}


def choose(session: Session, colours: Mapping[str, str | None]) -> None:
    """None gives a port its usual colour again."""
    for port, colour in colours.items():
        row = session.scalar(select(PortColourRow).filter_by(name=port))
        if row and colour:
            row.colour = colour
        elif row:
            session.delete(row)
        elif colour:
            session.add(PortColourRow(name=port, colour=colour))
