"""A plan as the search holds it."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.kernels.layout import LIMIT_KINDS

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
    """In the order of `records.SCORE`."""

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
    worth_ashore: float
    imprudence: float
    openings: float
    visits: float
    long_here: float
    long_later: float
    extra_ports: float
    empty_teu: float
    buried_teu: float
    towers: float
    steps: float
    misplaced: float
    worst_lashing: float

    @property
    def stow(self) -> "StowCounts":
        return StowCounts(*(getattr(self, name) for name in StowCounts._fields))


class StowCounts(NamedTuple):
    """The fields of `records.STOW_COSTS`: how many a stow has of each, or what each costs."""

    openings: float = 0
    visits: float = 0
    long_here: float = 0
    long_later: float = 0
    extra_ports: float = 0
    empty_teu: float = 0
    buried_teu: float = 0
    towers: float = 0
    steps: float = 0


class Standing(NamedTuple):
    """What ranks a candidate before any objective does."""

    violation: float
    left_behind: float
    """Each box counts by its priority."""
    changed: int
    is_imprudent: bool


@dataclass(frozen=True, eq=False)
class Candidate:
    genes: Genes
    score: Score
    standing: Standing
    objectives: Floats
    """Each turned so that less is better. Time in port is the seventh, when it is one."""
    time_in_port_s: float = 0
    cost: float = 0
    """In shifts, at the planner's prices: the twin of `rules.ranking.total_cost_min`."""
    stow_cost: float = 0
    """The part of that which is for crane work and room."""
    penalties: Floats = field(default_factory=lambda: np.ones(LIMIT_KINDS))
    """What its limits were found to be worth, for the next search from it to begin with."""
