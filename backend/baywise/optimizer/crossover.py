"""Recombine two stows by whole hatch covers."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.candidate import Genes
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import EMPTY


def cross(problem: Problem, mother: Genes, father: Genes, covers: NDArray[np.bool_]) -> Genes:
    """The mother's stow, with the father's on and under some covers.

    Where that puts a box on board twice, its place in the mother's part goes to a like box that
    was displaced. Failing one, the place is left empty, for the caller to repair.
    """
    region = covers[problem.stack_specs["cover"]]
    cells, keys = mother.cells.copy(), mother.keys.copy()
    incoming = np.setdiff1d(father.cells[region], mother.cells[region])
    displaced = np.setdiff1d(mother.cells[region], father.cells[region])
    incoming, displaced = incoming[incoming >= 0], displaced[displaced >= 0]
    # One entry more than there are boxes, so that EMPTY maps to itself.
    stand_ins = np.append(np.arange(len(keys), dtype=np.int32), np.int32(EMPTY))
    stand_ins[incoming] = EMPTY
    for twice, spare in _like_pairs(problem, incoming, displaced):
        stand_ins[twice], keys[spare] = spare, mother.keys[twice]
    cells[~region] = stand_ins[cells[~region]]
    cells[region] = father.cells[region]
    from_father = cells[region][cells[region] >= 0]
    keys[from_father] = father.keys[from_father]
    return replace(mother, cells=cells, keys=keys)


def _like_pairs(
    problem: Problem, ones: NDArray[np.int32], others: NDArray[np.int32]
) -> list[tuple[int, int]]:
    """Of one port and length, matched from the lightest up."""
    boxes = problem.box_records
    kinds = boxes["port"] * 4 + boxes["twenty"] * 2 + boxes["reefer"]
    ones, others = (
        ids[np.argsort(boxes["weight_t"][ids], kind="stable")] for ids in (ones, others)
    )
    return [
        pair
        for kind in np.intersect1d(kinds[ones], kinds[others])
        for pair in zip(ones[kinds[ones] == kind], others[kinds[others] == kind], strict=False)
    ]
