"""Heel while the cranes work, with the tanks as they are at departure."""

from collections.abc import Mapping, Sequence

import numpy as np

from baywise.model import Call, Finding, Limits
from baywise.rules.stability import tank_contents, weights_without_cargo

WeightChange = tuple[float, float, float]
"""Tonnes added, and the transverse and vertical moments added."""
CAPSIZED_DEG = 90.0


def heels_deg(
    call: Call, ballast_t: Mapping[str, float], changes: Sequence[WeightChange]
) -> list[float]:
    """The size of the heel after each change to the empty ship. 90 while GM is not positive."""
    rows = call.vessel.hydrostatics
    empty = weights_without_cargo(call.vessel, tank_contents(call, ballast_t))
    start = empty.weight_t, empty.transverse_tm, empty.vertical_tm + empty.free_surface_tm
    weight_t, y_tm, z_tm = (np.cumsum(changes, axis=0) + start).T
    km_m = np.interp(weight_t, [row.displacement_t for row in rows], [row.km_m for row in rows])
    righting_tm = km_m * weight_t - z_tm
    heels = np.where(righting_tm > 0, np.degrees(np.arctan2(abs(y_tm), righting_tm)), CAPSIZED_DEG)
    return list(heels.tolist())


def loading_heel_violations(heels: Sequence[float], limits: Limits) -> list[Finding]:
    """The first heel is the one on arrival. A ship that arrives past the limit gets no worse."""
    limit_deg = limits.max_loading_heel_deg
    worst_deg = max(heels)
    if limit_deg is None or worst_deg <= max(limit_deg, heels[0]):
        return []
    message = (
        f"Heel reaches {worst_deg:.2f} degrees after crane move {heels.index(worst_deg)}, "
        f"over {limit_deg:g}"
    )
    return [Finding(rule="loading_heel", message=message)]
