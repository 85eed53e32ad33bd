"""A container, and what about it limits where it may stand."""

import re
from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from baywise.model.base import Value

STANDARD_HEIGHT_M = 2.591
HIGH_CUBE_HEIGHT_M = 2.896

ContainerId = Annotated[str, StringConstraints(min_length=1, max_length=64)]
PortCode = Annotated[str, StringConstraints(min_length=1, max_length=64)]
LengthFt = Literal[20, 30, 40, 45]
ContainerKind = Literal["dry", "reefer", "open_top", "flat", "tank", "bulk"]
StowRequest = Literal["on_deck", "under_deck", "top"]
HazardClass = Annotated[
    str,
    StringConstraints(
        pattern=r"^(1(\.[1-6][A-S]?)?|2(\.[1-3])?|[3789]|4(\.[1-3])?|[56](\.[12])?)$"
    ),
]


class DangerousGood(Value):
    imdg_class: HazardClass
    """Such as 3, 5.1 or 1.4S. A class without its division counts as all of its divisions."""
    subsidiary_risks: tuple[HazardClass, ...] = ()
    un_number: str | None = None
    packing_group: str | None = None
    flashpoint_c: float | None = None
    technical_name: str | None = None
    """The proper shipping name, with the technical name where the sender gives one."""
    ems: str | None = None
    """The emergency schedules for fire and spillage, such as F-ES-E."""
    limited_quantity: bool = False
    marine_pollutant: bool = False
    net_weight_kg: float | None = Field(default=None, ge=0)


class Overhang(Value):
    """How far out-of-gauge cargo reaches past its container. Left is to port, front to the bow."""

    front_cm: float = Field(default=0, ge=0)
    back_cm: float = Field(default=0, ge=0)
    left_cm: float = Field(default=0, ge=0)
    right_cm: float = Field(default=0, ge=0)
    top_cm: float = Field(default=0, ge=0)


class EdiSource(Value):
    """The segments that a container was read from, so that they can be passed on whole."""

    message: str
    """The message and its version, such as BAPLIE 2.2."""
    segments: tuple[str, ...]
    """With the default separators and without terminators."""


class Container(Value):
    id: ContainerId
    """Unique within a call: the container number, or a made-up one when `numbered` is false."""
    length_ft: LengthFt
    weight_kg: float = Field(ge=0, le=1_000_000)
    """Gross, with everything in `bundled`."""
    discharge_port: PortCode
    load_port: PortCode | None = None
    height_m: float = Field(default=STANDARD_HEIGHT_M, gt=0, le=20)
    kind: ContainerKind = "dry"
    needs_plug: bool = False
    """False for a reefer that is not running."""
    temperature_c: float | None = None
    size_type: str | None = None
    """The ISO 6346 code as it was given."""
    numbered: bool = True
    forecast: bool = False
    """It stands in for cargo that is expected. No such box exists yet."""
    empty: bool = False
    operator: str | None = None
    dangerous_goods: tuple[DangerousGood, ...] = ()
    overhang: Overhang | None = None
    requests: tuple[StowRequest, ...] = ()
    bundled: tuple[str, ...] = ()
    """The numbers of the other units that share this one's slot, such as folded flats."""
    source: EdiSource | None = None
    priority: int = Field(default=0, ge=-9, le=9)
    """When some boxes must stay ashore, those of the lowest priority do."""
    weight_verified: bool = False
    """Its source called `weight_kg` a verified gross mass (VGM)."""
    handling_codes: tuple[str, ...] = ()
    """Codes or words to pass on as they were given, such as AL or KC. `requests` is obeyed."""
    optional_ports: tuple[PortCode, ...] = ()
    """Where it may yet be sent. `discharge_port` is then the first of them that the ship calls."""
    breakbulk: bool = False
    """It is cargo without a container, or the flat that such cargo lies on."""

    @property
    def is_twenty(self) -> bool:
        return self.length_ft == 20

    @property
    def is_high_cube(self) -> bool:
        return self.height_m > STANDARD_HEIGHT_M + 0.1

    @property
    def over_height_m(self) -> float:
        return self.overhang.top_cm / 100 if self.overhang else 0.0

    @property
    def is_laden_platform(self) -> bool:
        """A flat with cargo and no corner posts: type P0 (once 60), or one with its ends folded."""
        if self.kind != "flat" or self.empty:
            return False
        return bool(re.search(r"^.9|(P0|60|PL|PLATFORM)$", (self.size_type or "").upper().strip()))

    @property
    def bears_load(self) -> bool:
        """Whether another box may stand on this one."""
        return not (self.over_height_m or "top" in self.requests or self.is_laden_platform)
