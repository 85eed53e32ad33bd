"""NSGA-III's variation: the short runs that make a child from the plans of a population."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.aims import Aim, log_uniform
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.choices import Choice
from baywise.optimizer.crossover import cross
from baywise.optimizer.first_plans import seed_of, stowing_order
from baywise.optimizer.kernels.layout import RELOCATIONS
from baywise.optimizer.runs import Rng, Runs
from baywise.optimizer.tuning import Spend
from baywise.optimizer.workspace import Workspace


def _any_of(candidates: Sequence[Candidate], rng: Rng) -> Candidate:
    return candidates[int(rng.integers(len(candidates)))]


class Children:
    def __init__(self, runs: Runs) -> None:
        self.runs, self.problem, self.compass = runs, runs.problem, runs.compass
        self.tuning = runs.parameters.children

    def traded(
        self, parents: Sequence[Candidate], capped: float, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """For a small call: along a random trade, or with this chance within caps."""
        parent, mate, tuning = _any_of(parents, rng), _any_of(parents, rng), self.tuning
        if self.runs.budget.is_spent():
            return parent
        if rng.random() < capped:
            aim = self.compass.capped(parent, mate, rng)
        else:
            aim = self.compass.weighted(parent.score, rng)
            parent = min(parents, key=aim.cost)
        if rng.random() < tuning.turned:
            genes = replace(parent.genes, stern_first=not parent.genes.stern_first)
            parent = replace(parent, genes=genes)
        spend = tuning.spend._replace(tries=log_uniform(rng, *tuning.small_tries))
        return self._annealed(parent, mate, aim, spend, rng, workspace)

    def chosen(
        self, parents: Sequence[Candidate], choice: Choice | None, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """For a large call: towards one choice, or the recommended plan, mostly by a large move."""
        tuning, aim = self.tuning, self.compass.least_handling(parents[0].score)
        if choice:
            aim = choice(aim, log_uniform(rng, *tuning.emphasis))
        # A short run can mend the yard and little else, so some start from the best in the rest.
        share = self.runs.tuning.yard_share if rng.random() < tuning.unpolished else 1
        weights = aim.weights * np.where(np.arange(6) == RELOCATIONS, share, 1)
        parent = min(parents, key=replace(aim, weights=weights).cost)
        if self.runs.budget.is_spent():
            return parent
        unsettled = self.compass.unsettled(parent.score)
        chance = np.interp(unsettled, (0, 1), (tuning.large_move, tuning.unsettled_move))
        if not self.runs.has_blocks or rng.random() > chance:
            aim = replace(aim, yard_moves=tuning.yard_moves)
            return self._annealed(parent, _any_of(parents, rng), aim, tuning.spend, rng, workspace)
        if choice and rng.random() < tuning.whole_ship * (1 - unsettled):
            covers, spend = np.ones(len(workspace.in_focus), bool), tuning.whole_spend
        else:
            covers = self._freed_covers(parent, rng)
            spend = tuning.spend._replace(tries=tuning.move_tries * covers.mean())
        aim = replace(aim, hot=self.runs.parameters.blocks.warm)
        return self.runs.replan_covers(parent, aim, covers, self.runs.effort(spend), rng, workspace)

    def trimmed(self, parent: Candidate, rng: Rng, workspace: Workspace) -> Candidate:
        """The same stow, with the ballast that brings it to its target trim."""
        workspace.load(parent.genes)
        aim = self.compass.least_handling(parent.score)
        workspace.take_least_ballast(aim, self.tuning.level_trim_m)
        return replace(workspace.candidate(), penalties=parent.penalties)

    def lightened(
        self, parent: Candidate, price: float, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """With each box left ashore that spares more than this price in ballast and shifts."""
        workspace.load(parent.genes, seed=seed_of(rng), penalties=parent.penalties)
        aim = replace(self.compass.least_handling(parent.score), left_behind=price)
        aim = replace(aim, landings=self.tuning.landings, hot=self.tuning.lightening_heat)
        return workspace.improve(aim, self.runs.deep_effort(parent).part(self.tuning.lightening))

    def _freed_covers(self, parent: Candidate, rng: Rng) -> NDArray[np.bool_]:
        """Some hatches anywhere, and either those of one port or those of two bays."""
        problem, tuning = self.problem, self.tuning
        specs, cells = problem.stack_specs, parent.genes.cells
        covers: NDArray[np.bool_] = rng.random(int(problem.record["cover_count"])) < rng.uniform(
            *tuning.freed_covers
        )
        stack, level, half = np.nonzero(
            (cells >= 0) & (cells != specs["arrival"][:, : cells.shape[1]])
        )
        if not len(stack):
            return covers
        if rng.random() < tuning.one_port:
            ports = problem.box_records["port"][cells[stack, level, half]]
            covers[specs["cover"][stack[ports == rng.choice(np.unique(ports))]]] = True
        else:
            covers[specs["cover"][np.isin(specs["bay"], specs["bay"][rng.choice(stack, 2)])]] = True
        return covers

    def _annealed(
        self,
        parent: Candidate,
        mate: Candidate,
        aim: Aim,
        spend: Spend,
        rng: Rng,
        workspace: Workspace,
    ) -> Candidate:
        problem, tuning, genes = self.problem, self.tuning, parent.genes
        if rng.random() < tuning.crossed:
            covers = rng.random(len(workspace.in_focus)) < tuning.crossed_covers
            genes = cross(problem, genes, mate.genes, covers)
        workspace.load(genes, seed=seed_of(rng), penalties=parent.penalties)
        if genes.cells is not parent.genes.cells:
            workspace.construct(aim, stowing_order(problem, rng))
        smallness = min(1, tuning.hot_size / problem.size) ** tuning.heat_power
        hottest = max(tuning.heats[0], tuning.heats[1] * smallness)
        hot = max(tuning.least_heat, hottest / tuning.heat_range ** rng.random())
        cold = max(tuning.least_cold, hottest / tuning.cooling)
        return workspace.improve(replace(aim, hot=hot, cold=cold), self.runs.effort(spend))
