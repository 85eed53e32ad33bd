"""The first stage of 4.5: an order in which to take the boxes out of the yard."""

import heapq
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from baywise.optimizer.encoding import Problem

Rank = tuple[float, ...]
Rule = Callable[[int, int], Rank]
"""How soon a box is wanted, given the count of boxes over it. Less is sooner."""
FOREIGN = -1


class _YardBay:
    """Its rows hold the boxes' indices. All that stay in the yard are FOREIGN."""

    def __init__(self, rows: list[list[int]], max_tiers: int, ports: Sequence[int]) -> None:
        self._rows, self._max_tiers, self._ports = rows, max_tiers, ports

    def choices(self, rule: Rule) -> Iterator[tuple[Rank, int, int]]:
        """The rank, row and tier of each box that there is room to dig out."""
        room = sum(self._max_tiers - len(pile) for pile in self._rows)
        for row, pile in enumerate(self._rows):
            for tier, box in enumerate(pile):
                if box != FOREIGN and room >= self._max_tiers - 1 - tier:
                    yield rule(box, len(pile) - 1 - tier), row, tier

    def take(self, row: int, tier: int) -> int:
        source = self._rows[row]
        while len(source) > tier + 1:
            self._set_down(source.pop(), source)
        return source.pop()

    def _set_down(self, blocker: int, source: list[int]) -> None:
        """4.3: on the row with the nearest furthest port among those it does not block, or all."""

        def rank(pile: list[int]) -> tuple[bool, int]:
            furthest = max((self._ports[box] for box in pile), default=0)
            blocks = furthest > self._ports[blocker]
            return blocks, furthest if blocks else -furthest

        piles = (p for p in self._rows if p is not source and len(p) < self._max_tiers)
        min(piles, key=rank).append(blocker)


def boxes_to_load(problem: Problem) -> list[int]:
    """Those that every chromosome has a gene for."""
    ashore = problem.box_records["movable"].copy()
    ashore[problem.starting_cells[problem.starting_cells >= 0]] = False
    return [int(box) for box in np.flatnonzero(ashore)]


def _rule(problem: Problem, from_the_top: bool, rng: np.random.Generator) -> Rule:
    boxes = problem.box_records
    # Not in the paper, whose boxes are all alike: restows, 20s and reefers need a place first.
    kinds = (-4 * boxes["arrived"] - 2 * boxes["twenty"] - 1 * boxes["reefer"]).tolist()
    ports, weights_t = boxes["port"].tolist(), boxes["weight_t"].tolist()
    ties = rng.random(len(boxes)).tolist()

    def rule(box: int, over: int) -> Rank:
        criteria = (over, -ports[box]) if from_the_top else (-ports[box], over)
        return kinds[box], *criteria, -weights_t[box], ties[box]

    return rule


def retrieval_order(problem: Problem, from_the_top: bool, rng: np.random.Generator) -> list[int]:
    """The furthest port first: among the boxes on top, or among all."""
    rule, loose = _rule(problem, from_the_top, rng), set(boxes_to_load(problem))
    ports = [*problem.box_records["port"].tolist(), 0]
    ours = {problem.boxes[box].id: box for box in loose}
    bays = []
    for bay in problem.call.yard.bays:
        rows = [[ours.get(box_id, FOREIGN) for box_id in row] for row in bay.rows]
        bays.append(_YardBay(rows, bay.max_tiers, ports))
        loose.difference_update(*rows)
    bays += [_YardBay([[box]], 1, ports) for box in sorted(loose)]
    offers: list[tuple[tuple[Rank, int, int], int]] = []

    def offer(index: int) -> None:
        if best := min(bays[index].choices(rule), default=None):
            heapq.heappush(offers, (best, index))

    for index in range(len(bays)):
        offer(index)
    order = []
    while offers:
        (_, row, tier), index = heapq.heappop(offers)
        order.append(bays[index].take(row, tier))
        offer(index)
    return order
