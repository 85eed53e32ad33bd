"""How a search is run."""

from typing import Literal

from pydantic import Field

from baywise.model.base import Value
from baywise.model.container import ContainerId
from baywise.model.limits import Limits
from baywise.model.slot import Slot
from baywise.model.vessel import Tonnes

Algorithm = Literal["default", "nsga3-l", "nsga3-nl", "nsga2-l", "nsga2-nl", "rwga-l", "rwga-nl"]


class StartingPlan(Value):
    """A departure stow to go on from. Boxes that the call no longer has are ignored."""

    stow: dict[ContainerId, Slot]
    ballast_t: dict[str, Tonnes] = Field(default_factory=dict)
    locked_containers: tuple[ContainerId, ...] = ()
    """These keep their slots."""
    locked_bays: tuple[int, ...] = ()
    """Nothing in these bays changes."""
    fewest_changes: bool = False
    """Change as few slots as possible, as after late additions or cancellations."""


class Settings(Value):
    limits: Limits = Limits()
    algorithm: Algorithm = "default"
    time_limit_s: float = Field(default=60, gt=0, le=86_400)
    generations: int | None = Field(default=None, ge=1, le=1_000_000)
    """When set, it replaces the time limit, and the same seed gives the same plans."""
    seed: int = Field(default=0, ge=0, lt=2**63)
    max_plans: int = Field(default=60, ge=1, le=500)
    shift_cost: float = Field(default=4, gt=0, le=1000)
    """What one quay shift costs, in yard relocations."""
    time_in_port_objective: bool = False
    """With cranes: trade time in port off as a seventh objective."""
    start: StartingPlan | None = None
