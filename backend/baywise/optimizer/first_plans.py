"""Plans built from nothing."""

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.candidate import Genes
from baywise.optimizer.encoding import Problem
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


def seed_of(rng: np.random.Generator) -> int:
    """For the kernels' own generator."""
    return int(rng.integers(2**63))
