from typing import Self

from pydantic import AwareDatetime, ConfigDict, Field, model_validator

from baywise.api.schemas.common import Answer, Id
from baywise.model import Value
from baywise.model.container import ContainerId


class LockEdit(Value):
    """It adds to the call's locks and takes from them, so it needs no revision."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"plan_id": 1, "lock_bays": [2]}]})

    plan_id: Id | None = None
    """Boxes and bays are locked as they are in this plan. Unlocking needs none."""
    lock_containers: tuple[ContainerId, ...] = ()
    unlock_containers: tuple[ContainerId, ...] = ()
    lock_bays: tuple[int, ...] = ()
    unlock_bays: tuple[int, ...] = ()

    @model_validator(mode="after")
    def _check_plan(self) -> Self:
        if self.plan_id is None and (self.lock_containers or self.lock_bays):
            raise ValueError("locking needs a plan_id")
        return self


class DoneReport(Value):
    """It adds to what is done. Sending it again changes nothing."""

    model_config = ConfigDict(json_schema_extra={"examples": [{"plan_id": 1, "up_to_move": 2}]})

    plan_id: Id
    """The plan that is being worked."""
    bays: tuple[int, ...] = ()
    """All work in these bays is done."""
    up_to_move: int = Field(default=0, ge=0)
    """The plan's moves up to this one are done. They count from 1, with the relocations."""

    @model_validator(mode="after")
    def _check_something(self) -> Self:
        if not (self.bays or self.up_to_move):
            raise ValueError("give bays or up_to_move")
        return self


class LastMark(Answer):
    plan_id: int
    marked_by: str
    marked_at: AwareDatetime
    move_count: int


class DoneWork(Answer):
    moves: int
    loaded: dict[str, str]
    """The slot of each box that is loaded."""
    landed: list[str]
    """Discharged, or unloaded for a restow."""
    bays: list[int]
    """Those that are finished."""
    last_mark: LastMark | None


class CallLocks(Answer):
    revision: int
    """Of the locks, not of the call."""
    containers: dict[str, str]
    """The slot of each locked box."""
    bays: list[int]
    """By their 40 ft numbers."""
    done: DoneWork
