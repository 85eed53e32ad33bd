"""The best way to work each hatch, when each class of box and each effect on the hull has a price.

A hatch's *option* is CLOSED, or the earliest port that its hold may have once it is opened. Its
deck takes boxes up to that port with no shift. A *pattern* is an option, and for each stack a
footing and one class of box.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.blocks.classes import Classes
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.hatches.footings import Footings, Ints, lots

CLOSED = 0
BARRED = 1e5


class Patterns(NamedTuple):
    """One for each hatch."""

    option: Ints
    cost: Floats
    net: Floats
    """What it stows less what it digs out: boxes by class, plugs by lot, then the effects."""
    footing: Ints
    """This and the rest are by stack, in the order of the footings."""
    group: Ints
    boxes: Floats


def _starts(keys: Ints) -> Ints:
    return np.flatnonzero(np.diff(keys, prepend=-1))


class Pricer:
    def __init__(self, problem: Problem, classes: Classes, table: Footings, restow: float) -> None:
        """`restow` is what a box that is lifted here costs, in shifts at a later port."""
        self.classes, self.table = classes, table
        specs, self._bay_count = problem.stack_specs[table.stack], problem.record["bay_count"]
        self._on_deck, self.cover = specs["on_deck"], specs["cover"]
        self._bay, self._tcg_m = specs["bay"], specs["tcg_m"]
        self.lot = lots(classes.port, classes.twenty)
        self._stack_starts = _starts(table.stack)
        self._stack = np.cumsum(np.diff(table.stack, prepend=-1) != 0) - 1
        self._cover_starts = _starts(self.cover[self._stack_starts])
        self._ports, self._port_starts = np.unique(classes.port, return_index=True)
        holds = self._stack_starts[~self._on_deck[self._stack_starts]]
        self.closed_port = np.full(len(self._cover_starts), table.clear.shape[1] - 1)
        """By hatch: the earliest port in its hold as it arrived."""
        np.minimum.at(self.closed_port, self.cover[holds], table.earliest_port[holds])
        self._base = self._base_costs(restow)
        # Single precision halves the time of a round.
        weight_t = table.takes * classes.weight_t
        self._takes, self._plugged, self._weight_t, self._vertical_tm, self._price = np.array(
            [
                table.takes,
                table.plugged,
                weight_t,
                weight_t * table.vcg_m,
                table.takes * table.price,
            ],
            np.float32,
        )
        self._shifts = self._takes * (classes.port > table.earliest_port[:, None])

    def _base_costs(self, restow: float) -> Floats:
        """By footing and option: the shifts of the boxes that arrived."""
        table, deck, rows = self.table, self._on_deck, np.arange(len(self.cover))
        dug, options = table.dug.sum(axis=1), np.arange(table.clear.shape[1])
        later = table.clear.sum(axis=1, keepdims=True) - table.clear.cumsum(axis=1)
        in_hold = BARRED * (table.earliest_port[:, None] < options)
        costs = np.where(deck[:, None], later + restow * table.staying[:, None], in_hold)
        costs[:, CLOSED] = np.where(deck, later[rows, self.closed_port[self.cover]], BARRED * dug)
        return np.asarray(costs + (restow * dug + table.overstows)[:, None])

    def _worth(self, prices: Floats) -> tuple[NDArray[np.float32], Floats]:
        """By footing: of the room filled with each class, shifts aside, and of what is dug out."""
        table, parts = self.table, np.cumsum([self.classes.count, self.table.dug_plugs.shape[1]])
        boxes, plugs, effects = np.split(prices.astype(np.float32), parts)
        a_tonne = (effects[1] * self._tcg_m + effects[2 + self._bay]).astype(np.float32)
        room = self._takes * boxes + self._plugged * plugs[self.lot] - self._price
        room += self._vertical_tm * effects[0] + self._weight_t * a_tonne[:, None]
        dug = table.dug @ boxes + table.dug_plugs @ plugs
        return room, dug + table.dug_vertical_tm * effects[0] + table.dug_t * a_tonne

    def _best_room(self, worth: NDArray[np.float32]) -> Floats:
        """By footing and option."""
        by_port = np.zeros(self._base.shape)
        by_port[:, self._ports] = np.maximum.reduceat(worth - self._shifts, self._port_starts, 1)
        hold = np.maximum.accumulate(by_port[:, ::-1], axis=1)[:, ::-1].clip(0)
        deck = np.maximum.accumulate(by_port, axis=1)
        hold[:, CLOSED] = 0
        deck[:, CLOSED] = deck[np.arange(len(deck)), self.closed_port[self.cover]]
        deck = np.maximum(deck, (worth - self._takes).max(axis=1, keepdims=True))
        return np.where(self._on_deck[:, None], deck, hold)

    def best(self, prices: Floats, option_costs: Floats) -> Patterns:
        """`prices` are for each part of `Patterns.net`. `option_costs` are by hatch and option."""
        worth, dug = self._worth(prices)
        reduced = self._base + dug[:, None] - self._best_room(worth)
        by_stack = np.minimum.reduceat(reduced, self._stack_starts)
        option = (np.add.reduceat(by_stack, self._cover_starts) + option_costs).argmin(axis=1)
        own = option[self.cover]
        ties = np.flatnonzero(reduced[np.arange(len(own)), own] <= by_stack[self._stack, own])
        rows = ties[_starts(self._stack[ties])]
        patterns = self._filled(option, rows, worth[rows])
        return patterns._replace(cost=patterns.cost + option_costs[np.arange(len(option)), option])

    def _filled(self, option: Ints, rows: Ints, worth: NDArray[np.float32]) -> Patterns:
        table, port, each = self.table, self.classes.port, np.arange(len(rows))
        cover, deck = self.cover[rows], self._on_deck[rows, None]
        earliest = np.where(option == CLOSED, self.closed_port, option)[cover, None]
        shifts = np.where(deck & (port > earliest), self._takes[rows], self._shifts[rows])
        gain = (worth - shifts) * (deck | ((port >= earliest) & (option[cover, None] != CLOSED)))
        group = gain.argmax(axis=1)
        at = rows, group
        is_filled = gain[each, group] > 0
        boxes, plugs = -table.dug[rows], -table.dug_plugs[rows]
        boxes[each, group] += is_filled * table.takes[at]
        plugs[each, self.lot[group]] += is_filled * table.plugged[at]
        effects = np.zeros((len(rows), 2 + self._bay_count))
        weight_t = is_filled * self._weight_t[at] - table.dug_t[rows]
        effects[:, 0] = is_filled * self._vertical_tm[at] - table.dug_vertical_tm[rows]
        effects[:, 1], effects[each, 2 + self._bay[rows]] = weight_t * self._tcg_m[rows], weight_t
        cost = self._base[rows, option[cover]] + is_filled * (shifts[each, group] + self._price[at])
        return Patterns(
            option,
            np.add.reduceat(cost, self._cover_starts),
            np.add.reduceat(np.hstack([boxes, plugs, effects]), self._cover_starts),
            rows,
            group,
            is_filled * table.takes[at],
        )
