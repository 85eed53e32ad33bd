"""Cargo that is expected at a later call, and the boxes that stand in for it."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from pydantic import Field

from baywise.model.base import Value
from baywise.model.container import (
    HIGH_CUBE_HEIGHT_M,
    STANDARD_HEIGHT_M,
    Container,
    LengthFt,
    PortCode,
)

ForecastType = Literal["20DV", "20RF", "40DV", "40HC", "40RF", "40RH", "45HC"]
MAX_FORECAST_BOXES = 20_000
"""For one call."""


class _Shape(NamedTuple):
    length_ft: LengthFt
    high_cube: bool
    reefer: bool


_SHAPES: dict[ForecastType, _Shape] = {
    "20DV": _Shape(20, False, False),
    "20RF": _Shape(20, False, True),
    "40DV": _Shape(40, False, False),
    "40HC": _Shape(40, True, False),
    "40RF": _Shape(40, False, True),
    "40RH": _Shape(40, True, True),
    "45HC": _Shape(45, True, False),
}


class ForecastLine(Value):
    discharge_port: PortCode
    type: ForecastType
    """RF and RH are running reefers."""
    weight_t: float = Field(gt=0, le=60)
    """Gross, of each box."""
    count: int = Field(ge=1, le=MAX_FORECAST_BOXES)


def forecast_type(length_ft: int, *, high_cube: bool, reefer: bool) -> ForecastType:
    """The nearest one: length counts first, then the plug, then the height."""

    def distance(name: ForecastType) -> tuple[int, bool, bool]:
        shape = _SHAPES[name]
        gap_ft = abs(shape.length_ft - max(length_ft, 40 * (length_ft > 20)))
        return gap_ft, shape.reefer != reefer, shape.high_cube != high_cube

    return min(_SHAPES, key=distance)


def forecast_boxes(lines: Sequence[ForecastLine], load_port: str) -> tuple[Container, ...]:
    boxes: list[Container] = []
    for line in lines:
        shape = _SHAPES[line.type]
        boxes += [
            Container(
                id=f"FORECAST-{load_port[:40]}-{number:04d}",
                length_ft=shape.length_ft,
                weight_kg=round(line.weight_t * 1000, 3),
                discharge_port=line.discharge_port,
                load_port=load_port,
                height_m=HIGH_CUBE_HEIGHT_M if shape.high_cube else STANDARD_HEIGHT_M,
                kind="reefer" if shape.reefer else "dry",
                needs_plug=shape.reefer,
                numbered=False,
                forecast=True,
            )
            for number in range(len(boxes) + 1, len(boxes) + line.count + 1)
        ]
    return tuple(boxes)


def forecast_lines(boxes: Iterable[Container]) -> tuple[ForecastLine, ...]:
    """The boxes, counted by port, type and weight."""
    counts = Counter(
        (
            box.discharge_port,
            forecast_type(box.length_ft, high_cube=box.is_high_cube, reefer=box.needs_plug),
            min(max(box.weight_kg / 1000, 0.001), 60),
        )
        for box in boxes
    )
    return tuple(
        ForecastLine(discharge_port=port, type=name, weight_t=weight_t, count=count)
        for (port, name, weight_t), count in counts.items()
    )
