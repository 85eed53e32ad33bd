"""How much a ship carries on a leg, and how much it could."""

from collections.abc import Iterable, Mapping
from typing import Self

from baywise.model import Container, Value, Vessel


class Carriage(Value):
    teu: int
    weight_t: float
    plugs: int

    @classmethod
    def of(cls, boxes: Iterable[Container]) -> Self:
        teu, weight_kg, plugs = 0, 0.0, 0
        for box in boxes:
            teu += teu_of(box)
            weight_kg += box.weight_kg
            plugs += box.needs_plug
        return cls(teu=teu, weight_t=round(weight_kg / 1000, 1), plugs=plugs)


def teu_of(box: Container) -> int:
    """As it takes cells: a 30 or a 45 counts as a 40."""
    return 1 if box.is_twenty else 2


def capacity(vessel: Vessel, tanks_t: Mapping[str, float]) -> Carriage:
    """The weight is the lesser of what the ship floats with these tanks and its stacks bear."""
    own_t = sum(bay.lightship_t for bay in vessel.bays) + sum(tanks_t.values())
    afloat_t = max(0, vessel.hydrostatics[-1].displacement_t - own_t)
    borne_t = sum(
        min(len(bay.twenty_bays) * stack.max_weight_20_t, 2 * stack.max_weight_40_t)
        for bay in vessel.bays
        for stack in bay.stacks
    )
    return Carriage(
        teu=vessel.teu,
        weight_t=round(min(afloat_t, borne_t), 1),
        plugs=sum(sum(stack.plugs.values()) for stack in vessel.stacks),
    )
