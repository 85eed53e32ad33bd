from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from baywise.api.schemas.common import Note
from baywise.api.schemas.plans import PlanView, TradeOff
from baywise.model import Move, Slot, Value
from baywise.model.container import ContainerId
from baywise.model.vessel import Tonnes


class MoveBox(Value):
    """Move a box that is on board at departure to an empty slot."""

    kind: Literal["move"]
    container: ContainerId
    slot: Slot


class PlaceBox(Value):
    """Give an empty slot to a box that is left behind."""

    kind: Literal["place"]
    container: ContainerId
    slot: Slot


class SwapBoxes(Value):
    """Exchange two boxes. One of them may be a box that is left behind."""

    kind: Literal["swap"]
    container: ContainerId
    other: ContainerId


class LeaveAshore(Value):
    kind: Literal["leave_ashore"]
    container: ContainerId


class Arrange(Value):
    """Lift all these boxes, then put each in its slot, or ashore for null."""

    kind: Literal["arrange"]
    slots: dict[ContainerId, Slot | None]


Change = Annotated[
    MoveBox | PlaceBox | SwapBoxes | LeaveAshore | Arrange, Field(discriminator="kind")
]


class Edit(Value):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {"changes": [{"kind": "move", "container": "MSCU1234566", "slot": "0140484"}]}
            ]
        }
    )

    changes: tuple[Change, ...] = Field(max_length=10_000)
    """Made in order, on the plan's departure stow. To undo, send one fewer."""
    ballast_t: dict[str, Tonnes] | None = None
    """Replaces the plan's ballast."""


class SavedEdit(Edit):
    note: Note = ""


class EditPreview(PlanView):
    against_original: TradeOff
    moves: tuple[Move, ...] | None
    heels_deg: list[float] | None
    """Both are as `/moves` gives them, and only when asked for."""
