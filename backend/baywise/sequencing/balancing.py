"""Keep the heel within its limit while the cranes work, by the order within each bay."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from baywise.model import Call
from baywise.rules.loading_heel import ROUNDING_DEG, Afloat, WeightChange, weigh
from baywise.rules.ship import Ship
from baywise.sequencing.lifts import Lift
from baywise.sequencing.picking import fill_turns
from baywise.sequencing.timetable import Timetable

LOOK_AHEADS = (0, 3, 20, 200)
"""For each try, how many turns before a heel that was past the limit the ship leans against it."""

Changes = Mapping[tuple[str, bool], WeightChange]
"""By box, and by whether it is loaded."""


def keep_upright(
    call: Call,
    table: Timetable,
    wanted: list[Lift],
    ballast_t: Mapping[str, float],
    limit_deg: float,
) -> list[Lift]:
    """The wanted order if it keeps the limit; else one that does; else the best that was found."""
    changes = _weight_changes(call, wanted)
    afloat = Afloat(call, ballast_t)

    def heels_of(order: list[Lift]) -> NDArray[np.float64]:
        return afloat.heels_deg([changes[lift.box, lift.is_load] for lift in order])

    best, heels = wanted, heels_of(wanted)
    # No order changes the heel on arrival or at departure.
    allowed_deg = max(limit_deg, abs(heels[0]), abs(heels[-1])) + ROUNDING_DEG / 2
    best_deg = abs(heels).max()
    batches: list[list[Lift]] = [[] for _ in table.batches]
    for turn, lift in zip(table.turns, wanted, strict=True):
        batches[turn].append(lift)
    table = table._replace(batches=batches)
    leans = np.zeros(len(wanted))
    for turns in LOOK_AHEADS:
        if best_deg <= allowed_deg:
            break
        for turn in np.flatnonzero(abs(heels[1:]) > allowed_deg)[::-1] if turns else ():
            leans[max(0, turn - turns) : turn + 1] = -np.sign(heels[turn + 1])
        helm = _Helm(afloat, changes, allowed_deg, leans.tolist())
        order = fill_turns(call, table, helm, pick_landings=True)
        heels = heels_of(order)
        if abs(heels).max() < best_deg:
            best, best_deg = order, abs(heels).max()
    return best


def _weight_changes(call: Call, lifts: Sequence[Lift]) -> Changes:
    arrival, departure = Ship.on_arrival(call), Ship.on_arrival(call)
    for lift in lifts:
        if not lift.is_load:
            departure.lift(lift.box)
    changes = {}
    for box, slot, place, is_load in lifts:
        if is_load:
            departure.put(call.by_id[box], slot)
        ship, sign = (departure, 1) if is_load else (arrival, -1)
        changes[box, is_load] = weigh(ship, call.by_id[box], place, sign)
    return changes


class _Helm:
    """Picks the wanted lift while that keeps the limit, and follows the ship's moments."""

    def __init__(
        self, afloat: Afloat, changes: Changes, limit_deg: float, leans: Sequence[float]
    ) -> None:
        self._afloat, self._changes, self._leans = afloat, changes, iter(leans)
        self._limit = math.tan(math.radians(limit_deg))
        self._now = afloat.on_arrival

    def __call__(self, lifts: Sequence[Lift], ready: Sequence[int]) -> int:
        lean, (weight_t, y_tm, z_tm) = next(self._leans), self._now
        changes = {i: self._changes[lifts[i].box, lifts[i].is_load] for i in ready}
        safe = (
            index
            for index, (t, y, z) in sorted(changes.items(), key=lambda item: -lean * item[1][1])
            if abs(y_tm + y) <= self._limit * self._afloat.righting_tm(weight_t + t, z_tm + z)
        )
        index = next(safe, None)
        if index is None:
            index = min(ready, key=lambda index: abs(y_tm + changes[index][1]))
        t, y, z = changes[index]
        self._now = weight_t + t, y_tm + y, z_tm + z
        return index
