"""The parameters of Table 5."""

from typing import Literal

from pydantic import Field

from baywise.model import Value

Family = Literal["N1", "N2", "N3"]
"""The operators on the loading sequence, on the stacks, and on the voluntary shifts (4.8)."""


class Parameters(Value):
    population: int = Field(default=100, ge=2)
    reference_divisions: int = Field(default=4, ge=1)
    """126 reference points for six objectives."""
    weight_divisions: int = Field(default=5, ge=1)
    """252 weight vectors."""
    crossover: float = Field(default=1.0, ge=0, le=1)
    mutation: float = Field(default=0.05, ge=0, le=1)
    local_search: float = Field(default=0.2, ge=0, le=1)
    iterations: int = Field(default=100, ge=1)
    tournament: int = Field(default=10, ge=1)
    operators: tuple[Family, ...] = Field(default=("N1", "N2", "N3"), min_length=1, max_length=3)

    @property
    def climbers(self) -> int:
        """The children of a generation that get a local search."""
        return int(self.population * self.local_search + 1e-9)
