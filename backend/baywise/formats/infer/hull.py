"""What a container ship's main dimensions say about how it floats, and what it weighs empty.

The coefficients are those of concept design: good to some per cent, and no stability booklet.
Lengths run forward from midships.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from baywise.model import Bay, HydrostaticRow, Tank

SEA_WATER_T_M3 = 1.025
COAMING_M = 1.6
COVER_M = 0.7
HYDROSTATIC_ROWS = 12
FORM_GROWTH = 0.2
"""The block and waterplane coefficients grow with this power of the draught."""


def double_bottom_m(beam_m: float) -> float:
    return round(min(max(beam_m / 20, 1.2), 2.3), 2)


@dataclass(frozen=True, kw_only=True)
class Hull:
    length_m: float
    """Between perpendiculars."""
    beam_m: float
    depth_m: float
    draught_m: float
    """At the load line."""
    block: float = 0.68
    """The block coefficient at that draught."""

    @property
    def double_bottom_m(self) -> float:
        return double_bottom_m(self.beam_m)

    @property
    def hatch_top_m(self) -> float:
        return self.depth_m + COAMING_M + COVER_M

    @property
    def lightship_t(self) -> float:
        return 0.62 * float((self.length_m * self.beam_m * self.depth_m) ** 0.856)

    @property
    def lightship_vcg_m(self) -> float:
        return self.depth_m / 2 + 3.2

    @property
    def lightship_lcg_m(self) -> float:
        """The engine and the deckhouse pull it aft."""
        return -0.045 * self.length_m

    def floating_at(self, draught_m: float) -> HydrostaticRow:
        immersion = draught_m / self.draught_m
        fullness = min(immersion, 1.1) ** FORM_GROWTH
        block, waterplane = self.block * fullness, (self.block + 0.18) * fullness
        volume_m3 = block * self.length_m * self.beam_m * draught_m
        # Morrish's formula, then the waterplane's moments of inertia by D'Arcangelo's.
        kb_m = draught_m * (5 / 6 - block / (3 * waterplane))
        transverse_m4 = (0.1216 * waterplane - 0.041) * self.length_m * self.beam_m**3
        lengthwise = 0.35 * waterplane**2 - 0.405 * waterplane + 0.146
        return HydrostaticRow(
            displacement_t=round(volume_m3 * SEA_WATER_T_M3),
            km_m=round(kb_m + transverse_m4 / volume_m3, 2),
            lcb_m=round(-self.length_m * (0.006 + 0.012 * immersion**2), 2),
            mtc_tm=round(SEA_WATER_T_M3 * lengthwise * self.length_m**2 * self.beam_m / 100, 1),
            draught_m=round(draught_m, 2),
        )

    def hydrostatics(self) -> tuple[HydrostaticRow, ...]:
        """From lighter than the empty ship to the load line."""
        draughts_m = np.linspace(0.25 * self.draught_m, self.draught_m, HYDROSTATIC_ROWS)
        return tuple(self.floating_at(float(draught_m)) for draught_m in draughts_m)

    def shares(self, bays: Sequence[Bay], fullness: float) -> NDArray[np.float64]:
        """Each bay's share of something that fills this much of the hull's length.

        The end bays take all that lies beyond them.
        """
        lcgs_m = np.array([bay.lcg_m for bay in bays])
        between = (lcgs_m[:-1] + lcgs_m[1:]) / self.length_m
        edges = np.clip(np.concatenate([[1], between, [-1]]), -1, 1)
        power = 1 / (1 - fullness)
        parts = -np.diff(edges - np.sign(edges) * np.abs(edges) ** power / power)
        return np.asarray(parts / parts.sum())

    def spread(self, bays: Sequence[Bay], weight_t: float, lcg_m: float) -> list[float]:
        """A weight laid along the ship, with its centre as near `lcg_m` as the bays allow."""
        shares = self.shares(bays, 0.85)
        lcgs_m = np.array([bay.lcg_m for bay in bays])
        centre_m = shares @ lcgs_m
        if (inertia := shares @ (lcgs_m - centre_m) ** 2) > 0:
            shares *= np.maximum(1 + (lcgs_m - centre_m) * (lcg_m - centre_m) / inertia, 0.1)
        return [round(float(share), 1) for share in weight_t * shares / shares.sum()]

    def buoyancy_t(self, bays: Sequence[Bay]) -> list[tuple[float, ...]]:
        """For each bay, a value for each hydrostatic row."""
        shares = self.shares(bays, self.block / 0.98)
        rows = self.hydrostatics()
        return [tuple(round(float(s) * row.displacement_t, 1) for row in rows) for s in shares]

    def ballast_tanks(self) -> tuple[Tank, ...]:
        """The peaks, and double-bottom and wing tanks in pairs from the bow."""
        full_t = self.floating_at(self.draught_m).displacement_t
        floor_m, deck_m = self.double_bottom_m, self.depth_m
        tanks = [
            self.tank("Fore peak", 0.015 * full_t, 0.46, 0, (0.5, deck_m / 3)),
            self.tank("Aft peak", 0.008 * full_t, -0.46, 0, (deck_m / 2, 0.65 * deck_m)),
        ]
        stations = ((0.32, 0.5), (0.16, 0.9), (0.0, 1.0), (-0.16, 1.0), (-0.3, 0.6))
        for kind, share, out, vcgs_m in (
            ("Double bottom", 0.013, 0.24, (0.0, 0.55 * floor_m)),
            ("Wing", 0.012, 0.46, (floor_m, 0.4 * deck_m)),
        ):
            for number, (along, breadth) in enumerate(stations, start=1):
                for side, sign in (("P", -1), ("S", 1)):
                    across = sign * out * (1 + breadth) / 2
                    capacity_t = share * breadth * full_t
                    name = f"{kind} {number} {side}"
                    tanks.append(self.tank(name, capacity_t, along, across, vcgs_m))
        return tuple(tanks)

    def tank(
        self, name: str, capacity_t: float, along: float, across: float, vcgs_m: tuple[float, float]
    ) -> Tank:
        """A box-shaped tank. `along` and `across` are shares of the length and of the beam."""
        height_m = 2 * (vcgs_m[1] - vcgs_m[0])
        length_m = self.length_m * (0.15 if across else 0.05)
        breadth_m = capacity_t / SEA_WATER_T_M3 / (length_m * height_m)
        return Tank(
            name=name,
            capacity_t=max(round(capacity_t), 1),
            lcg_m=round(along * self.length_m, 2),
            tcg_m=round(across * self.beam_m, 2),
            vcg_empty_m=round(vcgs_m[0], 2),
            vcg_full_m=round(vcgs_m[1], 2),
            free_surface_tm=round(SEA_WATER_T_M3 * length_m * breadth_m**3 / 12),
        )
