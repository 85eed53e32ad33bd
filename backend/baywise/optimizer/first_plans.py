"""Plans built from nothing."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.candidate import Genes
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import NONE
from baywise.optimizer.kernels.yard import LAST_KEY

SHUFFLE = 0.01
"""Boxes whose weights differ by less than this share come in random order."""


def starting_genes(problem: Problem, rng: np.random.Generator) -> Genes:
    """The ship as the search finds it. Boxes high in the yard would like to be loaded early."""
    call, keys = problem.call, np.zeros(len(problem.boxes))
    for box_id, (bay, _, tier) in call.yard.positions.items():
        if box_id in problem.index_of:
            height = (tier + rng.uniform(SHUFFLE, 1 - SHUFFLE)) / call.yard.bays[bay].max_tiers
            keys[problem.index_of[box_id]] = LAST_KEY * (1 - height)
    tanks_t = problem.arrival_tanks_t.copy()
    if problem.settings.start and problem.may_ballast:
        for index, tank in enumerate(call.vessel.tanks):
            weight_t = problem.settings.start.ballast_t.get(tank.name, tanks_t[index])
            tanks_t[index] = min(weight_t, tank.capacity_t) if tank.ballast else tanks_t[index]
    return Genes(problem.starting_cells, keys, tanks_t)


def stowing_order(
    problem: Problem, rng: np.random.Generator, sections: NDArray[np.int32] | None = None
) -> NDArray[np.int32]:
    """The hardest first: 30s and 20s need a floor, reefers a plug. Then far ports, then heavy.

    With the sections of a block plan, like boxes go section by section.
    """
    boxes = problem.box_records
    weight_t = boxes["weight_t"] * rng.uniform(1 - SHUFFLE, 1 + SHUFFLE, len(boxes))
    by_section = () if sections is None else (sections,)
    keys = -weight_t, *by_section, -boxes["port"], ~boxes["reefer"], ~boxes["twenty"]
    last = boxes["overhang"], ~boxes["bears_load"]
    return np.lexsort((*keys, ~boxes["thirty"], *last)).astype(np.int32)


def plain_boxes_ashore(problem: Problem, cells: NDArray[np.int32]) -> NDArray[np.bool_]:
    """By box. Their rules end at their own stack, so they may be put in before they are checked."""
    boxes = problem.box_records
    waits: NDArray[np.bool_] = boxes["movable"] & boxes["bears_load"] & (boxes["hazard"] == NONE)
    waits &= ~boxes["overhang"] & ~boxes["thirty"]
    waits[cells[cells >= 0]] = False
    return waits


def in_cells(problem: Problem, members: NDArray[np.intp]) -> NDArray[np.intp]:
    """Boxes of one length, by cell and half: dry before reefers, heavy first. An odd 20 is left."""
    boxes = problem.box_records[members]
    members = members[np.lexsort((-boxes["weight_t"], boxes["reefer"]))]
    halves = members[: len(members) // 2 * 2] if boxes["twenty"].any() else members.repeat(2)
    return halves.reshape(-1, 2)


def seed_of(rng: np.random.Generator) -> int:
    """For the kernels' own generator."""
    return int(rng.integers(2**63))
