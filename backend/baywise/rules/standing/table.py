"""Boxes that meet the same bars are of one kind. Each kind has its cells, and their prices."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.model import Call, Limits
from baywise.rules.cells import Bar, Mask, Strength, cells_of
from baywise.rules.fault import PRUDENT_EXCESS, Fault
from baywise.rules.memo import per_value
from baywise.rules.ship import Ship
from baywise.rules.standing.fittings import fitting_bars
from baywise.rules.standing.goods import goods_bars
from baywise.rules.standing.instructions import instruction_bars
from baywise.rules.standing.walls import wall_bars

SOURCES = fitting_bars, wall_bars, goods_bars, instruction_bars
PRICES: dict[Strength, float] = {"wish": 0.75, "prudent": 10}
"""In shifts, for each box. A wish is not worth one restow, and a prudent rule is worth a few."""
GUESSED_CELL = 0.25
"""In shifts: a cell that no bay plan showed to exist is used last."""


class Kind(NamedTuple):
    twenty: bool
    bars: tuple[Bar, ...]


class Standing:
    """Its arrays are by kind, stack, level and half. A 40 has the same answer in both halves."""

    def __init__(self, call: Call) -> None:
        self._cells = cells = cells_of(call.vessel)
        bars = self._merged(bar for source in SOURCES for bar in source(call))
        met: dict[str, list[int]] = defaultdict(list)
        for index, bar in enumerate(bars):
            for box_id in bar.boxes:
                met[box_id].append(index)
        keys: dict[tuple[bool, tuple[int, ...]], int] = {}
        self.kind_of = {
            box.id: keys.setdefault((box.is_twenty, tuple(met.get(box.id, ()))), len(keys))
            for box in call.containers
        }
        self.kinds = [Kind(twenty, tuple(bars[at] for at in which)) for twenty, which in keys]
        self.bars = bars
        self.allowed: Mask = np.empty((len(keys), *cells.shape), bool)
        for index, kind in enumerate(self.kinds):
            self.allowed[index] = self.slots(kind)
            for bar in kind.bars:
                if bar.strength == "hard":
                    self.allowed[index] &= ~self.barred(kind, bar)

    def _merged(self, bars: Iterable[Bar]) -> list[Bar]:
        """Without those that bar nothing. Like ones become one, so that there are few kinds."""
        boxes: dict[object, set[str]] = {}
        merged = []
        for bar in bars:
            if bar.boxes and (barred := bar.cells & self._cells.exists).any():
                key = bar.problem, bar.strength, barred.tobytes()
                if key not in boxes:
                    boxes[key] = set()
                    merged.append(bar._replace(boxes=boxes[key], cells=barred))
                boxes[key].update(bar.boxes)
        return merged

    def slots(self, kind: Kind) -> Mask:
        """Where the vessel has a slot of its length."""
        exists = self._cells.exists
        return exists if kind.twenty else exists & exists[:, :, ::-1]

    @staticmethod
    def barred(kind: Kind, bar: Bar) -> Mask:
        return bar.cells if kind.twenty else bar.cells | bar.cells[:, :, ::-1]

    def prices(self, limits: Limits) -> NDArray[np.float32]:
        """In shifts: what a box costs where it may stand, but should not."""
        prices = np.zeros(self.allowed.shape, np.float32)
        prices += GUESSED_CELL * (self._cells.guessed & (not limits.bare_limits))
        for index, kind in enumerate(self.kinds):
            for bar in kind.bars:
                if bar.strength == "wish" or (bar.strength == "prudent" and not limits.bare_limits):
                    prices[index] += PRICES[bar.strength] * self.barred(kind, bar)
        return prices


@per_value
def standing(call: Call) -> Standing:
    return Standing(call)


def standing_faults(ship: Ship, strength: Strength = "hard") -> Iterator[Fault]:
    excess = PRUDENT_EXCESS if strength == "prudent" else None
    for bar in standing(ship.call).bars:
        if bar.strength != strength:
            continue
        cells = bar.cells
        for box, slot, (_, stack, level, halves, _) in ship.find(sorted(bar.boxes)):
            is_barred = cells[stack, level, halves[0]] or cells[stack, level, halves[-1]]
            if is_barred and (bar.binds_arrivals or ship.has_moved(box)):
                yield Fault(bar.rule, f"{box.id} in {slot} {bar.problem}", box.id, slot, (), excess)
