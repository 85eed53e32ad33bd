"""How hard the ship rolls and pitches, by the Indian Register of Shipping's rules (Pt 3 Ch 5)."""

from math import pi, radians, sin, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.rules.hull.form import HullForm

G = 9.81
LONGEST_ROLL_S = 30.0
ROLL_S_PER_M = 2.3 * pi * 0.35 / sqrt(G)
"""The roll period is this, times the beam, over the root of GM."""
PANAMAX_M, NARROW_ROLL_DEG = 32.2, 25.0
SHORTEST_M = 30.0
"""The formulas turn over for a shorter hull."""

Floats = NDArray[np.float64]


def roll_period_s(beam_m: float, gm_m: float) -> float:
    return min(LONGEST_ROLL_S, ROLL_S_PER_M * beam_m / sqrt(gm_m)) if gm_m > 0 else LONGEST_ROLL_S


def gm_for_period_m(beam_m: float, period_s: float) -> float:
    return (ROLL_S_PER_M * beam_m / period_s) ** 2


class Motion(NamedTuple):
    roll_period_s: float
    roll_deg: float
    sway_ms2: float
    tilt_ms2: float
    """Gravity's pull across the rolled ship."""
    heave_ms2: float
    roll_s2: float
    pitch_s2: float
    """Angular accelerations, in radians."""
    roll_axis_m: float
    """Above the keel."""
    pitch_axis_m: float
    """From the origin of the bays' LCGs."""

    def across_ms2(self, height_m: Floats) -> Floats:
        swing_ms2 = self.tilt_ms2 + self.roll_s2 * (height_m - self.roll_axis_m)
        return np.sqrt(self.sway_ms2**2 + swing_ms2**2)

    def vertical_ms2(self, lcg_m: Floats, tcg_m: Floats) -> Floats:
        pitching_ms2 = self.pitch_s2 * (lcg_m - self.pitch_axis_m)
        return np.sqrt(self.heave_ms2**2 + (self.roll_s2 * tcg_m) ** 2 + pitching_ms2**2)


def motion(hull: HullForm, draught_m: float, gm_m: float, min_roll_deg: float = 0) -> Motion:
    length_m, beam_m = max(hull.length_m, SHORTEST_M), hull.beam_m
    period_s = roll_period_s(beam_m, gm_m)
    roll_deg = 9000 * (1.25 - 0.025 * period_s) / (pi * (beam_m + 75))
    roll_deg *= 1 if hull.bilge_keels else 1.2
    roll_deg = max(roll_deg, min_roll_deg, NARROW_ROLL_DEG if beam_m < PANAMAX_M else 0)
    pitch_deg = min(20, 1350 * length_m**-0.94 * (1 + (2.57 / sqrt(G * length_m)) ** 1.2))
    laden = min(max(0.5, draught_m / hull.load_line_m), 1) if hull.load_line_m else 1
    pitch_period_s = sqrt(2 * pi * 0.6 * (1 + laden) * length_m / G)
    by_length = 2.4 / sqrt(length_m) + 34 / length_m - 600 / length_m**2
    basic_ms2 = G * min(0.52, (1.58 - 0.47 * hull.block) * by_length)
    return Motion(
        roll_period_s=period_s,
        roll_deg=roll_deg,
        sway_ms2=0.3 * basic_ms2,
        tilt_ms2=G * sin(radians(roll_deg)),
        heave_ms2=0.7 * basic_ms2 / sqrt(hull.block),
        roll_s2=radians(roll_deg) * (2 * pi / period_s) ** 2,
        pitch_s2=radians(pitch_deg) * (2 * pi / pitch_period_s) ** 2,
        roll_axis_m=min(hull.depth_m / 4 + draught_m / 2, hull.depth_m / 2),
        pitch_axis_m=hull.stern_m + 0.45 * hull.length_m,
    )
