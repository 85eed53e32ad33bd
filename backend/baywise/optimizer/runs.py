"""The default engine's runs over the whole ship. Each is one thread's job, and gives one plan."""

import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.aims import Aim, Compass, log_uniform
from baywise.optimizer.blocks.replanning import planned_blocks, stow_blocks
from baywise.optimizer.budget import Budget, Effort
from baywise.optimizer.candidate import Candidate, Score
from baywise.optimizer.encoding import Problem
from baywise.optimizer.first_plans import seed_of, starting_genes, stowing_order
from baywise.optimizer.hatches.planning import planned_hatches
from baywise.optimizer.kernels.layout import DECK, LIMIT_KINDS, PRUDENT
from baywise.optimizer.parameters import Parameters
from baywise.optimizer.pricing import stow_prices
from baywise.optimizer.tuning import Spend
from baywise.optimizer.workspace import Workspace

Rng = np.random.Generator
Job = Callable[[Rng, Workspace], Candidate]

LEAST_BLOCK = 0.2
"""In shifts: a block is taken to cost this at least, whatever the planner's prices."""


class Runs:
    def __init__(self, problem: Problem, budget: Budget, parameters: Parameters) -> None:
        self.problem, self.budget, self.parameters = problem, budget, parameters
        self.compass = Compass(problem, parameters)
        self.tuning = parameters.runs
        is_large = problem.size >= parameters.least_for_blocks
        self.has_blocks = parameters.with_blocks and is_large
        self.has_hatches = parameters.with_hatches and is_large
        self._sorting = self.tuning.sorting if problem.size >= parameters.small else 0.0
        prices = stow_prices(problem.settings)
        self.block_price = max(prices.openings + prices.visits, LEAST_BLOCK)

    def effort(self, spend: Spend, least_s: float = 0) -> Effort:
        seconds = min(spend.share * self.budget.time_limit_s, self.budget.left_s)
        return Effort(int(spend.tries * self.problem.size), max(seconds, least_s))

    def deep_effort(self, parent: Candidate) -> Effort:
        (tries, share), tuning = self.tuning.deep, self.tuning
        if not self.budget.generations:
            tries = max(tries / 2, tuning.deep_tries_a_size * self.problem.size)
            share *= max(tuning.settled_share, self.compass.unsettled(parent.score))
        return self.effort(Spend(tries, share))

    def overhaul(self, score: Score, hot: float) -> Aim:
        """The recommended plan's aim, for a run that may change what each hatch holds."""
        aim, tuning = self.compass.least_handling(score), self.tuning
        return replace(
            aim,
            hot=hot,
            cold=tuning.cold,
            smoothing=1,
            gathering=tuning.gathering,
            grip=tuning.grip,
            like_picks=tuning.like_picks,
            smooth_until=tuning.smooth_until,
            costly_picks=tuning.costly_picks,
            yard_from=tuning.yard_from,
            sorting=self._sorting,
        )

    def build(
        self,
        rng: Rng,
        workspace: Workspace,
        steps_first: bool = False,
        as_planned: bool = False,
        **changes: float,
    ) -> Candidate:
        """Stow the boxes one by one, and anneal briefly. `changes` are to the aim."""
        problem, tuning = self.problem, self.tuning
        genes, penalties = starting_genes(problem, rng), np.zeros(LIMIT_KINDS)
        penalties[[DECK, PRUDENT + DECK]] = self.parameters.blocks.deck_penalty
        workspace.load(genes)
        aim = self.overhaul(workspace.candidate().score, tuning.first_heat)
        aim = replace(aim, unlocking=aim.unlocking * steps_first)
        if as_planned and problem.planned_cells is not None:
            genes = replace(genes, cells=problem.planned_cells)
            aim = replace(aim, smoothing=0, gentleness=self.parameters.hatches.gentleness)
        workspace.load(genes, seed=seed_of(rng), penalties=penalties)
        workspace.construct(replace(aim, smoothing=0), stowing_order(problem, rng))
        if problem.is_warm:
            aim = replace(aim, hot=aim.hot * tuning.start_heat / tuning.first_heat)
            aim = replace(aim, smoothing=0, gathering=0, yard_from=0)
        aim = replace(aim, **changes)  # type: ignore[arg-type]
        return workspace.improve(aim, self.effort(tuning.first, tuning.least_first_s))

    def deepen(
        self, parent: Candidate, effort: Effort, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """Anneal the cells with no block plan, which finds the covers that are worth opening."""
        workspace.load(parent.genes, seed=seed_of(rng), penalties=parent.penalties)
        tuning, score = self.tuning, parent.score
        aim = self.overhaul(score, rng.uniform(*tuning.deep_heats))
        share = max(self.compass.unsettled(score), tuning.least_heat_share)
        return workspace.improve(replace(aim, hot=share * aim.hot, cold=share * aim.cold), effort)

    def rehatch(
        self, parent: Candidate, aim: Aim, effort: Effort, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """Stow the ship afresh from a hatch plan. The aim is that of an `overhaul`."""
        tuning, began = self.parameters.hatches, time.monotonic()
        seconds = tuning.share * effort.seconds
        refill = planned_hatches(workspace, parent, aim, seconds, tuning, rng)
        if refill is None:
            return parent
        planned = refill, self.problem.arrival_tanks_t
        stow_blocks(workspace, parent, aim, planned, self.parameters.blocks, rng)
        shared = {"cold", "guide", "gentleness", "gathering", "like_picks", "costly_picks"}
        aim = replace(aim, hot=tuning.heat, smoothing=0, **tuning.model_dump(include=shared))
        aim = self._for_restows(aim, parent.score)
        left_s = effort.seconds - min(time.monotonic() - began, seconds)
        return workspace.improve(aim, effort._replace(seconds=left_s))

    def temper(
        self, parent: Candidate, effort: Effort, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """Anneal the cells, too cool to change what a hatch holds."""
        aim = self.tempering(self.compass.least_handling(parent.score), rng)
        workspace.load(parent.genes, seed=seed_of(rng), penalties=parent.penalties)
        return workspace.improve(self._for_restows(aim, parent.score), effort)

    def polish(
        self, parent: Candidate, effort: Effort, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """Cooler still, and with no gathering, so that little is lost on the way."""
        workspace.load(parent.genes, seed=seed_of(rng), penalties=parent.penalties)
        return workspace.improve(
            self.polishing(self.compass.least_handling(parent.score), rng), effort
        )

    def _for_restows(self, aim: Aim, score: Score) -> Aim:
        """Where restows are dearer, it takes as much more heat to move one."""
        price = self.compass.restow_price(score)
        return replace(aim, hot=price * aim.hot, cold=price * aim.cold)

    def tempering(self, aim: Aim, rng: Rng) -> Aim:
        tuning = self.tuning
        return replace(
            self._cool(aim),
            hot=log_uniform(rng, *tuning.temper_heats),
            gathering=tuning.temper_gathering,
            grip=tuning.grip,
            smooth_until=tuning.smooth_until,
        )

    def polishing(self, aim: Aim, rng: Rng) -> Aim:
        return replace(self._cool(aim), hot=log_uniform(rng, *self.tuning.polish_heats))

    def _cool(self, aim: Aim) -> Aim:
        tuning = self.tuning
        return replace(
            aim,
            cold=tuning.cool_cold,
            costly_picks=tuning.cool_costly_picks,
            sorting=self._sorting,
            yard_moves=tuning.cool_yard_moves if self._sorting else aim.yard_moves,
        )

    def replan(
        self, parent: Candidate, effort: Effort, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """A new block plan for the whole ship."""
        aim = replace(self.compass.least_handling(parent.score), hot=self.parameters.blocks.hot)
        covers = np.ones(len(workspace.in_focus), bool)
        return self.replan_covers(parent, aim, covers, effort, rng, workspace)

    def replan_covers(
        self,
        parent: Candidate,
        aim: Aim,
        covers: NDArray[np.bool_],
        effort: Effort,
        rng: Rng,
        workspace: Workspace,
    ) -> Candidate:
        """The aim's first temperature is the block plan's, as a share of a block's price."""
        tuning = self.parameters.blocks
        blocks = replace(aim, hot=aim.hot * self.block_price, cold=tuning.cold * self.block_price)
        planned = planned_blocks(
            workspace, parent, blocks, covers, effort.part(tuning.share), tuning, rng
        )
        if planned is None:
            workspace.load(parent.genes, seed=seed_of(rng), penalties=parent.penalties)
        else:
            stow_blocks(workspace, parent, aim, planned, tuning, rng)
        workspace.in_focus[:] = covers
        filling = replace(
            aim,
            hot=tuning.filling_heat,
            cold=tuning.filling_cold,
            guide=tuning.guide,
            like_picks=tuning.like_picks,
            yard_from=tuning.yard_from,
            sorting=self._sorting,
        )
        return workspace.improve(filling, effort.part(1 - tuning.share))
