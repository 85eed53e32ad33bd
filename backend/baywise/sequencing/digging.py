"""Dig each box out of the yard just before it is loaded."""

from collections.abc import Sequence
from math import inf
from typing import Literal

from baywise.model import Call, Move

DigPolicy = Literal["next-needed", "by-port"]
"""What tells how soon a box is needed: its place in the load order, or, as in section 4.3 of the
paper, its port, the furthest first."""


class Digger:
    def __init__(self, call: Call, load_order: Sequence[str], policy: DigPolicy) -> None:
        self._bays = call.yard.bays
        self._rows = [[list(row) for row in bay.rows] for bay in self._bays]
        self._where = dict(call.yard.positions)
        self._need: dict[str, float] = dict.fromkeys(self._where, inf)
        if policy == "by-port":
            self._need.update((box, -call.leaves_at[box]) for box in load_order)
        else:
            self._need.update(zip(load_order, range(len(load_order)), strict=True))

    def fetch(self, box: str) -> Sequence[Move]:
        """Take a box from the yard, after the relocations that free it, if any can."""
        if box not in self._where:
            return ()
        bay, row, _ = self._where[box]
        stack = self._rows[bay][row]
        moves = () if stack[-1] == box else self._uncover(box, bay, row)
        stack.remove(box)
        return moves

    def _uncover(self, box: str, bay: int, row: int) -> list[Move]:
        rows, max_tiers = self._rows[bay], self._bays[bay].max_tiers
        stack = rows[row]
        if max_tiers * len(rows) - sum(map(len, rows)) < max_tiers - 1 - stack.index(box):
            return []
        moves = []
        while stack[-1] != box:
            blocker = stack.pop()
            to_row = self._best_row(blocker, rows, row, max_tiers)
            self._where[blocker] = bay, to_row, len(rows[to_row])
            rows[to_row].append(blocker)
            moves.append(Move("relocate", blocker, None, to_row + 1))
        return moves

    def _best_row(self, blocker: str, rows: list[list[str]], source: int, max_tiers: int) -> int:
        """The row needed soonest after the blocker, else the one needed last; then the higher."""
        need_of = self._need.__getitem__
        need, options = need_of(blocker), []
        for row, stack in enumerate(rows):
            if row != source and len(stack) < max_tiers:
                least = min(map(need_of, stack)) if stack else inf
                blocks = least < need
                options.append((blocks, -least if blocks else least, -len(stack), row))
        return min(options)[-1]
