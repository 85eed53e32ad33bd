"""The best plans found, and the short list of them that a planner gets."""

from collections.abc import Iterable, Sequence
from itertools import compress

import moocore
import numpy as np

from baywise.model import Settings
from baywise.optimizer.candidate import Candidate, Floats
from baywise.rules.ranking import GM_STEP_M, HEEL_STEP_DEG, TRIM_STEP_M

RESOLUTION = np.array([GM_STEP_M, HEEL_STEP_DEG, TRIM_STEP_M, 0.5, 0.5, 0.5, 60.0])
CAPACITY = 400
SAMPLES = 6_000


class Archive:
    """Holds the non-dominated plans among those of the best standing."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.members: list[Candidate] = []
        self.fallbacks: list[Candidate] = []
        """Shown as well if no plan is within the limits, since the closest may carry nothing."""

    def add(self, candidates: Iterable[Candidate]) -> None:
        pool = [*self.members, *candidates]
        best = min(candidate.standing for candidate in pool)
        pool = sorted((c for c in pool if c.standing == best), key=self._preference)
        # Rounded, so that plans that differ only by floating-point noise are the same.
        keep = moocore.is_nondominated(np.array([c.objectives for c in pool]).round(7))
        self.members = list(compress(pool, keep))
        if len(self.members) > CAPACITY:
            kept = self._thinned(CAPACITY * 3 // 4, fineness=0.25)
            self.members = sorted(kept, key=self._preference)

    def _preference(self, candidate: Candidate) -> tuple[float, ...]:
        """The order of `rules.rank`, then tidiness."""
        score = candidate.score
        handling = score.relocations + self.settings.shift_cost * (
            score.voluntary + score.necessary
        )
        stability = round(float((candidate.objectives[:3] / RESOLUTION[:3]).sum()), 5)
        return handling, score.voluntary, stability, score.untidiness

    def champions(self) -> list[Candidate]:
        """The recommended plan and the best for each objective."""
        best = np.array([candidate.objectives for candidate in self.members]).argmin(axis=0)
        return [self.members[index] for index in dict.fromkeys([0, *best.tolist()])]

    def short_list(self, most: int) -> list[Candidate]:
        fallbacks = self.fallbacks if self.members[0].standing.violation else []
        return [*fallbacks, *self._thinned(most)][:most]

    def _thinned(self, most: int, fineness: float = 1.0) -> list[Candidate]:
        """The recommended plan, the best for each objective, then those that add most choice."""
        points = np.array([candidate.objectives for candidate in self.members])
        distinct = _distinct(points, fineness * RESOLUTION[: points.shape[1]])
        points = points[distinct]
        chosen = list(dict.fromkeys([0, *points.argmin(axis=0).tolist()]))[:most]
        return [self.members[distinct[index]] for index in _spread(points, chosen, most)]


def _distinct(points: Floats, resolution: Floats) -> list[int]:
    """Drop each point that another is as good as, but for differences too small to matter.

    The points come in order of preference, so no plan buys a millimetre with a hundred shifts.
    """
    kept: list[int] = []
    for index, point in enumerate(points):
        if not (points[kept] < point + resolution).all(axis=1).any():
            kept.append(index)
    return kept


def _spread(points: Floats, first: Sequence[int], most: int) -> list[int]:
    """Add the points that bring most hypervolume, as a fixed sample of the space estimates it."""
    chosen = list(first)
    if len(chosen) >= min(most, len(points)):
        return chosen
    low, span = points.min(axis=0), np.ptp(points, axis=0)
    samples = low + 1.1 * span * np.random.default_rng(0).random((SAMPLES, points.shape[1]))
    covers = np.ones((len(points), SAMPLES), bool)
    for axis in range(points.shape[1]):
        covers &= points[:, axis, None] <= samples[:, axis]
    covers = covers[:, ~covers[chosen].any(axis=0)]
    gains = covers.sum(axis=1)
    while len(chosen) < min(most, len(points)):
        gains[chosen] = -1
        chosen.append(best := int(gains.argmax()))
        newly = np.flatnonzero(covers[best])
        gains -= covers[:, newly].sum(axis=1)
        covers[:, newly] = False
    return chosen
