"""The rules that a planner chooses for a call. A plan is judged against them."""

from typing import Literal, Self

from pydantic import Field, model_validator

from baywise.model.base import Value
from baywise.model.slot import Slot
from baywise.model.vessel import Vessel

DEFAULT_MIN_GM_M = 0.15


class Cranes(Value):
    count: int = Field(ge=1, le=12)
    move_s: float = Field(default=120, gt=0, le=3600)
    hatch_cover_s: float = Field(default=300, ge=0, le=7200)
    """To lift one cover off, and again to put it back."""
    travel_s: float = Field(default=60, ge=0, le=3600)
    """From one 40 ft bay to the next."""


class Limits(Value):
    min_gm_m: float | None = Field(default=None, ge=0, le=100)
    """By default the vessel's own limit, else 0.15 m."""
    max_gm_m: float | None = Field(default=None, gt=0, le=100)
    target_gm_m: float | None = Field(default=None, gt=0, le=100)
    """Come close to this GM. Without it, more is better."""
    target_trim_m: float = Field(default=0, ge=-20, le=20)
    max_trim_m: float | None = Field(default=None, gt=0, le=20)
    """The furthest that trim may be from its target."""
    max_heel_deg: float = Field(default=5, gt=0, le=90)
    """At departure."""
    max_loading_heel_deg: float | None = Field(default=None, gt=0, le=90)
    """At any moment while the cranes work."""
    restows: Literal["free", "put-back"] = "free"
    heavy_below: bool = False
    """No loaded box is heavier than what it stands on, in the hold as on deck."""
    deck_weight_tolerance_t: float = Field(default=5, ge=0, le=1000)
    """Without `heavy_below`: how much heavier than its support a box on deck may be."""
    pair_twenties: bool = False
    ballast: bool = True
    """Whether tanks may change when cargo alone cannot meet the limits."""
    free_order: bool = False
    cranes: Cranes | None = None
    blocked_slots: tuple[Slot, ...] = ()
    """No box may be loaded into these."""
    bare_limits: bool = False
    """Only hard rules hold, with no margin and no check on estimated data."""
    gm_margin_m: float = Field(default=0.3, ge=0, le=10)
    """GM to keep in hand above the least."""
    strength_margin_pct: float = Field(default=5, ge=0, le=50)
    """The share of each shear and bending limit to keep in hand."""
    prudent_heel_deg: float = Field(default=0.5, gt=0, le=90)
    """The departure heel to keep within."""
    prudent_loading_heel_deg: float = Field(default=3, gt=0, le=90)
    """The heel to keep within while the cranes work."""
    max_draught_m: float | None = Field(default=None, gt=0, le=100)
    """The deepest draught that the port allows."""
    max_air_draught_m: float | None = Field(default=None, gt=0, le=200)
    """The most height above the water that the port allows."""
    water_density_t_m3: float = Field(default=1.025, ge=0.99, le=1.05)
    """Of the port's water."""

    def required_gm_m(self, vessel: Vessel) -> float:
        if self.min_gm_m is not None:
            return self.min_gm_m
        return DEFAULT_MIN_GM_M if vessel.min_gm_m is None else vessel.min_gm_m

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        if self.free_order and self.cranes:
            raise ValueError("cranes work bay by bay, so they cannot go with a free order")
        if self.max_gm_m is not None and self.max_gm_m < (self.min_gm_m or 0):
            raise ValueError("the most GM is below the least GM")
        return self
