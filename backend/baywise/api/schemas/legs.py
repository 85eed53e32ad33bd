from baywise.api.schemas.common import Answer
from baywise.rules.carriage import Carriage


class Block(Answer):
    port: str
    teu: int


class Section(Answer):
    """The hold under one hatch cover, or the deck on it."""

    teu: int
    """Its room."""
    tiers: int
    """Of its highest stack."""
    blocks: list[Block]
    """What it holds at departure, by discharge port, the lowest first."""
    loaded_teu: int
    """How much of that came on board at this call."""
    restows: int
    """The boxes that this call lifts from it and loads again."""


class Hatch(Answer):
    cover: int | None
    """Null for the stacks of a bay that have none."""
    hold: Section | None
    deck: Section | None


class LegBay(Answer):
    number: int
    hatches: list[Hatch]
    """From port to starboard."""


class LeftAshore(Answer):
    """The boxes of one port and type that a plan leaves behind for one reason."""

    discharge_port: str
    type: str
    """The nearest of a forecast's types."""
    reason: str
    forecast: bool
    count: int
    teu: int


class LegView(Answer):
    """A plan's departure in a few kilobytes, for drawing a whole route."""

    plan_id: int
    bays: list[LegBay]
    """From the bow."""
    aboard: Carriage
    capacity: Carriage
    by_port: dict[str, Carriage]
    """In the order of discharge."""
    discharged: int
    loaded: int
    left_ashore: list[LeftAshore]
