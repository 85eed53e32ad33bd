"""Propose the order of the ports from the cargo."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from baywise.model import Container, split_slot

Overstows = Counter[tuple[str, str]]
"""How often a box for the first port stands on one for the second."""


def least_overstowed_order(
    ports: Sequence[str], boxes: Iterable[Container], slots: Mapping[str, str]
) -> list[str]:
    """The previous planner stowed near ports on far ones, so the stacks show the order.

    Ports of which the stacks say nothing keep the order that they were given in.
    """
    over = _stands_on(boxes, slots)
    order = list(ports)
    improved = True
    while improved:
        improved = False
        for port in ports:
            at = order.index(port)
            order.remove(port)
            costs = _insertion_costs(port, order, over)
            best = min(range(len(costs)), key=lambda index: (costs[index], abs(index - at)))
            order.insert(best, port)
            improved |= best != at
    return order


def _insertion_costs(port: str, others: list[str], over: Overstows) -> list[int]:
    costs = [sum(over[other, port] for other in others)]
    for other in others:
        costs.append(costs[-1] - over[other, port] + over[port, other])
    return costs


def _stands_on(boxes: Iterable[Container], slots: Mapping[str, str]) -> Overstows:
    columns: defaultdict[tuple[int, int], list[tuple[int, str]]] = defaultdict(list)
    for box in boxes:
        if box.id in slots:
            bay, row, tier = split_slot(slots[box.id])
            for half in (bay,) if bay % 2 else (bay - 1, bay + 1):
                columns[half, row].append((tier, box.discharge_port))
    over: Overstows = Counter()
    for column in columns.values():
        below: set[str] = set()
        for _, port in sorted(column):
            over.update((port, lower) for lower in below)
            below.add(port)
    return over
