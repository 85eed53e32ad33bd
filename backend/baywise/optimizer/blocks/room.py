"""What is left of each stack once the boxes that may move are out of it."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.blocks.classes import Classes
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import ANY, EMPTY, FAR
from baywise.rules.standing import standing

Cells = NDArray[np.int32]
PART_TIER = 0.15
"""Boxes of a class differ in height, so this much of a tier may be won by picking them."""
ROUGH_TEU = 1.3
"""A stack has about this many times more open cells than its limits let it fill."""


def settled_cells(problem: Problem, cells: Cells, in_focus: NDArray[np.bool_]) -> Cells:
    """Each stack up to its highest box that stays as it arrived or cannot move."""
    specs, levels = problem.stack_specs, cells.shape[1]
    is_box = cells >= 0
    intact = np.logical_and.accumulate(cells == specs["arrival"][:, :levels], axis=1)
    stays = is_box & (intact | ~np.append(problem.box_records["movable"], False)[cells])
    stays[~in_focus[specs["cover"]]] = True
    kept = np.logical_or.accumulate(stays.any(axis=2)[:, ::-1], axis=1)[:, ::-1]
    return np.where(kept[:, :, None], cells, np.int32(EMPTY))


class Room:
    """Each array is by the stacks that are given."""

    def __init__(self, problem: Problem, settled: Cells, stacks: NDArray[np.intp]) -> None:
        self.problem, self.stacks = problem, stacks
        self.specs = specs = problem.stack_specs[stacks]
        self.cells = cells = settled[stacks]
        levels, of_cells = np.arange(settled.shape[1]), self.of_cells
        self.count = ((cells >= 0).any(axis=2) * (levels + 1)).max(axis=1)
        weight_t, is_twenty = of_cells("weight_t", 0), of_cells("twenty", 0)
        self.height_m = of_cells("height_m", 0).sum(axis=1).max(axis=1)
        self.earliest_port = of_cells("port", FAR).min(axis=(1, 2)).astype(int)
        self.has_forties = ((cells >= 0) > is_twenty).any(axis=(1, 2))
        self.columns = np.where(specs["paired"], 2, 1)
        self.whole_t = specs["max_weight_40_t"] - weight_t.sum(axis=(1, 2)) / 2
        borne_t = (weight_t * (1 + is_twenty) / 2).sum(axis=(1, 2))
        self.columns_t = self.columns * specs["max_weight_20_t"] - borne_t
        top = np.arange(len(stacks)), np.maximum(self.count - 1, 0)
        on_floor = np.where(self.count, 0, np.inf)
        self.under_20_t = weight_t[top].max(axis=1) + on_floor
        self.under_40_t = (weight_t * (1 + is_twenty) / 2)[top].sum(axis=1) + on_floor
        above = (levels >= self.count[:, None]) & (levels < specs["levels"][:, None])
        closed = specs["fixed"][:, levels] != ANY
        shut = closed & (above & (levels >= specs["step_levels"][:, None]))[:, :, None]
        self.open = above[:, :, None] & ~closed & ~np.logical_or.accumulate(shut, axis=1)
        self.open[~specs["paired"], :, 1] = False
        self.open[of_cells("bears_load", 1)[top].min(axis=1) == 0] = False
        # Cells that every box should keep out of, such as guessed ones, are for the annealer.
        if len(problem.standing_prices):
            self.open &= problem.standing_prices[:, stacks].min(axis=0) == 0
        self.teu = self.open.sum(axis=(1, 2))

    def of_cells(self, name: str, otherwise: float) -> Floats:
        """By stack, level and half: a field of the box that stays there."""
        return np.append(self.problem.box_records[name], otherwise)[self.cells].astype(float)

    def boxes(self, classes: Classes, cap_m: Floats, lashed_tiers: Floats) -> Floats:
        """By stack and class: how many it would take of that class alone, weight limits aside."""
        specs = self.specs
        free_m = np.minimum(specs["max_height_m"], cap_m) - self.height_m
        tiers = np.floor(free_m[:, None] / classes.height_m + PART_TIER)
        tiers = np.minimum(tiers, (self.teu / self.columns)[:, None])
        tiers = np.minimum(tiers, lashed_tiers).clip(0)
        each = np.where(classes.twenty, (self.columns * ~self.has_forties)[:, None], 1)
        under_t = np.where(classes.twenty, self.under_20_t[:, None], self.under_40_t[:, None])
        is_borne = classes.weight_t <= under_t + specs["tolerance_t"][:, None]
        return np.asarray(tiers * each * is_borne * (self.allowed_teu(classes) > 0))

    def allowed_teu(self, classes: Classes) -> Floats:
        """By stack and class: the open cells that the table of standing allows."""
        kinds, of_class = np.unique(classes.kind, return_inverse=True)
        allowed = standing(self.problem.call).allowed[np.ix_(kinds, self.stacks)]
        return np.asarray((allowed & self.open).sum(axis=(2, 3)).T[:, of_class], float)

    def prices(self, classes: Classes) -> Floats:
        """By stack and class: the mean price of its open cells, by standing and the calls ahead."""
        kinds, of_class = np.unique(classes.kind, return_inverse=True)
        prices = self.problem.standing_prices[np.ix_(kinds, self.stacks)]
        total = (prices * self.open).sum(axis=(2, 3)) / np.maximum(self.teu, 1)
        spared = self.specs["port_teu"][:, classes.port] / np.maximum(self.teu, 1)[:, None]
        ahead = self.specs["port_prices"][:, classes.port] * (1 - ROUGH_TEU * spared).clip(0)
        return np.asarray(total.T[:, of_class] + ahead, float)

    def plugs(self) -> tuple[Floats, Floats]:
        """The open cells with a plug, and the plugs in them."""
        plugs = self.specs["plugs"][:, : self.open.shape[1]] * self.open.any(axis=2)
        return (plugs > 0).sum(axis=1), plugs.sum(axis=1)
