"""The righting-lever criteria of the IS Code 2008, part A 2.2, from the profile's KN tables."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Vessel
from baywise.rules.hull.form import tabled
from baywise.rules.hull.reading import Reading, Unit

AREAS = ((0, 30, 0.055), (0, 40, 0.09), (30, 40, 0.03))
"""From and to which heel, and the least area under the curve in m rad."""
LEVER_M, LEVER_FROM_DEG = 0.2, 30
PEAK_FROM_DEG = 25
STEP_DEG = 0.5

Floats = NDArray[np.float64]


class Curve(NamedTuple):
    """The lever is `form_m + GM * per_gm`, so each criterion comes to a least GM."""

    angles_deg: Floats
    form_m: Floats
    per_gm: Floats
    flooding_deg: float

    def levers_m(self, gm_m: float) -> Floats:
        return self.form_m + gm_m * self.per_gm

    def area(self, values: Floats, from_deg: float, to_deg: float) -> float:
        """The flooding angle takes the place of 40 degrees if it is less."""
        if to_deg > LEVER_FROM_DEG:
            to_deg = max(from_deg, min(to_deg, self.flooding_deg))
        at_deg = np.linspace(from_deg, to_deg, 81)
        heights = np.interp(at_deg, self.angles_deg, values)
        return float((heights[1:] + heights[:-1]).mean() / 2 * math.radians(to_deg - from_deg))


def righting_curve(vessel: Vessel, displacement_t: float, heel_deg: float) -> Curve | None:
    """Towards the side that the ship lists to. None without KN tables."""
    if not vessel.kn_angles_deg:
        return None
    table_t = [row.displacement_t for row in vessel.hydrostatics]
    columns = zip(*(row.kn_m for row in vessel.hydrostatics), strict=True)
    kn_m = np.array([np.interp(displacement_t, table_t, column) for column in columns])
    given = np.radians(vessel.kn_angles_deg)
    angles_deg = np.arange(0, vessel.kn_angles_deg[-1] + STEP_DEG / 2, STEP_DEG, dtype=np.float64)
    angles = np.radians(angles_deg)
    # On a wall-sided hull the metacentre rises with the square of the heel, so that is the scale.
    rise_m = kn_m / np.sin(given) - (tabled(vessel, "km_m", displacement_t) or 0)
    return Curve(
        angles_deg,
        np.sin(angles) * np.interp(angles**2, [0, *given**2], [0, *rise_m]),
        np.sin(angles) - abs(math.tan(math.radians(heel_deg))) * np.cos(angles),
        tabled(vessel, "flooding_deg", displacement_t) or 90,
    )


def righting_readings(curve: Curve, gm_m: float) -> list[Reading]:
    levers_m = curve.levers_m(gm_m)
    figures: list[tuple[str, float, Unit, float]] = [
        (f"Area under GZ from {a} to {b} degrees", curve.area(levers_m, a, b), "m rad", least)
        for a, b, least in AREAS
    ]
    far_m = levers_m[curve.angles_deg >= LEVER_FROM_DEG].max()
    figures += [
        (f"Greatest GZ from {LEVER_FROM_DEG} degrees", far_m, "m", LEVER_M),
        ("Heel of the greatest GZ", curve.angles_deg[levers_m.argmax()], "degrees", PEAK_FROM_DEG),
    ]
    return [
        Reading(rule="righting_lever", name=name, value=value, unit=unit, least=least)
        for name, value, unit, least in figures
    ]


def least_gm_for_levers_m(curve: Curve) -> float:
    """Infinite where no GM will do, as when the ship floods before 30 degrees."""
    angles_deg, form_m, per_gm, _ = curve
    needs_m = [
        (least - curve.area(form_m, a, b)) / gain
        if (gain := curve.area(per_gm, a, b)) > 0
        else math.inf
        for a, b, least in AREAS
    ]
    far = (angles_deg >= LEVER_FROM_DEG) & (per_gm > 0)
    needs_m.append(((LEVER_M - form_m[far]) / per_gm[far]).min(initial=math.inf))
    late = angles_deg >= PEAK_FROM_DEG
    overtakes_m = (form_m[~late] - form_m[late, None]) / (per_gm[late, None] - per_gm[~late])
    needs_m.append(overtakes_m.max(axis=1).min())
    return float(max(needs_m))
