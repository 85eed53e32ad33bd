"""A route plan: its record, what it takes over from an earlier one, and its annealing."""

import threading
import time
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.blocks.ahead.balance import balance, empty_ship
from baywise.optimizer.blocks.ahead.cargo import Aboard, Flows, Ints
from baywise.optimizer.blocks.ahead.kernels import records
from baywise.optimizer.blocks.ahead.kernels.records import NOW, REEFER, SPARE, TIMES
from baywise.optimizer.blocks.ahead.kernels.search import anneal_route, enter_route
from baywise.optimizer.blocks.ahead.parameters import RouteTuning
from baywise.optimizer.blocks.ahead.ship import Stacks
from baywise.optimizer.budget import Effort
from baywise.optimizer.encoding import Problem
from baywise.optimizer.pricing import stow_prices
from baywise.optimizer.sea import Afloat

STACK, START, END, TO, KIND, CELLS = range(6)
"""The columns of a table of parcels."""
SLICE = 500
"""Tries at one temperature, between two looks at the clock and the stop flag."""
BUSIEST = 3.0
"""The long crane's price is put on the squares of the bays' work, as if it did this share of 1."""


class Sketch(NamedTuple):
    """What a plan is kept as. Its stacks are in the order of `Stacks`."""

    to: Ints
    end: Ints
    """Of the cargo that arrives, by stack and level."""
    parcels: NDArray[np.int32]
    """Of all other cargo, in order of their starts."""

    def departure(self) -> tuple[Ints, Ints, Ints]:
        """By stack and level as the ship departs: each cell's destination, end and kind."""
        to, end = (np.where(self.end > NOW, each, 0) for each in (self.to, self.end))
        kind, count = np.zeros_like(to), (to > 0).sum(axis=1)
        now = self.parcels[(self.parcels[:, START] == NOW) & (self.parcels[:, KIND] != SPARE)]
        for stack, _, *parcel, cells in now[np.lexsort((now[:, KIND] != REEFER, -now[:, END]))]:
            at = stack, slice(count[stack], count[stack] + cells)
            end[at], to[at], kind[at] = parcel
            count[stack] += cells
        return to, end, kind

    def from_the_next_call(self) -> "Sketch":
        to, end, _ = self.departure()
        parcels = self.parcels[self.parcels[:, START] > NOW]
        parcels[:, [START, END, TO]] -= 1
        return Sketch((to - 1).clip(0), (end - 1).clip(0), parcels)


class Route:
    """All that the plans of one route share."""

    def __init__(
        self, problem: Problem, flows: Flows, aboard: Aboard, gm_m: float, tuning: RouteTuning
    ) -> None:
        self.problem, self.flows, self.tuning, self.gm_m = problem, flows, tuning, gm_m
        cells = flows.cells[:, :, :SPARE].sum(axis=2)
        cells[0] = np.bincount(aboard.to.ravel(), minlength=TIMES)
        on_leg = np.triu(cells.cumsum(axis=0), 1)
        self.work = cells.sum(axis=0) + cells.sum(axis=1)
        cargo_t = on_leg @ flows.cell_t
        afloat = Afloat(empty_ship(problem)[0].sum() + cargo_t.max(), gm_m, 0.0)
        self.stacks = Stacks(problem, flows, afloat, on_leg[NOW:].sum(axis=1).max())
        self.balance = balance(problem, self.stacks, flows, cargo_t, gm_m, tuning)
        self.size = len(self.stacks.group_starts) * flows.last_load
        """Efforts are measured by it."""


