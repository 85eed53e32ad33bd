"""Still-water torsion: weight to one side forward and to the other aft twists an upright hull."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from baywise.model import Finding, Vessel


def torsion_shares(vessel: Vessel, displacement_t: float) -> NDArray[np.float64]:
    """The share of the whole heeling moment that the water takes back at each bay.

    It follows the buoyancy, or the lightship where the profile has no buoyancy per bay.
    """
    table_t = [row.displacement_t for row in vessel.hydrostatics]
    parts: NDArray[np.float64] = np.array(
        [
            np.interp(displacement_t, table_t, bay.buoyancy_t)
            if bay.buoyancy_t
            else bay.lightship_t
            for bay in vessel.bays
        ],
        dtype=np.float64,
    )
    return parts / float(parts.sum())


def torsion_tm(vessel: Vessel, bays_tm: Sequence[float], displacement_t: float) -> list[float]:
    """The torque abaft each bay, from each bay's weights times their TCGs."""
    net_tm = np.array(bays_tm) - sum(bays_tm) * torsion_shares(vessel, displacement_t)
    return [float(torque_tm) for torque_tm in net_tm.cumsum()]


def torsion_violations(vessel: Vessel, torques_tm: Sequence[float]) -> Iterator[Finding]:
    for bay, torque_tm in zip(vessel.bays, torques_tm, strict=True):
        if bay.max_torsion_tm is not None and abs(torque_tm) > bay.max_torsion_tm:
            message = (
                f"Torsion at bay {bay.number:02d} is {torque_tm:,.0f} t m, past its limit of "
                f"{bay.max_torsion_tm:,.0f} t m"
            )
            yield Finding(rule="torsion", message=message, bay=bay.number)
