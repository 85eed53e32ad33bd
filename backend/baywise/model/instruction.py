"""A planner's word on where some cargo is to go."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from baywise.model.base import Value
from baywise.model.container import Container, ContainerId, ContainerKind, LengthFt, PortCode

MAX_INSTRUCTIONS = 500
InstructionRule = Literal["only", "never", "prefer"]
_RANGE = re.compile(r"([0-9]{1,3})(?:-([0-9]{1,3}))?")


@lru_cache(maxsize=4096)
def numbers_in(ranges: str) -> frozenset[int]:
    """The numbers that text such as "10-18, 30" names."""
    numbers: set[int] = set()
    joined = re.sub(r"\s*(?:[-\u2013]|to)\s*", "-", " ".join(ranges.split()))
    for part in re.split(r"[,; ]+", joined.strip(",; ")):
        if not (found := _RANGE.fullmatch(part)):
            raise ValueError("it should be numbers and ranges such as '10-18, 30'")
        first, last = sorted((int(found[1]), int(found[2] or found[1])))
        numbers.update(range(first, last + 1))
    return frozenset(numbers)


def _as_ranges(value: Any) -> Any:
    if isinstance(value, list | tuple):
        value = ", ".join(map(str, value))
    elif type(value) is int:
        value = str(value)
    if isinstance(value, str) and len(value) <= 1000:
        numbers_in(value)
    return value


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str | int) else value


Ranges = Annotated[str, Field(max_length=1000), BeforeValidator(_as_ranges)]
_OneOrMore = BeforeValidator(_as_list)


def _plain(code: str | None) -> str:
    return (code or "").replace(" ", "").upper()


class CargoChoice(Value):
    """The boxes that meet every field that is given, and any one value of a list."""

    discharge_port: Annotated[tuple[PortCode, ...], _OneOrMore] = ()
    length_ft: Annotated[tuple[LengthFt, ...], _OneOrMore] = ()
    high_cube: bool | None = None
    kind: Annotated[tuple[ContainerKind, ...], _OneOrMore] = ()
    empty: bool | None = None
    needs_plug: bool | None = None
    dangerous: bool | None = None
    out_of_gauge: bool | None = None
    min_weight_kg: float | None = Field(default=None, ge=0)
    max_weight_kg: float | None = Field(default=None, ge=0)
    operator: Annotated[tuple[str, ...], _OneOrMore] = ()
    container: Annotated[tuple[ContainerId, ...], _OneOrMore] = ()
    """Container numbers."""

    def among(self, boxes: Iterable[Container]) -> list[Container]:
        """Those of the boxes that are chosen. Codes match whatever their case and spaces."""
        chosen = list(boxes)
        for field, codes in (
            ("discharge_port", self.discharge_port),
            ("operator", self.operator),
            ("id", self.container),
        ):
            if wanted := set(map(_plain, codes)):
                chosen = [box for box in chosen if _plain(getattr(box, field)) in wanted]
        return [box for box in chosen if self._fits(box)]

    def _fits(self, box: Container) -> bool:
        return (
            (not self.length_ft or box.length_ft in self.length_ft)
            and (not self.kind or box.kind in self.kind)
            and self.high_cube in (None, box.is_high_cube)
            and self.empty in (None, box.empty)
            and self.needs_plug in (None, box.needs_plug)
            and self.dangerous in (None, bool(box.dangerous_goods))
            and self.out_of_gauge in (None, box.overhang is not None)
            and box.weight_kg >= (self.min_weight_kg or 0)
            and (self.max_weight_kg is None or box.weight_kg <= self.max_weight_kg)
        )

    @model_validator(mode="after")
    def _check_weights(self) -> Self:
        if self.max_weight_kg is not None and self.max_weight_kg < (self.min_weight_kg or 0):
            raise ValueError("min_weight_kg is above max_weight_kg")
        return self


class PlaceChoice(Value):
    """The cells that meet every field that is given. Numbers are written as "10-18, 30"."""

    bays: Ranges | None = None
    """A 40 ft bay's number covers both of its 20 ft bays."""
    hatch_covers: Ranges | None = None
    """As the profile numbers them in each bay: the deck on a cover, and the hold under it."""
    on_deck: bool | None = None
    rows: Ranges | None = None
    tiers: Ranges | None = None


class Instruction(Value):
    """It binds the boxes put on board here. A box that keeps its arrival slot is left alone."""

    cargo: CargoChoice = CargoChoice()
    place: PlaceChoice
    more_places: tuple[PlaceChoice, ...] = Field(default=(), max_length=1000)
    """Further places that count as part of `place`."""
    rule: InstructionRule
    """`only` and `never` are hard. `prefer` gives way to the rules and to large savings."""
    note: str = Field(default="", max_length=200)

    @property
    def places(self) -> tuple[PlaceChoice, ...]:
        return (self.place, *self.more_places)
