"""A ship's profile. Lengths run forward, to starboard and up from the keel."""

from functools import cached_property
from itertools import pairwise
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from baywise.model.base import Value, require_unique
from baywise.model.container import HazardClass
from baywise.model.particulars import Bridge, Dimensions, Lashing, Mast, Metres, Propeller, Span
from baywise.model.slot import make_slot

TWENTY_OFFSET_M = 3.05
"""From the centre of a 40 ft bay to the centre of either of its 20 ft bays."""
OVERHANG = 0.1
"""The share of its length by which a ship may reach past either perpendicular."""

Tier = Annotated[int, Field(ge=0, le=99)]
Tonnes = Annotated[float, Field(ge=0, le=10_000_000)]
Estimate = Literal[
    "cells", "hatch_covers", "stack_limits", "plugs", "hydrostatics", "lightship", "draught", "mtc"
]


class Stack(Value):
    """One row of a bay, either in the hold or on deck."""

    row: int = Field(ge=0, le=99)
    on_deck: bool
    tiers: tuple[Tier, ...] = Field(min_length=1, max_length=24)
    """From the bottom up."""
    tcg_m: Metres
    floor_m: Metres
    max_height_m: float = Field(gt=0, le=1000)
    max_weight_20_t: Tonnes
    """For each 20 ft column: its 20s and half of each 40."""
    max_weight_40_t: Tonnes
    """For the whole stack: its 40s and half of each 20."""
    hatch_cover: int | None = None
    """The cover of its bay that a deck stack rests on, or that a hold stack lies under."""
    plugs: dict[int, Annotated[int, Field(ge=0, le=2)]] = Field(default_factory=dict)
    """Reefer plugs in each tier's cell."""
    tiers_45: tuple[Tier, ...] = ()
    """The tiers that take a 45 ft box."""
    takes_20: bool = True
    missing_half: Literal["fore", "aft"] | None = None
    """Where the floor steps up within a 40 ft bay: the half that the step takes up."""
    step_tiers: int = Field(default=0, ge=0)
    """How many of the lowest tiers lack that half. The step is as high as standard boxes."""
    guessed_tiers: tuple[Tier, ...] = ()
    """Of an inferred profile: the tiers that no bay plan showed to exist."""

    @property
    def floor_levels(self) -> tuple[int, int]:
        """The lowest level of the forward and of the aft column, as an index into `tiers`."""
        return (self.step_tiers, 0) if self.missing_half == "fore" else (0, self.step_tiers)

    @model_validator(mode="after")
    def _check_tiers(self) -> Self:
        if any(upper <= lower for lower, upper in pairwise(self.tiers)):
            raise ValueError(f"the tiers of row {self.row:02d} must rise from the bottom up")
        for tier in (*self.plugs, *self.tiers_45, *self.guessed_tiers):
            if tier not in self.tiers:
                raise ValueError(f"row {self.row:02d} has no tier {tier:02d}")
        return self

    @model_validator(mode="after")
    def _check_step(self) -> Self:
        if bool(self.missing_half) != bool(self.step_tiers):
            raise ValueError(
                f"a step in row {self.row:02d} needs both its missing half and its number of tiers"
            )
        if self.step_tiers > len(self.tiers):
            raise ValueError(
                f"the step in row {self.row:02d} has {self.step_tiers} tiers, and the stack only "
                f"{len(self.tiers)}"
            )
        return self


class Bay(Value):
    number: int = Field(ge=1, le=998)
    """Even for a 40 ft bay, which spans both odd neighbours. Odd for a 20 ft bay on its own."""
    lcg_m: Metres
    stacks: tuple[Stack, ...] = ()
    hold: int | None = None
    """Bays of one hold have no bulkhead between them."""
    lightship_t: Tonnes = 0
    lightship_vcg_m: Metres = 0
    buoyancy_t: tuple[Tonnes, ...] = ()
    """One value for each hydrostatic row. Without them, shear and bending are not checked."""
    min_shear_t: float | None = Field(default=None, lt=0)
    max_shear_t: float | None = Field(default=None, gt=0)
    max_bending_tm: float | None = Field(default=None, gt=0)
    max_torsion_tm: float | None = Field(default=None, gt=0)
    lashing_bridge_tiers: int | None = Field(default=None, ge=0, le=8)
    """How many tiers high the rods' feet stand. 0 is on the hatch cover. Else it is estimated."""
    hold_classes: tuple[HazardClass, ...] | None = None
    """The classes of dangerous goods that its hold may carry, by the document of compliance.
    A class without its division covers them all. Null means not stated, and empty means none."""
    deck_classes: tuple[HazardClass, ...] | None = None
    """The same for its deck."""

    @property
    def takes_40(self) -> bool:
        return self.number % 2 == 0

    @property
    def twenty_bays(self) -> tuple[int, ...]:
        """The numbers of its 20 ft bays, the forward one first."""
        return (self.number - 1, self.number + 1) if self.takes_40 else (self.number,)

    @model_validator(mode="after")
    def _check_cells(self) -> Self:
        cells = (make_slot(self.number, s.row, tier) for s in self.stacks for tier in s.tiers)
        require_unique("slot", cells)
        for stack in self.stacks:
            if stack.step_tiers and not self.takes_40:
                raise ValueError(
                    f"row {stack.row:02d} cannot have a step, as 20 ft bay {self.number:02d} has "
                    "no halves"
                )
        return self


