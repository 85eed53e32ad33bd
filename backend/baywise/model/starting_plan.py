"""An earlier plan that a search goes on from."""

from pydantic import Field

from baywise.model.base import Value
from baywise.model.container import ContainerId
from baywise.model.move import Move
from baywise.model.slot import Slot
from baywise.model.vessel import Tonnes


class EarlierFigures(Value):
    """How good a plan was. A replan changes slots to get back to this, and not to do better."""

    necessary_shifts: int = Field(ge=0)
    left_behind: int = Field(ge=0)
    imprudence: float = Field(ge=0)
    """Its broken prudent rules, each counted more the further it is past its margin."""
    cranes: int = Field(ge=0)
    """With another count, the order of work is made anew."""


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
    moves: tuple[Move, ...] = Field(default_factory=tuple)
    """The plan's own. With `fewest_changes`, their order, cranes and yard digs are kept."""
    figures: EarlierFigures | None = None
    """Without them, `fewest_changes` recommends the sound plan that changes least."""
    left_ashore: tuple[ContainerId, ...] = Field(default_factory=tuple)
    """With `fewest_changes`: the loads that a planner took out of the plan. They stay out."""
    free_containers: tuple[ContainerId, ...] = Field(default_factory=tuple)
    """With `fewest_changes`: moving these does not count as a change."""
    locked_stacks: tuple[Slot, ...] = Field(default_factory=tuple)
    """Nothing changes in the stacks of these slots, such as those under cargo that is loaded."""
