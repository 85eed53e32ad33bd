"""Remember what was worked out for a stack, so that an edit judges only the stacks it changed."""

from typing import Any

from baywise.model import Call
from baywise.rules.memo import per_value
from baywise.rules.stack_weights import Column, weigh_stack

KEPT_STOWS = 4
"""A call remembers about this many ships' worth of stacks, and then starts afresh."""


class StackMemo:
    """Shared by all ships of a call in which one stack holds the same boxes in the same cells."""

    __slots__ = ("_boxes", "results", "weights")

    def __init__(self, fore: Column, aft: Column) -> None:
        self._boxes = fore + aft  # They are known by their addresses, so they must live as long.
        self.weights = weigh_stack(fore, aft)
        self.results: dict[object, tuple[tuple[object, ...], Any]] = {}
        """For each function, its last arguments and its result."""


@per_value
def _memos(_: Call) -> dict[tuple[int, ...], StackMemo]:
    return {}


def memo_of(call: Call, stack: int, fore: Column, aft: Column) -> StackMemo:
    memos, key = _memos(call), (stack, *map(id, fore + aft))
    if (memo := memos.get(key)) is None:
        if len(memos) >= KEPT_STOWS * len(call.vessel.stacks):
            memos.clear()
        memo = memos[key] = StackMemo(fore, aft)
    return memo
