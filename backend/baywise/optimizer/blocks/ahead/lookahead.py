"""Plan the route before a call's search, lean the search towards it, and judge what it finds."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from baywise.model import Call, Plan
from baywise.model.outlook import CallAhead, Outlook
from baywise.optimizer.blocks.ahead.cargo import aboard, flows_of
from baywise.optimizer.blocks.ahead.first_stow import planned_cells
from baywise.optimizer.blocks.ahead.guide import set_guide
from baywise.optimizer.blocks.ahead.kernels.records import NOW, ROUTE, SPARE
from baywise.optimizer.blocks.ahead.kernels.search import anneal_route, enter_route
from baywise.optimizer.blocks.ahead.parameters import RouteTuning
from baywise.optimizer.blocks.ahead.plan import Route, RoutePlan, Sketch
from baywise.optimizer.blocks.room import Cells
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.first_plans import seed_of
from baywise.optimizer.loop import Search
from baywise.optimizer.warm_up import Signature
from baywise.optimizer.workspace import Workspace
from baywise.rules import Ship, condition

KERNELS: Sequence[Signature] = (
    (enter_route, (np.zeros(0, ROUTE), np.zeros((0, 6), np.int32))),
    (anneal_route, (np.zeros(0, ROUTE), 0, 0.0)),
)
AMPLE = 40
"""In generations: more tries than this are not worth a call's time."""
LEAST_GM_M = 0.5
ROUGH_SHARE = 0.01
"""Of a call's loads: a lack of room up to this is within the error, and is not reported."""


def has_cargo(later: Sequence[Call]) -> bool:
    return any(call.to_load for call in later)


class Lookahead:
    """For one search, whose problem it guides from then on."""

    def __init__(self, search: Search, later: Sequence[Call], tuning: RouteTuning) -> None:
        self._search, self._later, self._tuning = search, later, tuning
        problem = self._problem = search.problem
        arrival = problem.stack_specs["arrival"][:, : problem.starting_cells.shape[1]]
        self._aboard = aboard(problem, arrival, NOW)
        gm_m = condition(Ship(problem.call, problem.call.arrival), problem.call.tanks_t).gm_m
        flows = flows_of(problem, later, tuning.spare)
        self._route = Route(problem, flows, self._aboard, max(gm_m, LEAST_GM_M), tuning)
        self._seed = seed_of(search.rng)
        self._next: tuple[Route, Sketch] | None = None

    def effort(self) -> Effort:
        """What a call gives to its route plan."""
        budget, tuning = self._search.budget, self._tuning
        tries = tuning.tries * self._route.size * min(budget.generations or AMPLE, AMPLE)
        return Effort(int(tries), tuning.share * budget.left_s)

    def steer(self, effort: Effort, earlier: Sketch | None = None, hot: float = 0) -> Sketch:
        """Each thread anneals a plan, and the best one guides the search."""
        search, route, tuning = self._search, self._route, self._tuning
        hot = hot or (tuning.warm if earlier else tuning.hot)

        def run(seed: int, workspace: Workspace) -> tuple[float, Sketch]:
            plan = RoutePlan(route, self._aboard, earlier, seed, is_now=True)
            return plan.anneal(hot, effort, workspace.stopped)

        # With a generation count the work must not depend on the number of cores.
        seeds = [
            seed_of(search.rng)
            for _ in range(1 if search.budget.generations else search.threads.size)
        ]
        _, self.sketch = min(
            search.threads.run(partial(run, seed) for seed in seeds), key=lambda run: run[0]
        )
        set_guide(route, self.sketch)
        if not self._problem.settings.start:
            self._problem.planned_cells = planned_cells(route, self.sketch)
        return self.sketch

    def as_planned(self, rival: Candidate, workspace: Workspace) -> Candidate | None:
        """The route plan's own stow, if it is as sound as the rival. Seldom on a large ship."""
        if (cells := self._problem.planned_cells) is None:
            return None
        workspace.load(replace(rival.genes, cells=cells))
        planned = workspace.candidate()
        return planned if planned.standing <= rival.standing else None

    def after(self, cells: Cells, workspace: Workspace) -> RoutePlan:
        """The later calls, fitted to this departure. Each gets the same luck and effort."""
        problem, tuning, leaving = self._problem, self._tuning, aboard(self._problem, cells, 0)
        if self._next is None:
            flows = self._route.flows.from_the_next_call()
            route = Route(problem, flows, leaving, self._route.gm_m, tuning)
            self._next = route, self.sketch.from_the_next_call()
        route, earlier = self._next
        plan = RoutePlan(route, leaving, earlier, self._seed, is_now=False)
        effort = Effort(int(tuning.judging_tries * route.size))
        _, best = plan.anneal(tuning.cold, effort, workspace.stopped)
        return RoutePlan(route, leaving, best, self._seed, is_now=False)

    def outlook(self, plan: Plan, ahead: RoutePlan) -> Outlook:
        """`ahead` is what comes `after` the plan's departure."""
        m, hatches, prices = ahead.record, ahead.hatches, self._problem.settings.prices
        is_open = (hatches["worked"] > 0) & hatches["has_cover"][:, None]
        restows = m["cut"].sum(axis=(1, 2)) + (hatches["staying"] * is_open).sum(axis=0)
        shifts, openings = (restows * m["prices"]["restow"]).round(), is_open.sum(axis=0)
        visits, unplaced = (m["work"] > 0).sum(axis=0), m["waiting"][:, :, :SPARE].sum(axis=(1, 2))
        unplaced *= unplaced > ROUGH_SHARE * ahead.route.flows.cells.sum(axis=(1, 2))
        assert plan.costs is not None
        more_shifts = shifts[NOW:].sum() - plan.objectives.necessary_shifts
        added_min = prices.shift_min * (max(0, more_shifts) + self._tuning.no_room * unplaced.sum())
        added_min += prices.cover_opening_min * (
            openings[NOW:].sum() - plan.costs.cover_openings_later
        )
        added_min += prices.bay_visit_min * (visits[NOW:].sum() - plan.costs.bay_visits_later)
        calls = tuple(
            CallAhead(
                port=call.ports[0],
                shifts=int(shifts[time]),
                cover_openings=int(openings[time]),
                bay_visits=int(visits[time]),
                unplaced_teu=2 * int(unplaced[time]),
            )
            for time, call in zip(range(NOW, m["last_load"] + 1), self._later, strict=False)
        )
        return Outlook(calls=calls, added_min=round(float(added_min), 1))
