"""The steps of a replan: close the gaps, repair what is still wrong, and see what more buys."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from baywise.model import Plan
from baywise.optimizer.aims import Compass
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate, Genes
from baywise.optimizer.first_plans import seed_of, starting_genes, stowing_order
from baywise.optimizer.kernels.layout import NONE
from baywise.optimizer.kernels.yard import LAST_KEY
from baywise.optimizer.loop import Search
from baywise.optimizer.replan.findings import Findings
from baywise.optimizer.replan.gaps import close_gaps
from baywise.optimizer.replan.outcomes import Judge
from baywise.optimizer.replan.turns import Turns
from baywise.optimizer.workspace import Workspace
from baywise.rules.shift_bound import fewest_shifts


class Run(NamedTuple):
    """One run of the annealer. Prices are in shifts."""

    change: float
    heat: float = 0.12
    """Its first temperature, as a share of the price of a change."""
    prudence: float = 0.0
    """For a typical move's worth past a margin, in changes. At 0 it is the usual price."""
    with_tanks: bool = False
    with_yard: bool = False


REPAIRS = Run(8), Run(2, prudence=3)
POLISHES = Run(1, prudence=6), Run(2.5)
"""The annealer does not know what its moves cost in the yard, so several runs are compared."""
TRADES = Run(2), Run(0.5)
"""For the front: each takes the changes that save more than its price."""
RESCUES = Run(5, prudence=6), Run(5, prudence=6, with_tanks=True)
"""For a plan that is unsafe, leaves more ashore or has lost a margin. Each round doubles."""
RESCUE_ROUNDS = 7
PATIENCE = 3
"""The rounds without a gain after which a plan that is safe is left as it is."""
NEW_ORDERS = tuple(Run(change, with_yard=True) for change in (20, 0.15, 0.05))
"""For when the order cannot be kept. At a low price, like boxes swap to save digging."""
TRIES_A_BOX, LEAST_TRIES = 80, 20_000


def replan(search: Search, tick: Callable[[], None]) -> list[Plan]:
    """It ends as soon as it has mended the plan, so the time limit bounds only a hard case."""
    return _Replan(search, tick).plans()


class _Replan:
    def __init__(self, search: Search, tick: Callable[[], None]) -> None:
        self.search, self.tick, self.problem = search, tick, search.problem
        assert self.problem.settings.start is not None
        self.start = start = self.problem.settings.start
        self.compass, self.turns = Compass(self.problem), Turns(self.problem.call, start.moves)
        cranes = self.problem.limits.cranes
        same_cranes = not start.figures or start.figures.cranes == (cranes.count if cranes else 0)
        self.keeps = bool(start.moves) and same_cranes
        self.judge = Judge(self.problem, start, self.turns.relocations(), self.keeps)
        self.found = Findings(search.threads.workspace(), self.judge)
        self.by_hand = [box for box in start.left_ashore if box in self.problem.index_of]

    def plans(self) -> list[Plan]:
        problem, workspace = self.problem, self.search.threads.workspace()
        problem.box_records["movable"][[problem.index_of[box] for box in self.by_hand]] = False
        genes = close_gaps(workspace, self._earlier_genes(), self.turns)
        self._make_home(genes)
        workspace.load(genes)
        as_it_is = workspace.candidate()
        if not as_it_is.score.violation and not self._leaves_more(as_it_is):
            self._note([as_it_is])
        if not self.found.all or self._needs_rescue() or self.start.free_containers:
            self._run(genes, REPAIRS)
            self._rescue()
            self._improve(POLISHES)
        self._improve(TRADES if self.keeps else NEW_ORDERS)
        bound = {"fewest_shifts": fewest_shifts(problem.call)}
        front = self.judge.front(self.found.outcomes)
        return [plan.model_copy(update=bound) for plan in front]

    def _improve(self, runs: Sequence[Run]) -> None:
        if not self.search.budget.stopped.is_set():
            self._run(self.found.recommended().genes, runs)

    def _earlier_genes(self) -> Genes:
        genes, turns = starting_genes(self.problem, self.search.rng), self.turns.of_box
        for box_id in turns.keys() & self.problem.index_of.keys():
            genes.keys[self.problem.index_of[box_id]] = (
                LAST_KEY * turns[box_id] / len(self.start.moves)
            )
        return genes

    def _make_home(self, genes: Genes) -> None:
        """The annealer is to leave the closed gaps as they are, and the free boxes have no home."""
        problem, boxes = self.problem, self.problem.box_records
        homes = np.argwhere(genes.cells >= 0)[::-1]
        at = genes.cells[tuple(homes.T)]
        boxes["home_stack"] = NONE
        for axis, name in enumerate(("home_stack", "home_level", "home_half")):
            boxes[name][at] = homes[:, axis]
        free = set(self.start.free_containers) & problem.index_of.keys()
        boxes["home_stack"][[problem.index_of[box_id] for box_id in free]] = NONE
        problem.record["homes"] = (boxes["home_stack"] != NONE).sum()

    def _leaves_more(self, candidate: Candidate) -> bool:
        """Whether a box that could sail is ashore."""
        return candidate.score.left_behind > len({*self.problem.unstowable, *self.by_hand})

    def _needs_rescue(self) -> bool:
        candidate, outcome = self.found.safest()
        before = self.start.figures.left_behind if self.start.figures else 0
        is_short = self._leaves_more(candidate) and candidate.score.left_behind > before
        return not outcome.plan.seaworthy or is_short or self.judge.is_worse(outcome)

    def _rescue(self) -> None:
        budget, stale = self.search.budget, 0
        for done in range(RESCUE_ROUNDS):
            best = self.found.safest()
            is_enough = stale >= PATIENCE and best[1].plan.seaworthy
            if not self._needs_rescue() or is_enough or (done and budget.is_spent()):
                return
            self._run(best[0].genes, RESCUES, 2**done)
            stale = stale + 1 if self.found.safest()[1] is best[1] else 0
            budget.generation += 1

    def _run(self, genes: Genes, runs: Sequence[Run], length: int = 1) -> None:
        tries = length * max(LEAST_TRIES, TRIES_A_BOX * self.problem.size)
        effort = Effort(tries, max(self.search.budget.left_s / 2, 0.5))
        pairs = zip(runs, self.search.rng.spawn(len(runs)), strict=True)
        jobs = (partial(self._anneal, genes, run, effort, rng) for run, rng in pairs)
        for run, candidate in zip(runs, self.search.threads.run(jobs), strict=True):
            self._note([candidate], own_order=run.with_yard)

    def _anneal(
        self, genes: Genes, run: Run, effort: Effort, rng: np.random.Generator, workspace: Workspace
    ) -> Candidate:
        workspace.load(genes)
        aim = self.compass.least_handling(workspace.candidate().score)
        aim = replace(
            aim,
            change=run.change,
            grip=0,
            hot=run.heat * run.change,
            cold=min(aim.cold, run.heat * run.change),
            most_prudence=run.prudence * run.change or aim.most_prudence,
            tank_moves=aim.tank_moves * run.with_tanks,
            yard_from=0 if run.with_yard else 2,
        )
        workspace.load(genes, seed=seed_of(rng))
        workspace.construct(aim, stowing_order(self.problem, rng))
        return workspace.improve(aim, effort)

    def _note(self, candidates: Sequence[Candidate], *, own_order: bool = False) -> None:
        for candidate in candidates:
            self.found.add(candidate, own_order=own_order)
        self.search.archive.add(candidates)
        self.tick()