class HydrostaticRow(Value):
    displacement_t: float = Field(gt=0, le=10_000_000)
    km_m: Metres
    lcb_m: Metres
    mtc_tm: float = Field(gt=0)
    """The moment that changes trim by one centimetre."""
    draught_m: float = Field(ge=0, le=1000)
    min_lcg_m: Metres | None = None
    max_lcg_m: Metres | None = None
    """The LCG window holds for displacements above the row before, up to this one's."""
    min_gm_m: float | None = Field(default=None, ge=0, le=100)
    """The stability booklet's least GM at this draught."""
    lcf_m: Metres | None = None
    """The centre of flotation, about which the ship trims. By default it is amidships."""
    kn_m: tuple[Metres, ...] = ()
    """The cross curves: one value for each of the vessel's `kn_angles_deg`."""
    flooding_deg: float | None = Field(default=None, gt=0, le=90)
    """The heel at which water comes in."""

    @model_validator(mode="after")
    def _check_window(self) -> Self:
        if None not in (self.min_lcg_m, self.max_lcg_m) and (
            (self.min_lcg_m or 0) > (self.max_lcg_m or 0)
        ):
            raise ValueError("min_lcg_m is above max_lcg_m")
        return self


class Tank(Value):
    name: str = Field(min_length=1, max_length=64)
    capacity_t: float = Field(gt=0, le=10_000_000)
    lcg_m: Metres
    tcg_m: Metres
    vcg_empty_m: Metres
    vcg_full_m: Metres
    bay_shares: dict[int, Annotated[float, Field(ge=0, le=1)]] = Field(default_factory=dict)
    """The share of its weight that each bay carries, by bay number. Else the nearest bay's."""
    free_surface_tm: float = Field(default=0, ge=0)
    """The free-surface moment while it is neither empty nor full."""
    ballast: bool = True
    """False for fuel and fresh water, which a plan never changes."""


class Place(NamedTuple):
    """Where a slot is, as indices into a vessel."""

    bay: int
    stack: int
    """Into `Vessel.stacks`."""
    level: int
    """Into the stack's `tiers`."""
    halves: tuple[int, ...]
    """The 20 ft columns that it covers: 0 is forward and 1 is aft."""
    lcg_m: float


