"""One thing that a quay crane or a yard crane does."""

from typing import Literal

from pydantic import ConfigDict
from pydantic.dataclasses import dataclass

from baywise.model.slot import Slot

MoveKind = Literal["discharge", "unload", "relocate", "load"]


# A front holds hundreds of thousands of moves, so they have slots and no model machinery.
@dataclass(frozen=True, slots=True, config=ConfigDict(extra="forbid", allow_inf_nan=False))
class Move:
    kind: MoveKind
    container: str
    slot: Slot | None = None
    to_row: int | None = None
    """For a relocation: the row of the same yard bay, from 1."""
    crane: int | None = None
    """1 is foremost."""
    start_s: float | None = None
    end_s: float | None = None
