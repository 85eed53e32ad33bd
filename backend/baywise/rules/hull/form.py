"""The hull's main dimensions, and where the water stands on it."""

from typing import NamedTuple

import numpy as np

from baywise.model import Vessel
from baywise.rules.memo import per_value

SEA_WATER_T_M3 = 1.025
PAST_END_BAY_M = 15.0
"""From the centre of the first or the last bay to the perpendicular."""
ROW_M = 2.5
HATCH_M = 2.0
"""From the main deck to the top of a hatch cover."""
USUAL_BLOCK = 0.66
SEAGOING_M = 55.0
"""Nothing is guessed about the bridge or the propeller of a shorter ship."""


class HullForm(NamedTuple):
    length_m: float
    beam_m: float
    depth_m: float
    stern_m: float
    """The aft perpendicular, from the origin of the bays' LCGs."""
    load_line_m: float
    block: float
    bilge_keels: bool

    @property
    def bow_m(self) -> float:
        return self.stern_m + self.length_m


def usual_load_line_m(depth_m: float) -> float:
    """A rule of thumb from concept design."""
    return min(1.98 * float(depth_m**0.62), 0.76 * depth_m)


@per_value
def hull_form(vessel: Vessel) -> HullForm:
    """The profile's dimensions, else those of a hull that just holds its cells."""
    load_line_m = vessel.hydrostatics[-1].draught_m
    if own := vessel.dimensions:
        sizes_m = own.length_m, own.beam_m, own.depth_m
        return HullForm(*sizes_m, own.stern_m, load_line_m, own.block, own.bilge_keels)
    stern_m = vessel.bays[-1].lcg_m - PAST_END_BAY_M
    decks_m = [stack.floor_m - HATCH_M for stack in vessel.stacks if stack.on_deck]
    depth_m = max(min(decks_m, default=load_line_m), 0)
    return HullForm(
        length_m=vessel.bays[0].lcg_m + PAST_END_BAY_M - stern_m,
        beam_m=2 * max((abs(stack.tcg_m) for stack in vessel.stacks), default=0) + ROW_M,
        depth_m=depth_m,
        stern_m=stern_m,
        # Some tables run on far past any draught that the ship could sail at.
        load_line_m=min(load_line_m, usual_load_line_m(depth_m)),
        block=USUAL_BLOCK,
        bilge_keels=True,
    )


class Waterline(NamedTuple):
    mean_m: float
    lcf_m: float
    length_m: float

    def per_trim(self, lcg_m: float) -> float:
        """How much deeper the ship lies at a place for each metre of trim by the stern."""
        return (self.lcf_m - lcg_m) / self.length_m

    def draught_m(self, lcg_m: float, trim_m: float) -> float:
        return self.mean_m + trim_m * self.per_trim(lcg_m)


def waterline(
    vessel: Vessel, displacement_t: float, density_t_m3: float = SEA_WATER_T_M3
) -> Waterline:
    """Fresh water may take the ship past its last hydrostatic row, so the table is carried on."""
    form, rows = hull_form(vessel), vessel.hydrostatics
    at_sea_t = min(displacement_t, rows[-1].displacement_t)
    as_deep_t = at_sea_t * SEA_WATER_T_M3 / density_t_m3
    mean_m = tabled(vessel, "draught_m", as_deep_t) or 0.0
    mean_m += max(0, as_deep_t - rows[-1].displacement_t) * sinkage_m_t(vessel)
    lcf_m = tabled(vessel, "lcf_m", as_deep_t)
    midships_m = form.stern_m + form.length_m / 2
    return Waterline(mean_m, midships_m if lcf_m is None else lcf_m, form.length_m)


def sinkage_m_t(vessel: Vessel) -> float:
    """For each tonne, at the load line."""
    before, last = vessel.hydrostatics[-2:]
    return (last.draught_m - before.draught_m) / (last.displacement_t - before.displacement_t)


def tabled(vessel: Vessel, column: str, displacement_t: float) -> float | None:
    """Interpolated between the hydrostatic rows that give it. None if no row does."""
    rows = [row for row in vessel.hydrostatics if getattr(row, column) is not None]
    if not rows:
        return None
    values = [getattr(row, column) for row in rows]
    return float(np.interp(displacement_t, [row.displacement_t for row in rows], values))
