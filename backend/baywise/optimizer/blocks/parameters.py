"""The block plan's tuning. Temperatures and prices are in shifts."""

from pydantic import Field

from baywise.model import Value
from baywise.optimizer.tuning import Positive, Share


class BlockTuning(Value):
    hot: Positive = 0.3
    cold: Positive = 0.02
    """The temperatures of a whole ship's block plan, as shares of an opening and a visit."""
    warm: Positive = 0.12
    """The first temperature of a large move."""
    pull: Share = 0.3
    """How much less a lone box counts than a full block. The block plan moves stragglers whole."""
    moves_a_try: int = Field(default=20, ge=1)
    """A try of the block plan takes about as long as this many moves of a box."""
    share: Share = 0.5
    """The block plan's part of a run. The rest goes to the cells."""
    most_penalty: Positive = 1.0
    """For a typical move's worth past a limit. The cells can mend a little by weight alone."""
    guide: float = Field(default=5.0, ge=0)
    """For a box off the block plan, for each degree of temperature."""
    stowing_heat: Positive = 0.2
    """The temperature that the guide is reckoned at while the boxes are first put in."""
    filling_heat: Positive = 0.065
    filling_cold: Positive = 0.005
    """The temperatures of the annealing within the blocks."""
    like_picks: int = Field(default=75, ge=0, le=100)
    """In a hundred of its moves, those that stay among cargo for the same port."""
    yard_from: Share = 0.7
    """The share of that annealing after which the yard counts."""
    half_easing: Positive = 0.9
    """At this price of lashing, decks are planned halfway between what is easy and the limit."""
    deck_penalty: Positive = 1.0
    """The penalty for lashing and height while the boxes are first put in."""
