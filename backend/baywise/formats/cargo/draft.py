"""What a reader has found out about a box, on its way to becoming a `Container`."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from baywise.errors import InputError
from baywise.formats.cargo.size_types import HALF_HEIGHT_M, SizeType
from baywise.model import STANDARD_HEIGHT_M, Container, DangerousGood, EdiSource, Overhang
from baywise.model.container import StowRequest

IMPOSSIBLE_KG = 1_000_000
HEAVIEST_KG = 40_000
HEAVIEST_FLAT_KG = 65_000
HEAVIEST_EMPTY_KG = 7_000
LIGHTEST_KG = {20: 1_700, 30: 2_300, 40: 2_900, 45: 3_400}
"""A little under the tare of the lightest boxes of each length."""
COLDEST_C, WARMEST_C = -70, 40


@dataclass(slots=True)
class Draft:
    number: str | None
    size: SizeType
    size_type: str | None
    weight_kg: float
    discharge_port: str
    load_port: str | None = None
    empty: bool = False
    operator: str | None = None
    temperature_c: float | None = None
    running: bool = False
    dangerous_goods: list[DangerousGood] = field(default_factory=list)
    overhang_cm: dict[str, float] = field(default_factory=dict)
    """By the names of `Overhang`'s fields."""
    requests: set[StowRequest] = field(default_factory=set)
    bundled: list[str] = field(default_factory=list)
    source: EdiSource | None = None
    breakbulk: bool = False
    """It is the cargo itself, and no container."""
    under_breakbulk: bool = False
    weight_verified: bool = False
    handling_codes: list[str] = field(default_factory=list)
    optional_ports: list[str] = field(default_factory=list)
    priority: int = 0

    def container(self, box_id: str) -> Container:
        if not 0 <= self.weight_kg <= IMPOSSIBLE_KG:
            raise InputError(f"{self.weight_kg:,.0f} kg is not the weight of a container")
        fields = {
            "id": box_id,
            "length_ft": self.size.length_ft,
            "weight_kg": self.weight_kg,
            "discharge_port": self.discharge_port,
            "load_port": self.load_port,
            "height_m": self._height_m(),
            "kind": self.size.kind,
            "needs_plug": self.running,
            "temperature_c": self.temperature_c,
            "size_type": self.size_type,
            "numbered": box_id == self.number,
            "empty": self.empty,
            "operator": self.operator,
            "source": self.source,
            "priority": self.priority,
            "weight_verified": self.weight_verified,
            "breakbulk": self.breakbulk or self.under_breakbulk,
        }
        # Most boxes have none of the rest, and a large plan is read sooner without it.
        is_special = self.dangerous_goods or self.overhang_cm or self.requests or self.bundled
        if is_special or self.handling_codes or self.optional_ports:
            fields |= self._special_fields()
        return Container.model_validate(fields)

    def _height_m(self) -> float:
        """Cargo on a platform, and folded flats, stand higher than the code says."""
        is_laden_flat = self.size.kind == "flat" and not self.empty
        fills_cell = self.bundled or (is_laden_flat and (self.size_type or "")[1:2] != "8")
        return max(self.size.height_m, STANDARD_HEIGHT_M if fills_cell else HALF_HEIGHT_M)

    def _special_fields(self) -> dict[str, Any]:
        requests = self.requests - {"under_deck"} if "on_deck" in self.requests else self.requests
        return {
            "dangerous_goods": tuple(self.dangerous_goods),
            "overhang": Overhang(**self.overhang_cm) if any(self.overhang_cm.values()) else None,
            "requests": tuple(sorted(requests)),
            "bundled": tuple(self.bundled),
            "handling_codes": tuple(dict.fromkeys(self.handling_codes)),
            "optional_ports": tuple(self.optional_ports),
        }

    def doubts(self) -> Iterator[tuple[str, str]]:
        """Each is a rule, and what to say after the box's number."""
        weight_kg, length_ft = self.weight_kg, self.size.length_ft
        heaviest_kg = HEAVIEST_FLAT_KG if self.size.kind == "flat" else HEAVIEST_KG
        if self.breakbulk:
            yield (
                "breakbulk",
                "is breakbulk. Its weight counts in this cell, and nothing goes on it",
            )
        elif weight_kg < LIGHTEST_KG[length_ft]:
            yield "weight", f"weighs {weight_kg:,.0f} kg, less than an empty {length_ft} ft box"
        elif weight_kg > heaviest_kg:
            yield "weight", f"weighs {weight_kg:,.0f} kg, more than such a box may"
        elif self.empty and weight_kg > HEAVIEST_EMPTY_KG and self.size.kind != "flat":
            yield "weight", f"is marked empty but weighs {weight_kg:,.0f} kg. That weight is used"
        if self.temperature_c is not None and not COLDEST_C <= self.temperature_c <= WARMEST_C:
            yield "temperature", f"is set to {self.temperature_c:g} C. Check the unit"
        if self.optional_ports:
            ports = " or ".join(self.optional_ports)
            yield "optional_port", f"is for {ports}. It is stowed for the one that comes first"
        if "on_deck" in self.requests and "under_deck" in self.requests:
            yield "handling", "is asked for both on and under deck. It goes on deck"
