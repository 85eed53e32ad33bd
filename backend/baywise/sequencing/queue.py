"""The lifts of one visit to a bay, and which of them can be made next."""

from bisect import insort
from collections import defaultdict
from collections.abc import Iterator, Sequence

from baywise.model import Call
from baywise.rules.memo import last_per_part
from baywise.rules.outline import columns_reached, hangs_over, overhanging
from baywise.rules.ship import Cover, hatch_covers
from baywise.sequencing.lifts import Lift

Link = tuple[int, int]
"""Two things by number, the lower one first."""


class Queue:
    """All loads or all landings. Each is known by its index, and the first is wanted soonest."""

    def __init__(self, call: Call, lifts: Sequence[Lift]) -> None:
        self.lifts = lifts
        links, covers = _links(call, lifts)
        if lifts and not lifts[0].is_load:
            links = [(upper, lower) for lower, upper in links]
        self._waits_for = [0] * (len(lifts) + covers)
        self._frees: list[list[int]] = [[] for _ in self._waits_for]
        for first, then in links:
            self._frees[first].append(then)
            self._waits_for[then] += 1
        self.ready = [index for index in range(len(lifts)) if not self._waits_for[index]]

    def take(self, index: int) -> Lift:
        self.ready.remove(index)
        self._release(index)
        return self.lifts[index]

    def _release(self, done: int) -> None:
        waits_for = self._waits_for
        for index in self._frees[done]:
            waits_for[index] -= 1
            if waits_for[index]:
                continue
            if index < len(self.lifts):
                insort(self.ready, index)
            else:
                self._release(index)


def loads_as_listed(call: Call, loads: Sequence[Lift]) -> bool:
    """Whether the loads can be made in the order given. In doubt, as with an overhang, no."""
    first = loads[0].place
    return _as_listed(call, (first.bay, call.vessel.stacks[first.stack].on_deck), list(loads))


@last_per_part
def _as_listed(call: Call, _: tuple[int, bool], loads: list[Lift]) -> bool:
    stacks, covers, wide = call.vessel.stacks, hatch_covers(call.vessel), overhanging(call)
    tops: dict[int, list[int]] = {}
    closed: set[Cover | None] = set()
    for box, _slot, (_bay, stack, level, halves, _length), _is_load in loads:
        if stack not in tops:
            tops[stack] = [-1, -1]
        top, fore, aft = tops[stack], halves[0], halves[-1]
        if level <= top[fore] or level <= top[aft] or box in wide:
            return False
        top[fore] = top[aft] = level
        if stacks[stack].on_deck:
            closed.add(covers[stack])
        elif covers[stack] in closed:
            return False
    return True


def _links(call: Call, lifts: Sequence[Lift]) -> tuple[list[Link], int]:
    """What lies under what, and the number of hatch covers, which are numbered after the lifts."""
    links: list[Link] = []
    columns: dict[tuple[int, int], list[int]] = defaultdict(list)
    levels = [lift.place.level for lift in lifts]
    for index in sorted(range(len(lifts)), key=levels.__getitem__):
        place = lifts[index].place
        for half in place.halves:
            column = columns[place.stack, half]
            if column:
                links.append((column[-1], index))
            column.append(index)
    if overhanging(call):
        links += _overhang_links(call, lifts)
    under: dict[Cover, list[int]] = defaultdict(list)
    over: dict[Cover, list[int]] = defaultdict(list)
    stacks, covers = call.vessel.stacks, hatch_covers(call.vessel)
    for (stack, _), column in columns.items():
        if (cover := covers[stack]) and stacks[stack].on_deck:
            over[cover].append(column[0])
        elif cover:
            under[cover].append(column[-1])
    between = [cover for cover in under if cover in over]
    for number, cover in enumerate(between, start=len(lifts)):
        links += [(index, number) for index in under[cover]]
        links += [(number, index) for index in over[cover]]
    return links, len(between)


def _overhang_links(call: Call, lifts: Sequence[Lift]) -> Iterator[Link]:
    """An overhang lies over the lower boxes that it reaches, and over the holds under them."""
    vessel, wide, covers = call.vessel, overhanging(call), hatch_covers(call.vessel)
    for index, lift in enumerate(lifts):
        if lift.box not in wide:
            continue
        upper = call.by_id[lift.box], lift.place
        on_deck = vessel.stacks[lift.place.stack].on_deck
        overhung = {covers[stack] for stack, _ in columns_reached(vessel, *upper) if on_deck}
        for other, (box, _, place, _) in enumerate(lifts):
            is_in_hold = not vessel.stacks[place.stack].on_deck
            is_covered = is_in_hold and covers[place.stack] in overhung - {None}
            if is_covered or hangs_over(vessel, upper, (call.by_id[box], place)):
                yield other, index
