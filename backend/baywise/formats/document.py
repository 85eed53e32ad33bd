"""What was understood of one file."""

from typing import Any, Literal, NamedTuple

from pydantic import Field

from baywise.formats.intake.notices import Notice
from baywise.formats.options import TableLayout
from baywise.model import Call, Container, Prestow, Value, Vessel, Yard

DocumentKind = Literal[
    "vessel",
    "yard",
    "bay_plan",
    "load_list",
    "discharge_list",
    "update",
    "prestow",
    "call",
    "plans",
]
ListFunction = Literal["original", "replace", "cancel", "add", "delete", "change"]


class GridCell(NamedTuple):
    """A position in the benchmark's text format: three indices from 0, and slot 1 or 2."""

    bay: int
    stack: int
    tier: int
    slot: int


class Header(Value):
    """What a file says about the call. Any of it may be missing or wrong."""

    vessel_name: str | None = None
    imo: str | None = None
    call_sign: str | None = None
    carrier: str | None = None
    voyage: str | None = None
    port: str | None = None
    """The port that a bay plan leaves, or that a list is for."""
    next_port: str | None = None
    sender: str | None = None
    recipient: str | None = None
    sent: str | None = None
    """CCYYMMDDHHMM."""
    references: tuple[str, ...] = ()
    """The message's own numbers, and those of the message that it amends."""
    function: ListFunction = "original"
    partial: bool = False
    """A bay plan that shows only a part of the ship, or only what has changed."""


class Document(Value):
    name: str
    kind: DocumentKind
    """A `call` is an arrival plan and a load list in one."""
    format: str
    """Such as BAPLIE 2.2, COPRAR D.00B, CSV or JSON."""
    header: Header = Header()
    containers: tuple[Container, ...] = ()
    """Units that share a slot are one container."""
    box_count: int = 0
    """The units that the file lists, whether they share a slot or not."""
    slots: dict[str, str] = Field(default_factory=dict)
    """The slot of each container that has one."""
    lost_slots: dict[str, str | None] = Field(default_factory=dict)
    found_at: dict[str, str] = Field(default_factory=dict)
    """Each container's row, line or segment."""
    given: dict[str, frozenset[str]] = Field(default_factory=dict)
    """The fields of `Container` that the file speaks of, by id. Without an entry, all of them."""
    updates: dict[str, dict[str, Any]] = Field(default_factory=dict)
    """For an `update`, which has no containers: new values for `Container.replace`, by number."""
    ports: tuple[str, ...] = ()
    """The port order, where the file states it."""
    cancelled: tuple[str, ...] = ()
    """The containers that this message takes off earlier ones. A slot stands for its box."""
    messages: tuple["Document", ...] = ()
    """The lists that `containers` was merged from, where a file holds several."""
    vessel: Vessel | None = None
    yard: Yard | None = None
    call: Call | None = None
    prestow: Prestow | None = None
    """For a MOVINS, which has no containers. Its `found_at` goes by slot."""
    grid_cells: dict[str, GridCell] = Field(default_factory=dict)
    """The positions of a benchmark call. They become slots once the vessel is known."""
    grid_slots: dict[str, str] = Field(default_factory=dict)
    """For a benchmark vessel: the 40 ft slot of each "bay stack tier"."""
    layout: TableLayout | None = None
    warnings: tuple[Notice, ...] = ()

    @property
    def weight_kg(self) -> float:
        updated = sum(fields.get("weight_kg", 0.0) for fields in self.updates.values())
        planned = sum(load.weight_kg or 0 for load in self.prestow.loads) if self.prestow else 0
        return float(updated + planned + sum(box.weight_kg for box in self.containers))


class Assembly(Value):
    call: Call
    warnings: tuple[Notice, ...] = ()
    """From putting the files together. Each document keeps its own."""
    ports_proposed: bool = False
    sources: dict[str, str] = Field(default_factory=dict)
    """For each load, who sent its list, or else that list's name."""
