"""The indicators of 5.2, and hypervolume. A front is an array of points, less being better."""

from collections.abc import Sequence

import moocore
import numpy as np

from baywise.optimizer.candidate import Floats
from baywise.rules.ranking import GM_STEP_M, HEEL_STEP_DEG, TRIM_STEP_M

LEAST_RANGE = np.array([GM_STEP_M, HEEL_STEP_DEG, TRIM_STEP_M, 1, 1, 1])
"""An objective that hardly varies is not blown up to the size of the others."""
REFERENCE = 1.1


def normalised(fronts: Sequence[Floats]) -> list[Floats]:
    """Each objective from 0 to 1, over all the fronts."""
    points = np.concatenate(fronts)
    if not len(points):
        return list(fronts)
    low, span = points.min(axis=0), np.maximum(np.ptp(points, axis=0), LEAST_RANGE)
    return [(front - low) / span for front in fronts]


def merged(fronts: Sequence[Floats]) -> Floats:
    """The distinct points that none of the fronts dominates."""
    points = np.concatenate(fronts)
    return points[moocore.is_nondominated(points)] if len(points) else points


def igd(front: Floats, best_known: Floats) -> float:
    """The mean, over the best known front, of the distance to the nearest point found."""
    return float(moocore.igd(front, ref=best_known))


def spread(front: Floats) -> float:
    """Maximum spread: the diagonal of the box around the front."""
    return float(np.linalg.norm(np.ptp(front, axis=0)))


def coverage(front: Floats, other: Floats) -> float:
    """The share of the other's points that one of the front's dominates or equals."""
    return float((front[:, None] <= other).all(axis=2).any(axis=0).mean())


def hypervolume(front: Floats) -> float:
    """As a share of the box from 0 to the reference point."""
    if not len(front):
        return 0.0
    dimensions = front.shape[1]
    volume = moocore.hypervolume(front, ref=np.full(dimensions, REFERENCE))
    return float(volume / REFERENCE**dimensions)
