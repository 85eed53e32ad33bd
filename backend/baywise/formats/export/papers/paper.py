"""A list as a table, whatever it is printed on."""

from collections.abc import Sequence
from typing import NamedTuple

from baywise.formats.export.labels import size_type
from baywise.model import Container

Entry = str | int | float | None
"""A float is shown to one decimal."""


class Column(NamedTuple):
    title: str
    width: float
    """In characters. Longer text is wrapped."""
    holds_ports: bool = False
    """Each port is shown with its colour."""


class Paper(NamedTuple):
    title: str
    """Also the name of its sheet, so at most 31 characters."""
    note: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Entry]]
    totals: frozenset[int] = frozenset()
    """The rows that sum others."""


SLOT = Column("Slot", 8)
PORT = Column("Discharge port", 10, holds_ports=True)
BOX_COLUMNS = (Column("Container", 13), Column("Type", 5), Column("Tonnes", 7), PORT)


def box_entries(box: Container) -> tuple[Entry, ...]:
    number = box.id if box.numbered and not box.forecast else f"{box.id} (no number)"
    return number, size_type(box), box.weight_kg / 1000, box.discharge_port