class Vessel(Value):
    name: str = Field(min_length=1, max_length=200)
    imo: str | None = None
    call_sign: str | None = None
    bays: tuple[Bay, ...] = Field(min_length=1, max_length=200)
    """From the bow. A bay without stacks carries only weight and buoyancy."""
    hydrostatics: tuple[HydrostaticRow, ...] = Field(min_length=2)
    """By rising displacement. The last row is the most that the ship may displace."""
    tanks: tuple[Tank, ...] = ()
    min_gm_m: float | None = Field(default=None, ge=0)
    max_tcg_m: float | None = Field(default=None, gt=0)
    estimated: tuple[Estimate, ...] = ()
    """The parts that are estimates and not the ship's particulars."""
    dimensions: Dimensions | None = None
    """Without them, they are estimated from the cells."""
    bridge: Bridge | None = None
    mast: Mast | None = None
    propeller: Propeller | None = None
    lashing: Lashing | None = None
    living_quarters: Span | None = None
    engine_room: Span | None = None
    max_load_on_box_t: float | None = Field(default=None, gt=0, le=10_000)
    """What the lowest box of a stack may bear."""
    min_draught_fore_m: float | None = Field(default=None, gt=0, le=100)
    """Against slamming, from the loading manual."""
    kn_angles_deg: tuple[Annotated[float, Field(gt=0, le=90)], ...] = Field(
        default=(), max_length=30
    )
    """The rising angles of heel of the cross curves, up to 40 degrees at least."""

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        """Every stack, bay after bay."""
        return tuple(stack for bay in self.bays for stack in bay.stacks)

    @cached_property
    def stack_bays(self) -> tuple[int, ...]:
        """For each of `stacks`, its index into `bays`."""
        return tuple(index for index, bay in enumerate(self.bays) for _ in bay.stacks)

    @cached_property
    def places(self) -> dict[str, Place]:
        """Every slot, 20 ft and 40 ft alike. None reaches into a step."""
        places = {}
        for index, (stack, at) in enumerate(zip(self.stacks, self.stack_bays, strict=True)):
            bay = self.bays[at]
            spans: list[tuple[int, tuple[int, ...], float]] = [(bay.number, (0,), bay.lcg_m)]
            if bay.takes_40:
                spans = [
                    (bay.number, (0, 1), bay.lcg_m),
                    (bay.number - 1, (0,), bay.lcg_m + TWENTY_OFFSET_M),
                    (bay.number + 1, (1,), bay.lcg_m - TWENTY_OFFSET_M),
                ]
            floors = stack.floor_levels
            for level, tier in enumerate(stack.tiers):
                for number, halves, lcg_m in spans:
                    if level >= floors[halves[0]] and level >= floors[halves[-1]]:
                        slot = make_slot(number, stack.row, tier)
                        places[slot] = Place(at, index, level, halves, lcg_m)
        return places

    @property
    def teu(self) -> int:
        return sum(
            len(stack.tiers) * len(bay.twenty_bays) - stack.step_tiers
            for bay in self.bays
            for stack in bay.stacks
        )

    @model_validator(mode="after")
    def _check_parts(self) -> Self:
        for fore, aft in pairwise(self.bays):
            if aft.twenty_bays[0] <= fore.twenty_bays[-1]:
                raise ValueError(f"bay {aft.number:02d} overlaps or precedes bay {fore.number:02d}")
            if aft.lcg_m >= fore.lcg_m:
                raise ValueError(f"bay {aft.number:02d} must lie aft of bay {fore.number:02d}")
        if any(b.displacement_t <= a.displacement_t for a, b in pairwise(self.hydrostatics)):
            raise ValueError("the hydrostatic rows must rise in displacement")
        if not any(bay.lightship_t for bay in self.bays):
            raise ValueError("no bay has any lightship weight")
        if any(bay.buoyancy_t for bay in self.bays):
            for bay in self.bays:
                if len(bay.buoyancy_t) != len(self.hydrostatics):
                    raise ValueError(
                        f"bay {bay.number:02d} has {len(bay.buoyancy_t)} buoyancy values for "
                        f"{len(self.hydrostatics)} hydrostatic rows"
                    )
            if not all(map(any, zip(*(bay.buoyancy_t for bay in self.bays), strict=True))):
                raise ValueError("a hydrostatic row has no buoyancy in any bay")
        require_unique("tank", (tank.name for tank in self.tanks))
        numbers = {bay.number for bay in self.bays}
        for tank in self.tanks:
            for number in tank.bay_shares.keys() - numbers:
                raise ValueError(f"tank {tank.name} lies in bay {number:02d}, which does not exist")
        return self

    @model_validator(mode="after")
    def _check_origin(self) -> Self:
        if hull := self.dimensions:
            for bay in (self.bays[0], self.bays[-1]):
                if not -OVERHANG <= (bay.lcg_m - hull.stern_m) / hull.length_m <= 1 + OVERHANG:
                    raise ValueError(
                        f"bay {bay.number:02d} at {bay.lcg_m:g} m lies outside a hull that runs "
                        f"from {hull.stern_m:g} to {hull.stern_m + hull.length_m:g} m. Check the "
                        "length, and give the aft perpendicular from the origin of the bays' LCGs"
                    )
        return self

    @model_validator(mode="after")
    def _check_cross_curves(self) -> Self:
        angles = self.kn_angles_deg
        if angles and (len(angles) < 4 or angles[-1] < 40 or sorted(set(angles)) != list(angles)):
            raise ValueError("the cross curves need four or more rising angles, up to 40 degrees")
        for row in self.hydrostatics:
            if len(row.kn_m) != len(angles):
                raise ValueError(
                    f"the hydrostatic row of {row.displacement_t:g} t has {len(row.kn_m)} KN "
                    f"values for {len(angles)} angles"
                )
        return self
