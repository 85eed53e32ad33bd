"""NSGA-III's variation: the short runs that make a child from the plans of a population."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.aims import Aim, log_uniform
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.choices import Wish, clean_blocks
from baywise.optimizer.crossover import cross
from baywise.optimizer.first_plans import seed_of, stowing_order
from baywise.optimizer.runs import Rng, Runs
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
        self._load_crossed(parent, mate, aim, rng, workspace)
        smallness = min(1, tuning.hot_size / self.problem.size) ** tuning.heat_power
        hottest = max(tuning.heats[0], tuning.heats[1] * smallness)
        hot = max(tuning.least_heat, hottest / tuning.heat_range ** rng.random())
        cold = max(tuning.least_cold, hottest / tuning.cooling)
        return workspace.improve(replace(aim, hot=hot, cold=cold), self.runs.effort(spend))

    def replanned(
        self,
        wish: Wish,
        parents: Sequence[Candidate],
        effort: Effort,
        rng: Rng,
        workspace: Workspace,
    ) -> Candidate:
        """A large move: the blocks of some hatches are planned again, or those of all."""
        runs, aim = self.runs, wish(self.compass.least_handling(parents[0].score))
        parent = min(parents, key=self.compass.lighter_yard(aim).cost)
        settled = 1 - self.compass.unsettled(parent.score)
        is_whole = rng.random() < self.tuning.whole_ship * settled
        covers = self._freed_covers(parent, rng) | is_whole
        aim = replace(aim, hot=runs.parameters.blocks.warm)
        return runs.replan_covers(parent, aim, covers, effort, rng, workspace)

    def tempered(
        self,
        wish: Wish,
        parents: Sequence[Candidate],
        effort: Effort,
        rng: Rng,
        workspace: Workspace,
    ) -> Candidate:
        """This run mends the yard, so at times its parent is the best in all else."""
        aim = wish(self.compass.least_handling(parents[0].score))
        is_rough = rng.random() < self.tuning.unpolished
        parent = min(parents, key=(self.compass.lighter_yard(aim) if is_rough else aim).cost)
        self._load_crossed(parent, _any_of(parents, rng), aim, rng, workspace)
        return workspace.improve(self.runs.tempering(aim, rng), effort)

    def polished(
        self,
        wish: Wish,
        parents: Sequence[Candidate],
        effort: Effort,
        rng: Rng,
        workspace: Workspace,
    ) -> Candidate:
        aim = wish(self.compass.least_handling(parents[0].score))
        parent = min(parents, key=aim.cost)
        workspace.load(parent.genes, seed=seed_of(rng), penalties=parent.penalties)
        return workspace.improve(self.runs.polishing(aim, rng), effort)

    def rehatched(
        self, wish: Wish, parent: Candidate, effort: Effort, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """From a hatch plan of its own."""
        aim = self.runs.overhaul(parent.score, self.runs.parameters.hatches.heat)
        return self.runs.rehatch(parent, wish(aim), effort, rng, workspace)

    def cleaned(
        self, parent: Candidate, effort: Effort, rng: Rng, workspace: Workspace
    ) -> Candidate:
        """The same hatches, with the fewest shifts in the cleanest blocks."""
        tuning = self.runs.tuning
        aim = clean_blocks(self.compass.least_handling(parent.score), self.tuning.cleaning)
        aim = replace(self.runs.tempering(aim, rng), hot=tuning.temper_heats[1])
        workspace.load(parent.genes, seed=seed_of(rng), penalties=parent.penalties)
        return workspace.improve(replace(aim, yard_from=self.tuning.cleaning_yard_from), effort)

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

    def _load_crossed(
        self, parent: Candidate, mate: Candidate, aim: Aim, rng: Rng, workspace: Workspace
    ) -> None:
        """The parent, now and then with some hatches of its mate."""
        problem, tuning, genes = self.problem, self.tuning, parent.genes
        if rng.random() < tuning.crossed:
            covers = rng.random(len(workspace.in_focus)) < tuning.crossed_covers
            genes = cross(problem, genes, mate.genes, covers)
        workspace.load(genes, seed=seed_of(rng), penalties=parent.penalties)
        if genes.cells is not parent.genes.cells:
            workspace.construct(aim, stowing_order(problem, rng))
