"""A figure of the ship beside its limit."""

from collections.abc import Iterable, Iterator
from typing import Literal

from baywise.model import Finding, Value

ROUNDING = 1e-9
Unit = Literal["m", "m rad", "degrees", "%"]
FORMATS: dict[Unit, str] = {
    "m": "{:.2f} m",
    "m rad": "{:.3f} m rad",
    "degrees": "{:.1f} degrees",
    "%": "{:.1f}%",
}


class Reading(Value):
    rule: str
    name: str
    value: float
    unit: Unit
    least: float | None = None
    most: float | None = None
    estimated: bool = False
    """The limit, or the part of the ship that is measured, is a guess. It can only warn."""

    @property
    def problem(self) -> str | None:
        stated = f"{self.name} is " + FORMATS[self.unit].format(self.value)
        if self.least is not None and self.value < self.least - ROUNDING:
            return f"{stated}, under {self.least:g}"
        if self.most is not None and self.value > self.most + ROUNDING:
            return f"{stated}, over {self.most:g}"
        return None


def broken(readings: Iterable[Reading], *, estimated: bool) -> Iterator[Finding]:
    for reading in readings:
        if reading.estimated == estimated and (problem := reading.problem):
            yield Finding(rule=reading.rule, message=problem + ", by estimate" * estimated)
