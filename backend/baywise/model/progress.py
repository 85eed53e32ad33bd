"""What a running search reports."""

from typing import Literal

from baywise.model.base import Value
from baywise.model.plan import Objectives


class FrontPoint(Value):
    """The search's own figures for a plan. They are provisional until the plan is replayed."""

    objectives: Objectives
    seaworthy: bool
    left_behind: int


class Progress(Value):
    phase: Literal["compiling", "searching", "checking"]
    message: str = ""
    fraction: float = 0
    """Of the time limit or of the generations."""
    elapsed_s: float = 0
    generation: int = 0
    moves_tried: int = 0
    leg: int = 0
    """In a voyage: the call that is being planned, from 0. `front` is that call's."""
    front: tuple[FrontPoint, ...] = ()
