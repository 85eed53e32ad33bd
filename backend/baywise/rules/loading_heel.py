"""Heel while the cranes work, with the tanks as they are at departure."""

from bisect import bisect
from collections.abc import Mapping, Sequence
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from baywise.model import STANDARD_HEIGHT_M, Call, Finding, Limits, Place
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship
from baywise.rules.stability import all_weights

WeightChange = tuple[float, float, float]
"""Tonnes added, and the transverse and vertical moments added."""
CAPSIZED_DEG = 90.0
ROUNDING_DEG = 1e-9


class Scales:
    """Follows the height of each half cell, to weigh each box that comes or goes."""

    def __init__(self, call: Call) -> None:
        self._boxes, self._stacks, self._arriving_m = _on_arrival(call)
        self._cells_m: dict[int, list[list[float]]] = {}

    def weigh(self, box_id: str, place: Place, sign: int) -> WeightChange:
        """For a box that is put on (1) or taken off (-1) what now stands under its place."""
        _, stack, level, halves, _ = place
        (weight_t, height_m), (tcg_m, floor_m) = self._boxes[box_id], self._stacks[stack]
        if (columns_m := self._cells_m.get(stack)) is None:
            columns_m = self._cells_m[stack] = list(map(list, self._arriving_m[stack]))
        under_m = 0.0
        for half in halves:
            column_m = columns_m[half]
            column_m[level] = height_m if sign > 0 else STANDARD_HEIGHT_M
            if (below_m := sum(column_m[:level])) > under_m:
                under_m = below_m
        weight_t *= sign
        return weight_t, weight_t * tcg_m, weight_t * (floor_m + under_m + height_m / 2)


Pair = tuple[float, float]


@per_value
def _on_arrival(call: Call) -> tuple[dict[str, Pair], list[Pair], list[list[list[float]]]]:
    """Each box's weight and height, each stack's TCG and floor, and each half cell's height."""
    return (
        {box.id: (box.weight_kg / 1000, box.height_m) for box in call.containers},
        [(stack.tcg_m, stack.floor_m) for stack in call.vessel.stacks],
        [
            [[box.height_m if box else STANDARD_HEIGHT_M for box in column] for column in columns]
            for columns in Ship.on_arrival(call).columns
        ],
    )


class Afloat:
    """The ship at the berth, from the moment before the first move."""

    def __init__(self, call: Call, ballast_t: Mapping[str, float]) -> None:
        ship = Ship.on_arrival(call)
        weight_t, _, y_tm, z_tm, free_surface_tm, _ = all_weights(ship, ballast_t)
        self.on_arrival: WeightChange = weight_t, y_tm, z_tm + free_surface_tm
        self._table_t = [row.displacement_t for row in call.vessel.hydrostatics]
        self._km_m = [row.km_m for row in call.vessel.hydrostatics]

    def righting_tm(self, weight_t: float, vertical_tm: float) -> float:
        """Displacement times GM, at one moment."""
        table_t, km_m = self._table_t, self._km_m
        row = bisect(table_t, weight_t, 1, len(table_t) - 1)
        share = min(1, max(0, (weight_t - table_t[row - 1]) / (table_t[row] - table_t[row - 1])))
        return (km_m[row - 1] + share * (km_m[row] - km_m[row - 1])) * weight_t - vertical_tm

    def heels_deg(self, changes: Sequence[WeightChange]) -> NDArray[np.float64]:
        """On arrival and after each change, starboard positive. 90 while GM is not positive."""
        steps = np.fromiter(chain(self.on_arrival, *changes), np.float64).reshape(-1, 3)
        weight_t, y_tm, z_tm = steps.cumsum(axis=0).T
        righting_tm = np.interp(weight_t, self._table_t, self._km_m) * weight_t - z_tm
        heels: NDArray[np.float64] = np.degrees(np.arctan2(y_tm, righting_tm))
        return np.where(righting_tm > 0, heels, np.copysign(CAPSIZED_DEG, y_tm))


def loading_heel_violations(heels_deg: NDArray[np.float64], limits: Limits) -> list[Finding]:
    """The first heel is the one on arrival. A ship that arrives past the limit gets no worse."""
    limit_deg, sizes_deg = limits.max_loading_heel_deg, abs(heels_deg)
    worst = int(sizes_deg.argmax())
    if limit_deg is None or sizes_deg[worst] <= max(limit_deg, sizes_deg[0]) + ROUNDING_DEG:
        return []
    message = (
        f"Heel reaches {sizes_deg[worst]:.2f} degrees after crane move {worst}, over {limit_deg:g}"
    )
    return [Finding(rule="loading_heel", message=message)]


def loading_heel_warnings(heels_deg: NDArray[np.float64], limits: Limits) -> list[Finding]:
    """A ship that departs unstable has a violation for it instead."""
    sizes_deg = abs(heels_deg)
    worst = int(sizes_deg.argmax())
    when = f"after crane move {worst}" if worst else "before the first move"
    tanks = "with the tanks as they are at departure"
    if sizes_deg[-1] >= CAPSIZED_DEG:
        return []
    if sizes_deg[worst] >= CAPSIZED_DEG:
        return [Finding(rule="loading_gm", message=f"GM is not positive {when}, {tanks}")]
    most_deg = limits.prudent_loading_heel_deg
    if (
        limits.bare_limits
        or sizes_deg[worst] <= most_deg + ROUNDING_DEG
        or loading_heel_violations(heels_deg, limits)
    ):
        return []
    message = (
        f"Heel reaches {sizes_deg[worst]:.1f} degrees {when}, {tanks}. Past {most_deg:g}, boxes "
        "may jam in the cell guides: plan to use the heeling tanks"
    )
    return [Finding(rule="loading_heel", message=message)]
