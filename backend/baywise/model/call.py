"""A port call: the ship as it arrives, and what is to be loaded."""

from functools import cached_property
from typing import Self

from pydantic import Field, model_validator

from baywise.model.base import Value, require_unique
from baywise.model.container import Container, ContainerId, PortCode
from baywise.model.goods_list import GoodsList
from baywise.model.instruction import MAX_INSTRUCTIONS, Instruction
from baywise.model.parties import EdiParties
from baywise.model.prestow import Prestow
from baywise.model.slot import Slot
from baywise.model.vessel import Tonnes, Vessel
from baywise.model.yard import Yard

MAX_PORTS = 62
Stow = dict[str, str]
"""The slot of each container on board, by its id."""


class Call(Value):
    name: str = Field(default="", max_length=200)
    voyage: str | None = Field(default=None, max_length=200)
    vessel: Vessel
    ports: tuple[PortCode, ...] = Field(min_length=1, max_length=MAX_PORTS)
    """This port, then the calls that follow. A port may recur; a box leaves at its next call."""
    containers: tuple[Container, ...]
    """Those on board and those to load."""
    arrival: dict[ContainerId, Slot] = Field(default_factory=dict)
    """Where each box on board stands. All other containers are to be loaded."""
    lost_slots: dict[Slot, ContainerId | None] = Field(default_factory=dict)
    """Slots that arrive unusable, each with the box that blocks it until it is lifted."""
    tanks_t: dict[str, Tonnes] = Field(default_factory=dict)
    """What each tank holds on arrival. Tanks not named are empty."""
    yard: Yard = Yard()
    """A box to load that is not in the yard is taken to be within reach."""
    parties: EdiParties = EdiParties()
    """As the arrival plan named them. Exports use them unless they are given others."""
    instructions: tuple[Instruction, ...] = Field(default=(), max_length=MAX_INSTRUCTIONS)
    """Where the planner wants the boxes that are put on board here."""
    prestow: Prestow | None = None
    """The line's choice of slots, which the loads are to fill."""
    goods_list: GoodsList | None = None
    """The user's own dangerous goods list. The built-in one serves for numbers that it lacks."""

    @cached_property
    def by_id(self) -> dict[str, Container]:
        return {box.id: box for box in self.containers}

    @cached_property
    def to_load(self) -> tuple[Container, ...]:
        return tuple(box for box in self.containers if box.id not in self.arrival)

    @cached_property
    def leaves_at(self) -> dict[str, int]:
        """For each container, the index into `ports` at which it is discharged. 0 is here."""
        later = {port: index for index, port in reversed(list(enumerate(self.ports))) if index}
        aboard = later | {self.ports[0]: 0}
        return {
            box.id: (aboard if box.id in self.arrival else later)[box.discharge_port]
            for box in self.containers
        }

    @model_validator(mode="after")
    def _check_cargo(self) -> Self:
        require_unique("container", (box.id for box in self.containers))
        for box in self.containers:
            if box.discharge_port not in self.ports:
                raise ValueError(
                    f"container {box.id} is for {box.discharge_port}, which is not among the "
                    f"ports {', '.join(self.ports)}"
                )
            if box.id not in self.arrival and box.discharge_port not in self.ports[1:]:
                raise ValueError(
                    f"container {box.id} is to be loaded for {box.discharge_port}, which is this "
                    "port, and the ship does not call here again"
                )
        return self

    @model_validator(mode="after")
    def _check_arrival(self) -> Self:
        taken: dict[tuple[int, int, int], str] = {}
        for box_id, slot in self.arrival.items():
            box, place = self.by_id.get(box_id), self.vessel.places.get(slot)
            if box is None:
                raise ValueError(f"slot {slot} holds {box_id}, which is not among the containers")
            if place is None:
                raise ValueError(f"container {box_id} is in slot {slot}, which the vessel lacks")
            if box.is_twenty != (len(place.halves) == 1):
                raise ValueError(f"{box.length_ft} ft container {box_id} does not fit slot {slot}")
            for half in place.halves:
                other = taken.setdefault((place.stack, place.level, half), box_id)
                if other != box_id:
                    raise ValueError(f"containers {other} and {box_id} both take slot {slot}")
            if box_id in self.yard.positions:
                raise ValueError(f"container {box_id} is both on board and in the yard")
        return self

    @model_validator(mode="after")
    def _check_tanks(self) -> Self:
        capacity_t = {tank.name: tank.capacity_t for tank in self.vessel.tanks}
        for name, weight_t in self.tanks_t.items():
            if name not in capacity_t:
                raise ValueError(f"the vessel has no tank {name}")
            if weight_t > capacity_t[name]:
                raise ValueError(f"tank {name} takes {capacity_t[name]:g} t, not {weight_t:g} t")
        return self
