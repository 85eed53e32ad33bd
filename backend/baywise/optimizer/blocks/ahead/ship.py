"""The ship as a route plan sees it: stacks that take so many cells, in groups and hatches."""

import numpy as np

from baywise.optimizer.blocks.ahead.cargo import Flows, Ints
from baywise.optimizer.blocks.room import Room
from baywise.optimizer.blocks.tiers import lashed_tiers
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import EMPTY
from baywise.optimizer.sea import Afloat
from baywise.rules.deck.heights import height_caps

TINY = 40
"""A ship with no more stacks than this is planned stack by stack."""
PART_TIER = 0.25
"""What is lost of a stack's height, as the boxes' heights never quite add up to it."""
HOLD_WEIGHT, DECK_WEIGHT = 1.0, 0.65
"""Of the mean: what a cell weighs in a weak hold stack, and on deck, where the light ones go."""
BROKEN_STOWAGE = 1.03
"""The fullest leg needs this many times its cells, or the estimates give way to the steel."""


class Stacks:
    """Its arrays are in the route plan's order of stacks, and `index` leads to the vessel's."""

    def __init__(self, problem: Problem, flows: Flows, afloat: Afloat, most_cells: int) -> None:
        specs = problem.stack_specs
        self.index = np.lexsort((specs["tcg_m"], specs["on_deck"], specs["cover"]))
        self.specs = specs = specs[self.index]
        section = 2 * specs["cover"] + specs["on_deck"]
        starts = (np.diff(section, prepend=-1) != 0) | (len(specs) <= TINY)
        self.group, self.group_starts = starts.cumsum() - 1, np.flatnonzero(starts)
        room = Room(problem, np.full_like(problem.starting_cells, EMPTY), self.index)
        self.cells = _usable_cells(room, flows, afloat, most_cells)
        self.plugs = room.plugs()[0]
        stacks = [problem.call.vessel.stacks[index] for index in self.index]
        takes_45 = np.array([bool(stack.tiers_45) for stack in stacks])
        self.takes_deck_only = specs["on_deck"] & (takes_45 | ~takes_45.any())


def _usable_cells(room: Room, flows: Flows, afloat: Afloat, most_cells: int) -> Ints:
    problem, specs = room.problem, room.specs
    loaded = flows.cells.sum(axis=(0, 2))
    cell_t = max(1.0, loaded @ flows.cell_t / max(1, loaded.sum()))
    weight_t = cell_t * np.where(specs["on_deck"], DECK_WEIGHT, HOLD_WEIGHT)
    caps = height_caps(problem.call, problem.limits, afloat.displacement_t, afloat.trim_m)
    by_height = specs["max_height_m"] / flows.height_m - PART_TIER * bool(flows.spread_t)
    by_weight = np.maximum(room.whole_t, room.columns_t) / weight_t
    hard = np.minimum.reduce([room.teu / room.columns, by_height, by_weight])
    lashed = lashed_tiers(room, afloat, np.array([DECK_WEIGHT * cell_t]))[:, 0]
    prudent = np.minimum.reduce(
        [hard, lashed, np.floor(caps.prudent_m[room.stacks] / flows.height_m)]
    )
    hard, prudent = (each.clip(0) * room.columns / 2 for each in (hard, prudent))
    lacking = BROKEN_STOWAGE * most_cells - prudent.sum()
    cells = prudent + (hard - prudent) * np.clip(lacking / max((hard - prudent).sum(), 1), 0, 1)
    return np.asarray(np.diff((cells.cumsum() + 1e-6).round(), prepend=0), np.int64)
