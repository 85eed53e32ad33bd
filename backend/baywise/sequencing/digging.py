"""Dig each box out of the yard just before it is loaded."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from math import inf
from operator import neg
from typing import Literal

from baywise.model import Call, YardBay
from baywise.rules.memo import per_value

DigPolicy = Literal["next-needed", "by-port"]
"""What tells how soon a box is needed: its place in the load order, or, as in section 4.3 of the
paper, its port, the furthest first."""


Relocation = tuple[str, int]
"""A box and the row that it goes to, from 1."""
Digs = dict[str, list[Relocation]]


def relocations(call: Call, load_order: Sequence[str], policy: DigPolicy) -> Digs:
    """What is moved to free each box that needs it. A box that nothing can free is just taken."""
    positions = call.yard.positions
    by_port = policy == "by-port"
    needs = map(neg, map(call.leaves_at.__getitem__, load_order)) if by_port else count()
    need: dict[str, float] = dict(zip(load_order, needs, strict=False))
    wanted: dict[int, list[str]] = defaultdict(list)
    for box in load_order:
        if box in positions:
            wanted[positions[box][0]].append(box)
    found: Digs = {}
    last_digs = _last_digs(call)
    for bay, boxes in wanted.items():
        dug = last_digs.get((bay, policy))
        if dug is None or dug[0] != boxes:
            dug = boxes, dict(_dig_bay(call.yard.bays[bay], boxes, need))
            last_digs[bay, policy] = dug
        found.update(dug[1])
    return found


@per_value
def _last_digs(_: Call) -> dict[tuple[int, DigPolicy], tuple[list[str], Digs]]:
    """For each yard bay, the order that it was last dug in. An edit leaves most as they were."""
    return {}


def count_in_bay(bay: YardBay, need: Mapping[str, float]) -> int:
    """The relocations in one yard bay, given the turn of each of its boxes that is loaded."""
    boxes = sorted(need, key=need.__getitem__)
    return sum(len(moved) for _, moved in _dig_bay(bay, boxes, need))


def _dig_bay(
    bay: YardBay, boxes: Sequence[str], need: Mapping[str, float]
) -> Iterator[tuple[str, list[Relocation]]]:
    max_tiers, rows = bay.max_tiers, [list(row) for row in bay.rows]
    needs = [[need.get(box, inf) for box in row] for row in rows]
    row_of = {box: row for row, stack in enumerate(rows) for box in stack}
    free = max_tiers * len(rows) - len(row_of)
    for box in boxes:
        row = row_of[box]
        stack = rows[row]
        tier = stack.index(box)
        if tier < len(stack) - 1 and free >= max_tiers - 1 - tier:
            moved = []
            while stack[-1] != box:
                blocker, its_need = stack.pop(), needs[row].pop()
                to_row = row_of[blocker] = _best_row(its_need, needs, row, max_tiers)
                rows[to_row].append(blocker)
                needs[to_row].append(its_need)
                moved.append((blocker, to_row + 1))
            yield box, moved
        del stack[tier], needs[row][tier]
        free += 1


def _best_row(need: float, rows: list[list[float]], source: int, max_tiers: int) -> int:
    """The row needed soonest after the blocker, else the one needed last; then the higher."""
    options = []
    for row, needs in enumerate(rows):
        if row != source and (height := len(needs)) < max_tiers:
            least = min(needs) if height else inf
            options.append((0, least, -height, row) if least >= need else (1, -least, -height, row))
    return min(options)[-1]
