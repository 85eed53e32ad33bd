"""Where a load list, or a plan, departs from the prestow."""

from baywise.model.base import Value


class CargoBalance(Value):
    """The slots and the boxes of one port, size and kind."""

    discharge_port: str
    size: str
    kind: str
    slots: int
    boxes: int
    other_weight: int
    """Of the boxes that have such a slot, those that have none of their weight class."""


class SlotNote(Value):
    slot: str | None
    container: str | None = None
    note: str


class ListAgainstPrestow(Value):
    name: str
    slots: int
    boxes: int
    """The loads, and the restows that the prestow gives a slot."""
    boxes_over: int
    """Those for whose port and size the prestow has no slot left."""
    slots_over: int
    balances: tuple[CargoBalance, ...]
    """Those that disagree come first."""
    notes: tuple[SlotNote, ...]
    """Orders that cannot be obeyed, and boxes that it names and the call lacks."""


class PlanAgainstPrestow(Value):
    loads: int
    matched: int
    """The loads in a slot meant for their port and size."""
    exact: int
    """Those among them that have its kind and weight class too."""
    proposed: tuple[SlotNote, ...]
    """The other loads, and restows that the line did not place, each with the slot found for it."""
    inexact: tuple[SlotNote, ...]
    unfilled: tuple[SlotNote, ...]
    restows_not_made: tuple[SlotNote, ...]
