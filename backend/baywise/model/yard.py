"""The terminal's yard."""

from functools import cached_property
from typing import Self

from pydantic import Field, model_validator

from baywise.model.base import Value, require_unique
from baywise.model.container import ContainerId


class YardBay(Value):
    """A row of stacks under one yard crane. A box is relocated only within its yard bay."""

    block: str = Field(max_length=64)
    bay: str = Field(max_length=64)
    max_tiers: int = Field(ge=1, le=20)
    rows: tuple[tuple[ContainerId, ...], ...] = Field(min_length=1, max_length=50)
    """Row 1 first, each from the ground up. Boxes for other ships are here too."""

    @model_validator(mode="after")
    def _check_heights(self) -> Self:
        for row, boxes in enumerate(self.rows, start=1):
            if len(boxes) > self.max_tiers:
                raise ValueError(
                    f"block {self.block} bay {self.bay} row {row} holds {len(boxes)} boxes "
                    f"but has {self.max_tiers} tiers"
                )
        return self


class Yard(Value):
    name: str = Field(default="", max_length=200)
    bays: tuple[YardBay, ...] = ()

    @cached_property
    def positions(self) -> dict[str, tuple[int, int, int]]:
        """Each box's yard bay, row and tier, as indices from 0."""
        return {
            box: (index, row, tier)
            for index, bay in enumerate(self.bays)
            for row, boxes in enumerate(bay.rows)
            for tier, box in enumerate(boxes)
        }

    @model_validator(mode="after")
    def _check_unique(self) -> Self:
        require_unique("yard bay", (f"{bay.block} {bay.bay}" for bay in self.bays))
        require_unique("container", (box for bay in self.bays for row in bay.rows for box in row))
        return self
