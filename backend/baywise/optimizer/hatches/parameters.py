"""The hatch plan's tuning. Temperatures and prices are in shifts."""

from pydantic import Field

from baywise.model import Value
from baywise.optimizer.tuning import Positive, Share, Spend


class HatchTuning(Value):
    """The linear program that decides which covers open and what is dug out."""

    rounds: int = Field(default=40, ge=1)
    """The most rounds of new patterns, before any hatch is decided."""
    least_rounds: int = Field(default=12, ge=0)
    """A program that runs out of time before this many gives no plan."""
    diving_rounds: int = Field(default=3, ge=1)
    """The most after each third of the hatches is decided."""
    gap: Positive = 2.0
    """Rounds end when the cost is this near its bound."""
    steadiness: Share = 0.7
    """How much of the best prices so far is kept in each round, or they swing."""
    no_room: Positive = 2.5
    """In restows, for a box that the estimate has no room for. The cells can often find some."""
    past_limit: Positive = 0.7
    """For a typical move's worth past a limit of the hull: about what ballast would cost."""
    without_ballast: Positive = 3.0
    """And this many times more where the tanks must stay as they are."""
    noise: float = Field(default=0.3, ge=0)
    """Up to this much is added to each way of working a hatch, so that two plans differ."""
    block_sharers: Positive = 2.5
    """A box pays for a new port in a section as one of so many. Fewer give a tidier ship."""
    lashing_share: Positive = 1.1
    """Of its limits, that a deck stack is planned for. Picking its boxes wins that much."""
    spend: Spend = Spend(1_800, 0.4)
    """The first hatch plan, with its annealing."""
    share: Share = 0.6
    """The most of a run that the program may take."""
    heat: Positive = 0.14
    cold: Positive = 0.008
    """The temperatures of the annealing that follows it."""
    guide: Positive = 6.0
    """For a box in a hold that is not to have its port, for each degree of temperature."""
    gentleness: tuple[Positive, Positive] = (0.03, 2.0)
    gathering: float = Field(default=3.0, ge=0)
    like_picks: int = Field(default=60, ge=0, le=100)
    costly_picks: int = Field(default=20, ge=0, le=100)
    """As in `Aim`."""
    many_shifts: int = Field(default=50, ge=0)
    """With this many over the bound, trading them is worth more than planning the blocks again."""
