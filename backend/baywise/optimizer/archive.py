"""The best plans found, and the short list of them that a planner gets."""

from collections.abc import Iterable, Sequence
from itertools import compress

import moocore
import numpy as np

from baywise.model import Settings
from baywise.optimizer.candidate import Candidate, Floats
from baywise.optimizer.kernels.layout import RELOCATIONS
from baywise.rules.ranking import GM_STEP_M, HEEL_STEP_DEG, TRIM_STEP_M

RESOLUTION = np.array([GM_STEP_M, HEEL_STEP_DEG, TRIM_STEP_M, 0.5, 0.5, 0.5, 60.0])
"""The least difference that counts in each objective."""
BALLAST_STEP_T = 100.0
STOW_STEPS = 2.0, 10.0, 4.0, 150.0, 4.0
"""The same for the stow's costs in shifts, the long crane here, cover openings, empty TEU, and
further ports in a section."""
BARE_PORT = 0.2
"""In shifts, what the published problems charge for a further port in a section. With bare limits
the small preferences, which are those problems' other costs, count with those ports."""
COARSE = np.array([0.1, 0.25, 0.15, 2.5, 0.5, 0.5, 900.0])
COUNT_SHARE = 0.04
"""On a large call a planner acts on no less than those, nor on less than this share of a count."""
TIDY_FROM, COARSE_FROM = 100, 600
"""The boxes from which a call's front trades tidiness too, and from which it is a large one."""
CAPACITY = 400
FINE = 0.25
"""A full archive is thinned to three quarters, at this share of the resolution."""
SAMPLES, BEYOND = 6_000, 1.1
"""The points by which hypervolume is estimated, and how far past the front they reach."""


class Archive:
    """Holds the non-dominated plans among those of the best standing.

    Beside the objectives, it keeps a plan that is better in ballast, the stow's costs, the stay,
    cover openings, the room that it leaves or its blocks.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.members: list[Candidate] = []
        self.fallbacks: list[Candidate] = []
        """Shown as well if no plan is within the limits, since the closest may carry nothing."""
        self.lighter: list[Candidate] = []
        """Plans that leave more ashore, for less ballast and fewer restows. They come last."""
        self.size = 0
        """The boxes that the search moves. At 0, only the objectives and ballast count."""

    def point(self, candidate: Candidate) -> Floats:
        score = candidate.score
        work = candidate.stow_cost, score.long_here, score.openings
        preferences = score.untidiness / BARE_PORT if self.settings.limits.bare_limits else 0
        stow = *work, -score.empty_teu, score.extra_ports + preferences
        return np.array([*candidate.objectives, score.ballast_t, *stow * (self.size >= TIDY_FROM)])

    def add(self, candidates: Iterable[Candidate]) -> None:
        pool = [*self.members, *candidates]
        best = min(candidate.standing for candidate in pool)
        pool = sorted((c for c in pool if c.standing == best), key=_preference)
        # Rounded, so that plans that differ only by floating-point noise are the same.
        keep = moocore.is_nondominated(np.array([self.point(c) for c in pool]).round(7))
        self.members = list(compress(pool, keep))
        if len(self.members) > CAPACITY:
            self.members = sorted(self._thinned(CAPACITY * 3 // 4, FINE), key=_preference)

    def champions(self) -> list[Candidate]:
        """The recommended plan and the best for each objective."""
        best = np.array([self.point(candidate) for candidate in self.members]).argmin(axis=0)
        return [self.members[index] for index in dict.fromkeys([0, *best.tolist()])]

    def short_list(self, most: int) -> list[Candidate]:
        first = self.members[0]
        fallbacks = self.fallbacks if first.standing.violation else []
        lighter = [c for c in self.lighter if _is_worth_the_cargo(c, first)]
        recommended, *others = self._thinned(most)
        return [*fallbacks, recommended, *lighter, *others][:most]

    def _resolution(self) -> Floats:
        first = self.members[0]
        objectives = (COARSE if self.size >= COARSE_FROM else RESOLUTION)[: len(first.objectives)]
        point = abs(self.point(first))
        steps = np.array([*objectives, BALLAST_STEP_T, *STOW_STEPS])[: len(point)]
        if self.size >= COARSE_FROM:
            steps[RELOCATIONS:] = np.maximum(steps, COUNT_SHARE * point)[RELOCATIONS:]
        return steps

    def _thinned(self, most: int, fineness: float = 1.0) -> list[Candidate]:
        """The recommended plan, the best for each objective, then those that add most choice."""
        points = np.array([self.point(candidate) for candidate in self.members])
        distinct = _distinct(points, fineness * self._resolution())
        points = points[distinct]
        chosen = list(dict.fromkeys([0, *points.argmin(axis=0).tolist()]))[:most]
        if self.size < COARSE_FROM:
            points = points[:, : len(self.members[0].objectives) + 1]
        return [self.members[distinct[index]] for index in _spread(points, chosen, most)]


def _is_worth_the_cargo(lighter: Candidate, first: Candidate) -> bool:
    """Whether it saves a shift's worth at least, for each more box that it leaves ashore."""
    return 0 < lighter.score.left_behind - first.score.left_behind < first.cost - lighter.cost


def _preference(candidate: Candidate) -> tuple[float, ...]:
    """The order of `rules.rank`, then the small preferences."""
    stability = round(float((candidate.objectives[:3] / RESOLUTION[:3]).sum()), 5)
    return (
        round(candidate.cost, 6),
        candidate.score.voluntary,
        stability,
        candidate.score.untidiness,
    )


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
    samples = low + BEYOND * span * np.random.default_rng(0).random((SAMPLES, points.shape[1]))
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
