"""Whose turn each move is, before it is known which box it takes."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from baywise.model import Cranes, Limits
from baywise.sequencing.lifts import Lift, Lifts
from baywise.sequencing.schedule import Run, merge, runs_of, schedule

Timing = tuple[int, float, float]
"""A move's crane, start and end."""


class Timetable(NamedTuple):
    batches: list[list[Lift]]
    """Within a batch, the lifts may take its turns in any order that can be worked."""
    turns: list[int]
    """The batch of each move."""
    timings: list[Timing] | None = None


def timetable(lifts: Lifts, limits: Limits, load_order: Sequence[str]) -> Timetable:
    if limits.cranes:
        return _with_cranes(lifts, limits.cranes)
    landings = [bay.deck_landings + bay.hold_landings for bay in lifts.bays]
    loads = [bay.hold_loads + bay.deck_loads for bay in lifts.bays]
    if limits.free_order:
        batches = [[lift for bay in side for lift in bay] for side in (landings, loads)]
    else:
        bays = _bay_order(loads, load_order)
        early = {
            origin
            for visit, bay in enumerate(bays)
            for origin in lifts.restows_from[bay]
            if origin not in bays[: visit + 1]
        }
        # The first pass runs towards the bay where loading begins.
        batches = [landings[bay] for bay in reversed(bays) if bay in early]
        for bay in bays:
            batches += [loads[bay]] if bay in early else [landings[bay], loads[bay]]
    batches = [batch for batch in batches if batch]
    return Timetable(batches, [index for index, batch in enumerate(batches) for _ in batch])


def _bay_order(loads: list[list[Lift]], load_order: Sequence[str]) -> list[int]:
    """As the load order has it, if it goes bay by bay. Else one sweep in its main direction."""
    bay_of = {lift.box: bay for bay, lifts in enumerate(loads) for lift in lifts}
    named = [bay for bay, _ in groupby(bay_of[box] for box in load_order if box in bay_of)]
    aftward = sum(1 if then > first else -1 for first, then in pairwise(named)) >= 0
    sweep = sorted(range(len(loads)), reverse=not aftward)
    if len(set(named)) < len(named):
        return sweep
    in_turn = iter(named)
    return [next(in_turn) if bay in named else bay for bay in sweep]


def _with_cranes(lifts: Lifts, cranes: Cranes) -> Timetable:
    runs: list[Run] = []
    batches: list[list[Lift]] = []
    for visit in schedule(lifts.work(), cranes):
        bay = lifts.bays[visit.task.bay]
        parts = bay[2:] if visit.task.is_load else bay[:2]
        for run, batch in zip(runs_of(visit, len(parts[0]), cranes), parts, strict=True):
            if batch:
                runs.append(run)
                batches.append(batch)
    turns, starts_s, ends_s = (array.tolist() for array in merge(runs, cranes))
    numbers = [runs[turn].crane for turn in turns]
    return Timetable(batches, turns, list(zip(numbers, starts_s, ends_s, strict=True)))