class RoutePlan:
    def __init__(
        self, route: Route, aboard: Aboard, earlier: Sketch | None, seed: int, *, is_now: bool
    ) -> None:
        """It keeps what still fits of the earlier plan. Locks hold only if the call `is_now`."""
        self.route, self.boxed = route, np.zeros(1, records.ROUTE)
        self.record = m = self.boxed[0]
        aboard = Aboard._make(each[route.stacks.index] for each in aboard)
        m["random"], m["waiting"] = seed | 1, route.flows.cells
        m["last_load"], m["cell_t"] = route.flows.last_load, route.flows.cell_t
        m["times"] = max(route.flows.last_load, *np.flatnonzero(route.work)) + 1
        self._enter_prices()
        self._enter_ship(aboard, is_now)
        self._enter_balance(aboard)
        self._levels, none = aboard.to.shape[1], np.zeros((0, CELLS + 1), np.int32)
        rows = self._enter_arrival(aboard, earlier), earlier.parcels if earlier else none
        enter_route(self.boxed, np.vstack(rows).astype(np.int32))

    def _enter_arrival(self, aboard: Aboard, earlier: Sketch | None) -> Ints:
        """Returns a parcel for each cell. What stands as it was planned is lifted as planned."""
        end = aboard.to
        if earlier:
            is_kept = np.logical_and.accumulate(aboard.to == earlier.to, axis=1)
            is_kept &= np.arange(self._levels) >= self.stacks["dug_from"][:, None]
            end = np.where(is_kept, earlier.end, end)
        end = np.minimum.accumulate(end, axis=1)
        for name, values in (("to", aboard.to), ("kind", aboard.kind), ("end", end)):
            self.stacks[f"arrived_{name}"][:, : self._levels] = values
        at = np.nonzero(end)
        fields = at[0], 0, end[at], aboard.to[at], aboard.kind[at], 1
        return np.column_stack(np.broadcast_arrays(*fields))

    def _enter_prices(self) -> None:
        route, prices = self.route, self.record["prices"]
        stow, a_cell = stow_prices(route.problem.settings), route.flows.boxes_a_cell
        prices["restow"], prices["opening"], prices["visit"] = a_cell, stow.openings, stow.visits
        prices["block"] = stow.extra_ports
        prices["crowding"] = BUSIEST * stow.long_later * a_cell / route.work.clip(1)
        prices["waiting"], prices["waiting"][SPARE] = route.tuning.no_room, route.tuning.spare_price

    def _enter_ship(self, aboard: Aboard, is_now: bool) -> None:
        m, ship, problem = self.record, self.route.stacks, self.route.problem
        specs, starts, arrived = ship.specs, ship.group_starts, (aboard.to > 0).sum(axis=1)
        m["stack_count"], m["group_count"] = len(specs), len(starts)
        self.stacks, self.groups = m["stacks"][: len(specs)], m["groups"][: len(starts)]
        for name in ("group", "plugs", "takes_deck_only"):
            self.stacks[name] = getattr(ship, name)
        self.stacks["arrived"], self.stacks["cells"] = arrived, np.maximum(ship.cells, arrived)
        is_put_back = problem.limits.restows == "put-back"
        self.stacks["dug_from"] = arrived if is_put_back else specs["fixed_levels"] * is_now
        self.groups["first"], self.groups["last"] = starts, [*starts[1:], len(specs)]
        self.groups["hatch"], self.groups["on_deck"] = (
            specs["cover"][starts],
            specs["on_deck"][starts],
        )
        self.groups["free"] = np.add.reduceat(self.stacks["cells"], starts)[:, None]
        covers = problem.record["covers"][: problem.record["cover_count"]]
        self.hatches = hatches = m["hatches"][: len(covers)]
        hatches["bay"], hatches["has_cover"] = covers["bay"], covers["exists"]
        bounds = np.searchsorted(self.groups["hatch"], np.arange(len(covers) + 1))
        hatches["first"], hatches["last"] = bounds[:-1], bounds[1:]

    def _enter_balance(self, aboard: Aboard) -> None:
        """The kernels take each cell at its destination's mean weight. The rest is added here."""
        m, (levers, moments, leeway), ship = self.record, self.route.balance, self.route.stacks
        sizes = np.bincount(ship.group)[:, None]
        self.groups["levers"] = means = np.add.reduceat(levers, ship.group_starts) / sizes
        off = aboard.weight_t[:, :, None] * levers[:, None]
        off -= self.route.flows.cell_t[aboard.to][:, :, None] * means[ship.group, None]
        leaving = np.zeros_like(moments)
        np.add.at(leaving, aboard.to, off)
        m["moments"], m["leeway"] = moments + leaving.sum(axis=0) - leaving.cumsum(axis=0), leeway
        legs = slice(NOW, m["last_load"] + 1)
        m["cost"] = (abs(m["moments"]) - leeway)[legs].clip(0).sum()

    @property
    def cost(self) -> float:
        """In shifts, from this call to the last discharge."""
        m = self.record
        return float(m["cost"] + m["waiting"].sum(axis=(0, 1)) @ m["prices"]["waiting"])

    def sketch(self) -> Sketch:
        stacks = self.stacks
        parcels = stacks["parcels"][:, : max(1, stacks["parcel_count"].max())]
        is_used = np.arange(parcels.shape[1]) < stacks["parcel_count"][:, None]
        at = np.nonzero(is_used & (parcels["start"] > 0))
        rows = np.column_stack([at[0], *(parcels[name][at] for name in parcels.dtype.names)])
        to, end = (stacks[name][:, : self._levels] for name in ("arrived_to", "arrived_end"))
        order = np.argsort(rows[:, START], kind="stable")
        return Sketch(to.astype(np.int64), end.astype(np.int64), rows[order].astype(np.int32))

    def anneal(self, hot: float, effort: Effort, stopped: threading.Event) -> tuple[float, Sketch]:
        """The best that it saw, with its cost."""
        began, tries, progress, cold = time.monotonic(), 0, 0.0, self.route.tuning.cold
        best, count = (self.cost, self.sketch()), min(SLICE, 1 + effort.tries // 10)
        while progress < 1 and not stopped.is_set():
            anneal_route(self.boxed, count, hot * (cold / hot) ** progress)
            tries += count
            spent = (time.monotonic() - began) / max(effort.seconds, 1e-3)
            progress = max(tries / max(effort.tries, 1), spent)
            if self.cost < best[0] - 1e-9:
                best = self.cost, self.sketch()
        return best
