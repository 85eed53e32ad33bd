"""How deep the ship lies at its ends, its propeller and its mast. Each is linear in the trim."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from baywise.model import Limits, Propeller, Vessel
from baywise.rules.hull.form import SEA_WATER_T_M3, SEAGOING_M, hull_form, sinkage_m_t, waterline
from baywise.rules.hull.reading import Reading

PROPELLER_IN_DRAUGHTS = 0.6
"""A typical diameter, as a share of the load line's draught."""


class Mark(NamedTuple):
    level: Reading
    """On an even keel."""
    per_trim: float

    def at(self, trim_m: float) -> Reading:
        return self.level.replace(value=self.level.value + self.per_trim * trim_m)

    def trims_m(self) -> tuple[float, float]:
        """The least and the most trim that keep its limit."""
        value, least, most = self.level.value, self.level.least, self.level.most
        if not self.per_trim:
            return (math.inf, -math.inf) if self.level.problem else (-math.inf, math.inf)
        ends = (-math.inf if least is None else least, math.inf if most is None else most)
        low, high = sorted((end - value) / self.per_trim for end in ends)
        return low, high


def marks(vessel: Vessel, limits: Limits, displacement_t: float, heel_deg: float) -> Iterator[Mark]:
    """The port's limits hold in the port's water, and the ship's own at sea."""
    form, sea = hull_form(vessel), waterline(vessel, displacement_t)
    port = waterline(vessel, displacement_t, limits.water_density_t_m3)
    deepest_m, most_m = port.mean_m + _bilge_dip_m(vessel, heel_deg), limits.max_draught_m
    for end, lcg_m in (("forward", form.bow_m), ("aft", form.stern_m)):
        name = f"Draught {end} in port"
        level = Reading(rule="draught", name=name, value=deepest_m, unit="m", most=most_m)
        yield Mark(level, port.per_trim(lcg_m))
    if least_m := vessel.min_draught_fore_m:
        name = "Draught forward at sea"
        level = Reading(rule="draught", name=name, value=sea.mean_m, unit="m", least=least_m)
        yield Mark(level, sea.per_trim(form.bow_m))
    if mast := vessel.mast:
        level = Reading(
            rule="air_draught",
            name="Air draught of the mast",
            value=mast.top_m - port.mean_m,
            unit="m",
            most=limits.max_air_draught_m,
        )
        yield Mark(level, -port.per_trim(mast.lcg_m))
    if propeller := vessel.propeller or (None if limits.bare_limits else _usual_propeller(vessel)):
        level = Reading(
            rule="propeller",
            name="Propeller immersion",
            value=50 + 100 * (sea.mean_m - propeller.shaft_m) / propeller.diameter_m,
            unit="%",
            least=propeller.min_immersion_pct,
            estimated=vessel.propeller is None,
        )
        yield Mark(level, 100 * sea.per_trim(form.stern_m) / propeller.diameter_m)


def most_displacement_t(vessel: Vessel, limits: Limits, heel_deg: float) -> float:
    """The load line's, or less where the port's draught binds on an even keel."""
    rows = vessel.hydrostatics
    if limits.max_draught_m is None:
        return rows[-1].displacement_t
    most_m = limits.max_draught_m - _bilge_dip_m(vessel, heel_deg)
    table_m, table_t = [row.draught_m for row in rows], [row.displacement_t for row in rows]
    as_deep_t = float(np.interp(most_m, table_m, table_t))
    if most_m > table_m[-1]:
        sinkage = sinkage_m_t(vessel)
        as_deep_t += (most_m - table_m[-1]) / sinkage if sinkage > 0 else math.inf
    return min(table_t[-1], as_deep_t * limits.water_density_t_m3 / SEA_WATER_T_M3)


def _bilge_dip_m(vessel: Vessel, heel_deg: float) -> float:
    return hull_form(vessel).beam_m / 2 * abs(math.sin(math.radians(heel_deg)))


def _usual_propeller(vessel: Vessel) -> Propeller | None:
    form = hull_form(vessel)
    if form.length_m < SEAGOING_M or not form.load_line_m:
        return None
    diameter_m = PROPELLER_IN_DRAUGHTS * form.load_line_m
    return Propeller(shaft_m=diameter_m / 2, diameter_m=diameter_m)
