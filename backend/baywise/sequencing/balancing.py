"""Keep the heel within its limit while the cranes work, by the order of the bays and the boxes."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Call, Limits
from baywise.rules.loading_heel import ROUNDING_DEG, Afloat, Scales, WeightChange
from baywise.sequencing.lifts import Lift
from baywise.sequencing.picking import fill_turns, trapped
from baywise.sequencing.timetable import Timetable

LOOK_AHEADS = (0, 3, 20, 200)
"""For each try, how many turns before a heel that was past the limit the ship leans against it."""
PRUDENT_LOOK_AHEADS = (0, 20)
WORTH_DEG = 0.5
"""Another order costs digging and travel. If it cannot keep the prudent heel, it must gain this."""

Floats = NDArray[np.float64]
Changes = Mapping[tuple[str, bool], WeightChange]
"""By box, and by whether it is loaded."""


class _Try(NamedTuple):
    order: list[Lift]
    turns: list[int]
    changes: list[WeightChange]
    heels_deg: Floats

    @property
    def worst_deg(self) -> float:
        return float(abs(self.heels_deg).max())


def upright_order(
    call: Call,
    limits: Limits,
    table: Timetable,
    wanted: list[Lift],
    ballast_t: Mapping[str, float],
    *,
    is_kept: bool = False,
) -> list[Lift]:
    """The wanted order if it keeps the limit; else one that does; else the best that was found.

    The planner's limit takes the place of the prudent one. An order that `is_kept` from an
    earlier plan gives way only to the planner's.
    """
    hard_deg = limits.max_loading_heel_deg
    if hard_deg is None and (limits.bare_limits or is_kept):
        return wanted
    afloat = Afloat(call, ballast_t)

    def tried(order: list[Lift], turns: list[int]) -> _Try:
        weigh = Scales(call).weigh
        changes = [weigh(box, place, 1 if is_load else -1) for box, _, place, is_load in order]
        return _Try(order, turns, changes, afloat.heels_deg(changes))

    first = best = tried(wanted, table.turns)
    # No order changes the heel on arrival or at departure.
    ends_deg = abs(first.heels_deg[[0, -1]]).max()
    prudent_deg = limits.prudent_loading_heel_deg
    allowed_deg = max(hard_deg or prudent_deg, ends_deg) + ROUNDING_DEG / 2
    # A ship that lists past the prudent heel needs its heeling tanks whatever the order, so only
    # what the cranes add to that list is worth digging for.
    spared_deg = prudent_deg if hard_deg is None and ends_deg > prudent_deg else 0
    if first.worst_deg <= allowed_deg + spared_deg:
        return wanted

    def is_better(other: _Try) -> bool:
        gain_deg = 0 if hard_deg or other.worst_deg <= allowed_deg else WORTH_DEG
        return other.worst_deg < best.worst_deg - gain_deg and (
            trapped(call, other.order) <= trapped(call, wanted)
        )

    reach_deg = allowed_deg
    if not (limits.cranes or limits.free_order):
        if _between_visits_deg(first) > allowed_deg and not is_kept:
            other = tried(*_visits_reordered(call, afloat, first, allowed_deg))
            if _between_visits_deg(other) < _between_visits_deg(first):
                first = other
                best = other if is_better(other) else best
        reach_deg = max(allowed_deg, _between_visits_deg(first) + ROUNDING_DEG / 2)
    heels_deg, leans = first.heels_deg, np.zeros(len(wanted))
    for turns in LOOK_AHEADS if hard_deg else PRUDENT_LOOK_AHEADS:
        if best.worst_deg <= reach_deg + WORTH_DEG * (reach_deg > allowed_deg and not hard_deg):
            break
        for turn in np.flatnonzero(abs(heels_deg[1:]) > reach_deg)[::-1] if turns else ():
            leans[max(0, turn - turns) : turn + 1] = -np.sign(heels_deg[turn + 1])
        other = tried(_steered(call, afloat, first, reach_deg, leans), first.turns)
        heels_deg = other.heels_deg
        best = other if is_better(other) else best
    return best.order


def _between_visits_deg(found: _Try) -> float:
    """The worst heel as one crane leaves a bay, which no order within the bays can change."""
    return float(abs(found.heels_deg[np.flatnonzero(np.diff(found.turns)) + 1]).max(initial=0))


def _visits_reordered(
    call: Call, afloat: Afloat, found: _Try, limit_deg: float
) -> tuple[list[Lift], list[int]]:
    """For one crane. A visit that would end past the limit waits until it no longer does."""
    visits = _batches(found)
    turns, changes = np.array(found.turns), np.array(found.changes)
    totals = [changes[turns == visit].sum(axis=0) for visit in range(len(visits))]
    needs = _needs(call, visits)
    now, todo, done = np.array(afloat.on_arrival), list(range(len(visits))), []

    def past_limit_deg(visit: int) -> float:
        weight_t, y_tm, z_tm = now + totals[visit]
        heel_deg = math.degrees(math.atan2(abs(y_tm), afloat.righting_tm(weight_t, z_tm)))
        return max(0, heel_deg - limit_deg)

    while todo:
        visit = min((each for each in todo if needs[each].isdisjoint(todo)), key=past_limit_deg)
        now += totals[visit]
        todo.remove(visit)
        done.append(visit)
    order = [lift for visit in done for lift in visits[visit]]
    return order, [turn for turn, visit in enumerate(done) for _ in visits[visit]]


def _needs(call: Call, visits: Sequence[Sequence[Lift]]) -> list[set[int]]:
    """A bay is loaded after its own discharge, and after that of each bay that its restows left."""
    landing = {lifts[0].place.bay: at for at, lifts in enumerate(visits) if not lifts[0].is_load}
    places, needs = call.vessel.places, []
    for lifts in visits:
        origins = {places[slot].bay for lift in lifts if (slot := call.arrival.get(lift.box))}
        bays = origins | {lifts[0].place.bay} if lifts[0].is_load else set()
        needs.append({landing[bay] for bay in bays if bay in landing})
    return needs


def _batches(found: _Try) -> list[list[Lift]]:
    batches: list[list[Lift]] = [[] for _ in range(max(found.turns) + 1)]
    for turn, lift in zip(found.turns, found.order, strict=True):
        batches[turn].append(lift)
    return batches


def _steered(
    call: Call, afloat: Afloat, found: _Try, limit_deg: float, leans: Floats
) -> list[Lift]:
    keys = ((lift.box, lift.is_load) for lift in found.order)
    changes = dict(zip(keys, found.changes, strict=True))
    helm = _Helm(afloat, changes, limit_deg, leans.tolist())
    return fill_turns(call, Timetable(_batches(found), found.turns), helm, pick_landings=True)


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

        def change(index: int) -> WeightChange:
            return self._changes[lifts[index].box, lifts[index].is_load]

        for index in sorted(ready, key=lambda at: -lean * change(at)[1]) if lean else ready:
            t, y, z = change(index)
            if abs(y_tm + y) <= self._limit * self._afloat.righting_tm(weight_t + t, z_tm + z):
                break
        else:
            index = min(ready, key=lambda at: abs(y_tm + change(at)[1]))
            t, y, z = change(index)
        self._now = weight_t + t, y_tm + y, z_tm + z
        return index
