"""The rules that a planner chooses for a call. A plan is judged against them."""

from typing import Literal, Self

from pydantic import model_validator

from baywise.model.base import Value
from baywise.model.declared import setting
from baywise.model.slot import Slot
from baywise.model.vessel import Vessel

DEFAULT_MIN_GM_M = 0.15


class Cranes(Value):
    count: int = setting(
        ..., "Quay cranes", "Cranes", flag="--cranes", ge=1, le=12, unset="Not planned"
    )
    """Split the work among so many cranes, and give each move a crane and times."""
    move_s: float = setting(
        120, "A move takes", "Cranes", flag="--move-time", gt=0, le=3600, needs="--cranes"
    )
    """A crane's time for one box."""
    hatch_cover_s: float = setting(
        300,
        "A hatch cover, off or on",
        "Cranes",
        flag="--hatch-cover-time",
        ge=0,
        le=7200,
        needs="--cranes",
    )
    """The time to lift one cover off, and again to put it back."""
    travel_s: float = setting(
        60,
        "Travel to the next bay",
        "Cranes",
        flag="--travel-time",
        ge=0,
        le=3600,
        needs="--cranes",
    )
    """A crane's time from one 40 ft bay to the next."""


class Limits(Value):
    min_gm_m: float | None = setting(
        None, "Least GM", "Stability", ge=0, le=100, unset=f"The vessel’s, or {DEFAULT_MIN_GM_M}"
    )
    """The least GM at departure."""
    max_gm_m: float | None = setting(
        None, "Most GM", "Stability", gt=0, le=100, unset="No limit", rare=True
    )
    """The most GM at departure."""
    target_gm_m: float | None = setting(None, "Target GM", "Stability", gt=0, le=100, unset="None")
    """Come close to this GM. Without it, more is better up to a comfortable roll."""
    target_trim_m: float = setting(0, "Target trim", "Stability", ge=-20, le=20)
    """Come close to this trim: plus is by the stern, minus by the head."""
    max_trim_m: float | None = setting(
        None, "Most trim off target", "Stability", gt=0, le=20, unset="No limit", rare=True
    )
    """The furthest that trim may be from its target."""
    max_heel_deg: float = setting(5, "Most heel at departure", "Stability", gt=0, le=90)
    """More heel than this at departure is a violation."""
    max_loading_heel_deg: float | None = setting(
        None, "Most heel while loading", "Stability", gt=0, le=90, unset="No limit"
    )
    """More heel than this at any moment while the cranes work is a violation."""
    restows: Literal["free", "put-back"] = setting(
        "free",
        "Boxes on board",
        "Stowage",
        choices={"free": "May be restowed", "put-back": "Keep their slots"},
    )
    """Boxes that keep their slots (put-back) are lifted only to open a hatch cover, and return."""
    heavy_below: bool = setting(False, "Heavy below light", "Stowage")
    """No loaded box is heavier than what it stands on, in the hold as on deck."""
    deck_weight_tolerance_t: float = setting(
        5, "Heavy over light on deck", "Stowage", ge=0, le=1000, rare=True
    )
    """Without heavy below light: how much heavier than its support a box on deck may be."""
    pair_twenties: bool = setting(False, "20s in pairs", "Stowage")
    """A loaded 20 never has the other half of its cell empty."""
    ballast: bool = setting(True, "Change ballast", "Stowage")
    """Tanks may change when cargo alone cannot meet the limits."""
    free_order: bool = setting(
        False, "Moves may hop between bays", "Cranes", unless="--cranes", rare=True
    )
    """A crane need not finish a bay before it travels."""
    cranes: Cranes | None = None
    blocked_slots: tuple[Slot, ...] = setting(
        (), "Blocked slots", "Stowage", flag="--block", rare=True
    )
    """No box may be loaded into these slots, written as BBBRRTT."""
    bare_limits: bool = setting(False, "Bare limits", "Margins", rare=True)
    """Only hard rules hold, with no margin and no check on estimated data."""
    gm_margin_m: float = setting(0.3, "GM margin", "Margins", ge=0, le=10, rare=True)
    """GM to keep in hand above the least."""
    strength_margin_pct: float = setting(5, "Strength margin", "Margins", ge=0, le=50, rare=True)
    """The share of each shear and bending limit to keep in hand."""
    prudent_heel_deg: float = setting(
        0.5, "Prudent heel at departure", "Margins", gt=0, le=90, rare=True
    )
    """More heel than this at departure is a warning."""
    prudent_loading_heel_deg: float = setting(
        3, "Prudent heel while loading", "Margins", gt=0, le=90, rare=True
    )
    """More heel than this while the cranes work is a warning."""
    max_draught_m: float | None = setting(
        None, "Most draught", "Port", gt=0, le=100, unset="No limit"
    )
    """The deepest draught that the port allows."""
    max_air_draught_m: float | None = setting(
        None, "Most air draught", "Port", gt=0, le=200, unset="No limit"
    )
    """The most height above the water that the port allows."""
    water_density_t_m3: float = setting(1.025, "Water density", "Port", ge=0.99, le=1.05)
    """The density of the port's water."""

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
