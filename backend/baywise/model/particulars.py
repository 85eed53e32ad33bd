"""The optional parts of a ship's profile. Positions are from the origin of the bays' LCGs."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from baywise.model.base import Value

Metres = Annotated[float, Field(ge=-1000, le=1000)]
Size = Annotated[float, Field(gt=0, le=1000)]
Kilonewtons = Annotated[float, Field(gt=0, le=100_000)]


class Span(Value):
    """A part of the ship's length, over its whole beam."""

    aft_m: Metres
    fore_m: Metres

    @model_validator(mode="after")
    def _check_ends(self) -> Self:
        if self.fore_m <= self.aft_m:
            raise ValueError("its forward end must lie forward of its aft end")
        return self


class Dimensions(Value):
    length_m: Size
    """Between perpendiculars."""
    beam_m: Size
    depth_m: Size
    aft_perpendicular_m: Metres | None = None
    """By default the origin is amidships."""
    block: float = Field(default=0.66, ge=0.3, le=1)
    """The block coefficient at the load line."""
    bilge_keels: bool = True

    @property
    def stern_m(self) -> float:
        return -self.length_m / 2 if self.aft_perpendicular_m is None else self.aft_perpendicular_m


class Bridge(Value):
    """The conning position, and how much of the sea ahead may be hidden from it."""

    lcg_m: Metres
    eye_m: Size
    """Above the keel."""
    bow_m: Metres
    """The foremost point of the ship."""
    length_overall_m: Size
    max_blind_m: Size | None = None
    """Ahead of the bow. By default two ship lengths or 500 m, whichever is less (SOLAS V/22)."""

    @model_validator(mode="after")
    def _check_bow(self) -> Self:
        if self.bow_m <= self.lcg_m:
            raise ValueError("the bow must lie forward of the bridge")
        return self


class Mast(Value):
    lcg_m: Metres
    top_m: Size
    """Above the keel."""


class Propeller(Value):
    shaft_m: Size
    """Above the keel."""
    diameter_m: Size
    min_immersion_pct: float = Field(default=100, ge=0, le=300)
    """Of its diameter."""


class Lashing(Value):
    """How the deck stacks are secured. Each bay gives the height of its own lashing bridge."""

    rods: int = Field(default=2, ge=0, le=4)
    """At each end of a stack, those that are in tension as the ship rolls to one side."""
    rod_tiers: int = Field(default=1, ge=1, le=2)
    """How many tiers a rod spans."""
    rod_diameter_mm: float = Field(default=28, ge=10, le=100)
    max_rod_kn: Kilonewtons = 250
    max_racking_kn: Kilonewtons = 150
    max_post_kn: Kilonewtons = 848
    """On a corner post."""
    max_base_kn: Kilonewtons = 983
    """Under a corner of the lowest box."""
    max_lift_kn: Kilonewtons = 250
    min_roll_deg: float | None = Field(default=None, gt=0, le=45)
    """The least roll that the Cargo Securing Manual reckons with."""
    max_gm_m: float | None = Field(default=None, gt=0, le=100)
    """The GM above which the manual's tables do not hold."""
