"""The route plan's tuning. Temperatures and prices are in shifts."""

from pydantic import Field

from baywise.model import Value
from baywise.optimizer.tuning import Positive, Share


class RouteTuning(Value):
    """The block plan along the route."""

    hot: Positive = 0.3
    warm: Positive = 0.12
    cold: Positive = 0.03
    """It starts from nothing at the first, and from the plan of the call before at the second."""
    tries: Positive = 40
    """For each generation, and each call of each group of stacks. Forty times that is ample."""
    share: Share = 0.2
    """Of a call's time."""
    no_room: Positive = 5.0
    """For a cell of cargo that does not fit."""
    spare: Share = 0.2
    """Of a forecast: the room that is kept for more."""
    spare_price: float = Field(default=0.08, ge=0)
    """What a cell of that room is worth."""
    past_limit: Positive = 0.1
    """For a typical move's worth past a limit of the hull, beyond what sorting by weight mends."""
    sorting: Share = 0.45
    """What it mends: this share of the spread in weights, times that of the levers, a cell."""
    off_plan: float = Field(default=0.03, ge=0)
    """For a box of this call that the plan has elsewhere."""
    taken: float = Field(default=0.2, ge=0)
    """For one in room that a later call needs."""
    crossing: float = Field(default=0.5, ge=0)
    """For one that a later call's cargo would have to stand over, or open a cover under."""
    undug: Positive = 1.2
    """For one that stays though the plan restows it now."""
    judging_tries: Positive = 5
    """As `tries`, to fit the later calls to one plan of this call."""
