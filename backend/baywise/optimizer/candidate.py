"""A plan as the search holds it."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Genes:
    cells: NDArray[np.int32]
    """A box's index or EMPTY, by stack, level and half. A 40 is in both halves."""
    keys: Floats
    """For each box, from 0 to below `LAST_KEY`: how late in its bay it would be loaded."""
    tanks_t: Floats
    stern_first: bool = False
    """Whether the crane works from the stern to the bow."""


class Score(NamedTuple):
    """In the order of `layout.SCORE`."""

    gm_m: float
    heel_deg: float
    trim_m: float
    relocations: int
    voluntary: int
    necessary: int
    left_behind: int
    changed: int
    violation: float
    ballast_t: float
    untidiness: float
    crowding: float
    displacement_t: float
    mtc_tm: float


class Standing(NamedTuple):
    """What ranks a candidate before any objective does."""

    violation: float
    left_behind: int
    changed: int
    uses_ballast: bool


@dataclass(frozen=True, eq=False)
class Candidate:
    genes: Genes
    score: Score
    standing: Standing
    objectives: Floats
    """Each turned so that less is better. Time in port is the seventh, when it is one."""
    time_in_port_s: float = 0
    penalties: Floats = field(default_factory=lambda: np.ones(4))
    """What its limits were found to be worth, for the next search from it to begin with."""
