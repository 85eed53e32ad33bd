"""The colours that planners gave to ports. They hold in every call."""

from sqlalchemy import String
from sqlalchemy.orm import Mapped, mapped_column

from baywise.store.db.tables import NEVER_REUSE_IDS, Record


class PortColourRow(Record):
    __tablename__ = "port_colours"
    __table_args__ = NEVER_REUSE_IDS
    noun = "port colour"

    name: Mapped[str] = mapped_column(unique=True)
    """The port's code."""
    colour: Mapped[str] = mapped_column(String(7))
