"""Mix patterns so that every box has room, by column generation in HiGHS, and decide each hatch."""

from collections.abc import Callable
from typing import NamedTuple

import highspy
import numpy as np

from baywise.optimizer.candidate import Floats
from baywise.optimizer.hatches.footings import Ints
from baywise.optimizer.hatches.hull import HullBounds
from baywise.optimizer.hatches.parameters import HatchTuning
from baywise.optimizer.hatches.patterns import BARRED, Patterns, Pricer

PRIMAL_SIMPLEX = 4
"""New columns leave the last solution feasible."""
FIRST_PRICE = 0.3
"""Of a box, in the first round."""
DECIDED = 0.99
"""A hatch with this share of its patterns on one option keeps it."""
TINY = 1e-4


class Mix(NamedTuple):
    option: Ints
    rounds: list[Patterns]
    shares: Floats
    """By round and hatch. Those of a hatch add up to 1."""


class Program:
    """Its rows are the parts of `Patterns.net`, the hull's limits, and one for each hatch."""

    def __init__(
        self,
        pricer: Pricer,
        wanted: Floats,
        hull: HullBounds,
        option_costs: Floats,
        shortfalls: tuple[float, float],
        tuning: HatchTuning,
    ) -> None:
        """`wanted` are the boxes ashore by class, then the plugs that they need by lot.

        `shortfalls` are the prices of a box with no room, and of a move's worth past a limit.
        """
        no_room, past_limit = shortfalls
        self._pricer, self._costs, self._tuning = pricer, option_costs.copy(), tuning
        classes, (limits, effects) = pricer.classes.count, hull.slopes.shape
        self._nets, self._hatches = len(wanted) + effects, len(option_costs)
        spare = np.where(np.arange(len(wanted)) < classes, 0, np.inf)
        self._least = np.r_[wanted, np.zeros(effects), hull.least, np.ones(self._hatches)]
        self._most = np.r_[wanted + spare, np.zeros(effects), hull.most, np.ones(self._hatches)]
        self._solver = solver = highspy.Highs()
        for name, value in (("output_flag", False), ("threads", 1), ("presolve", "off")):
            solver.setOptionValue(name, value)
        solver.setOptionValue("simplex_strategy", PRIMAL_SIMPLEX)
        none = np.zeros(0, np.int32)
        solver.addRows(len(self._least), self._least, self._most, 0, none, none, np.zeros(0))
        unit = np.eye(len(self._least))
        of_hull = unit[self._nets : self._nets + limits]
        effect = hull.slopes.T @ of_hull - unit[len(wanted) : self._nets]
        self._add(np.vstack([effect, -effect]), 0)
        self._add(np.vstack([of_hull, -of_hull]), past_limit)
        self._add(np.vstack([unit[: len(wanted)], -unit[:classes]]), no_room)
        self._first, self._of_hatch = solver.getNumCol(), unit[-self._hatches :]
        self._rounds: list[Patterns] = []
        self._columns = np.zeros((3, 0), int)
        """The round, the hatch and the option of each pattern."""
        self._centre = FIRST_PRICE * unit[:classes].sum(axis=0)

    def _add(self, columns: Floats, costs: Floats | float) -> None:
        (column, row), count = np.nonzero(columns), len(columns)
        starts = np.searchsorted(column, np.arange(count)).astype(np.int32)
        entries = len(row), starts, row.astype(np.int32), columns[column, row]
        zeros = np.zeros(count)
        self._solver.addCols(count, zeros + costs, zeros, zeros + np.inf, *entries)

    def _bound(self, duals: Floats, found: Patterns) -> float:
        """No mix costs less."""
        rows = np.flatnonzero(abs(duals[: -self._hatches]) > 1e-9)
        sides = np.where(duals[rows] > 0, self._least[rows], self._most[rows])
        return float((found.cost - found.net @ duals[: self._nets]).sum() + sides @ duals[rows])

    def _generate(self, rounds: int, is_late: Callable[[], bool]) -> None:
        bound, prices, duals, steadiness = -np.inf, self._centre, None, self._tuning.steadiness
        for _ in range(rounds):
            found = self._pricer.best(prices[: self._nets], self._costs)
            if (reached := self._bound(prices, found)) > bound:
                bound, self._centre = reached, prices
            columns = self._of_hatch.copy()
            columns[:, : self._nets] = found.net
            gains = np.ones(self._hatches) if duals is None else columns @ duals - found.cost
            new = np.flatnonzero(gains > TINY)
            self._add(columns[new], found.cost[new])
            listed = np.full(len(new), len(self._rounds)), new, found.option[new]
            self._columns = np.hstack([self._columns, listed])
            self._rounds.append(found)
            self._solver.run()
            duals = np.array(self._solver.getSolution().row_dual)
            prices = steadiness * self._centre + (1 - steadiness) * duals
            if self._solver.getObjectiveValue() - bound < self._tuning.gap or is_late():
                return

    def _shares(self) -> Floats:
        return np.array(self._solver.getSolution().col_value)[self._first :]

    def _decide(self, undecided: Ints, all_at_once: bool) -> Ints:
        """Fix the options of the surest hatches, and return the others."""
        by_option, (_, hatch, option) = np.zeros_like(self._costs), self._columns
        np.add.at(by_option, (hatch, option), self._shares())
        sureness = by_option[undecided].max(axis=1)
        is_sure = all_at_once | (sureness >= min(DECIDED, np.quantile(sureness, 2 / 3)))
        sure = undecided[is_sure]
        is_kept = np.arange(by_option.shape[1]) == by_option[sure].argmax(axis=1)[:, None]
        self._costs[sure] = np.where(is_kept, self._costs[sure], BARRED**2)
        barred = self._first + np.flatnonzero(self._costs[hatch, option] > BARRED)
        zeros = np.zeros(len(barred))
        self._solver.changeColsBounds(len(barred), barred.astype(np.int32), zeros, zeros)
        return np.asarray(undecided[~is_sure])

    def solve(self, is_late: Callable[[], bool]) -> Mix | None:
        """Once it `is_late`, it decides with what it has. None if that is too little."""
        self._generate(self._tuning.rounds, is_late)
        if is_late() and len(self._rounds) < self._tuning.least_rounds:
            return None
        undecided = np.arange(self._hatches)
        while self._solver.getModelStatus() == highspy.HighsModelStatus.kOptimal:
            if not len(undecided):
                shares = np.zeros((len(self._rounds), self._hatches))
                shares[self._columns[0], self._columns[1]] = self._shares()
                return Mix(self._costs.argmin(axis=1), self._rounds, shares * (shares > TINY))
            undecided = self._decide(undecided, is_late())
            self._generate(self._tuning.diving_rounds, is_late)
        return None
