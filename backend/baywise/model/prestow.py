"""A prestow: the slots that the line has chosen for each kind of cargo."""

from typing import Self

from pydantic import Field, model_validator

from baywise.model.base import Value, require_unique
from baywise.model.container import (
    STANDARD_HEIGHT_M,
    Container,
    ContainerId,
    ContainerKind,
    HazardClass,
    LengthFt,
    PortCode,
)
from baywise.model.slot import Slot


class Projection(Value):
    """A slot to fill, and the cargo that it is meant for."""

    slot: Slot
    discharge_port: PortCode
    length_ft: LengthFt
    height_m: float = Field(default=STANDARD_HEIGHT_M, gt=0, le=20)
    kind: ContainerKind = "dry"
    needs_plug: bool = False
    empty: bool = False
    weight_kg: float | None = Field(default=None, ge=0, le=1_000_000)
    """The middle of its weight class. None takes any weight."""
    imdg_classes: tuple[HazardClass, ...] = ()
    operator: str | None = None
    container: ContainerId | None = None
    """The one box that it is meant for, where the line names it."""

    @classmethod
    def of(cls, box: Container, slot: str) -> Self:
        """The slot that is meant for this box, or for one like it."""
        return cls(
            slot=slot,
            discharge_port=box.discharge_port,
            length_ft=box.length_ft,
            height_m=box.height_m,
            kind=box.kind,
            needs_plug=box.needs_plug,
            empty=box.empty,
            weight_kg=box.weight_kg or None,
            imdg_classes=tuple(sorted({good.imdg_class for good in box.dangerous_goods})),
            operator=box.operator,
            container=box.id if box.numbered else None,
        )


class OrderedLift(Value):
    """A box on board that the line wants lifted."""

    slot: Slot
    """Where it stands on arrival."""
    container: ContainerId | None = None
    to_slot: Slot | None = None
    """For a restow: where it goes. None leaves that to the plan."""


class Prestow(Value):
    name: str = Field(default="", max_length=200)
    loads: tuple[Projection, ...] = ()
    discharges: tuple[OrderedLift, ...] = ()
    restows: tuple[OrderedLift, ...] = ()
    new_ports: dict[Slot, PortCode] = Field(default_factory=dict)
    """Changes of destination, by the slot that the box arrives in."""
    void_slots: tuple[Slot, ...] = ()
    """Nothing is to be loaded in these."""

    @model_validator(mode="after")
    def _check_unique(self) -> Self:
        require_unique("the prestow's slot", (load.slot for load in self.loads))
        return self
