"""Which 20 ft bays pair up into 40 ft bays."""

from collections.abc import Mapping, Set
from itertools import pairwise

from baywise.errors import InputError

Cells = Set[tuple[int, int]]
"""Rows and tiers."""

SKIPPED_NUMBER_COST = 0.5
LONE_BAY_COST = 1.0


def pair_bays(seen: Mapping[int, Cells]) -> list[int]:
    """The ship's bays from the bow to the last one seen: even, or odd for a lone 20 ft bay.

    A 40 ft bay that was seen fixes its pair. An odd count of 20 ft bays between two of them
    means that one stands alone, or that its number is skipped at the deckhouse.
    """
    forties = sorted(number for number in seen if number % 2 == 0)
    for fore, aft in pairwise(forties):
        if aft - fore == 2:
            raise InputError(
                f"40 ft bays {fore:02d} and {aft:02d} are both in use and share bay "
                f"{fore + 1:02d}, which a profile cannot describe"
            )
    bays, first = [], 1
    for number in forties:
        bays += [*_pair_run(range(first, number - 1, 2), seen), number]
        first = number + 3
    tail = range(first, max(seen) + 1, 2)
    if len(tail) % 2 and tail[-1] < 997:
        tail = range(first, tail[-1] + 3, 2)
    return bays + _pair_run(tail, seen)


def _pair_run(run: range, seen: Mapping[int, Cells]) -> list[int]:
    if len(run) % 2 == 0:
        return [number + 1 for number in run[::2]]

    def cost(lone: int) -> float:
        pairs = [*run[:lone:2], *run[lone + 1 :: 2]]
        alone = LONE_BAY_COST if run[lone] in seen else SKIPPED_NUMBER_COST
        return alone + sum(_unlikeness(seen.get(n, set()), seen.get(n + 2, set())) for n in pairs)

    lone = min(reversed(range(0, len(run), 2)), key=cost)
    kept = [run[lone]] if run[lone] in seen else []
    return [*_pair_run(run[:lone], seen), *kept, *_pair_run(run[lone + 1 :], seen)]


def _unlikeness(fore: Cells, aft: Cells) -> float:
    """The two halves of a 40 ft bay are mostly stowed alike."""
    return len(fore ^ aft) / len(fore | aft) if fore or aft else 0.0
