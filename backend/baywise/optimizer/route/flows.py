"""The cargo of the calls ahead, grouped by where it is loaded and discharged."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from baywise.model import Call, Container
from baywise.optimizer.route.kernels.layout import DECK_ONLY, MAX_CALLS, PLAIN, REEFER

HORIZON = 12
"""The calls whose loads are looked at, this one included."""


class Flow(NamedTuple):
    """Its calls are counted from the one that is being planned."""

    loaded: int
    discharged: int
    kind: int


class Volume(NamedTuple):
    cells: int
    boxes: int
    weight_t: float


def cells_of(boxes: Iterable[Container]) -> float:
    return sum(0.5 if box.is_twenty else 1 for box in boxes)


def kind_of(box: Container) -> int:
    if box.length_ft == 45 or "on_deck" in box.requests:
        return DECK_ONLY
    return REEFER if box.needs_plug else PLAIN


def last_call(ahead: int) -> int:
    return min(ahead, MAX_CALLS - 1)


def flows_of(calls: Sequence[Call], settled: Collection[str]) -> dict[Flow, Volume]:
    """All that needs a slot at these calls. The first one's `settled` boxes have theirs."""
    groups: dict[Flow, list[Container]] = defaultdict(list)
    for ahead, call in enumerate(calls[:HORIZON]):
        for box in call.to_load if ahead else call.containers:
            if call.leaves_at[box.id] and (ahead or box.id not in settled):
                flow = Flow(ahead, last_call(ahead + call.leaves_at[box.id]), kind_of(box))
                groups[flow].append(box)
    return {
        flow: Volume(
            math.ceil(cells_of(boxes)), len(boxes), sum(box.weight_kg for box in boxes) / 1000
        )
        for flow, boxes in sorted(groups.items())
    }
