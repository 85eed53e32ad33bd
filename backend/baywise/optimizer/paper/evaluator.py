"""One thread's means of turning gene arrays into evaluated candidates."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import get_args

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer import warm_up
from baywise.optimizer.candidate import Candidate, Floats, Genes
from baywise.optimizer.kernels.records import SCORE
from baywise.optimizer.paper.kernels.develop import develop
from baywise.optimizer.paper.kernels.layout import GENE, NOWHERE, WORK
from baywise.optimizer.paper.kernels.pmx import pmx
from baywise.optimizer.paper.parameters import Family, Parameters
from baywise.optimizer.workspace import Workspace

Triplets = NDArray[np.void]
"""An array of `GENE`: each box with its bay and row, in the order of loading."""

_WORK, _GENES = np.zeros(0, WORK), np.zeros(0, GENE)
KERNELS: Sequence[warm_up.Signature] = (
    *warm_up.SHARED,
    (develop, (warm_up.PROBLEM, warm_up.STATE, _WORK, np.zeros(0, SCORE), False, 0)),
    (pmx, (_WORK, _GENES, _GENES, 0, 0)),
)


@dataclass(frozen=True, eq=False)
class Chromosome(Genes):
    triplets: Triplets = field(kw_only=True)


def triplets_of(candidate: Candidate) -> Triplets:
    assert isinstance(candidate.genes, Chromosome)
    return candidate.genes.triplets


class Evaluator:
    """`take` or `cross` makes a chromosome the current one, and `finish` evaluates it."""

    def __init__(self, workspace: Workspace, parameters: Parameters) -> None:
        self._workspace, problem = workspace, workspace.problem
        self._boxed, self._score = np.zeros(1, WORK), np.zeros(1, SCORE)
        self._work = w = self._boxed[0]
        self._current, self._genes = w["current"], w["current"]["genes"]
        self._iterations = parameters.iterations
        cells, boxes = problem.starting_cells, problem.box_records
        self._start = Genes(cells, np.zeros(len(boxes)), problem.arrival_tanks_t)
        w["family_count"] = count = len(parameters.operators)
        w["families"][:count] = [get_args(Family).index(name) for name in parameters.operators]
        w["pair_up"] = problem.limits.pair_twenties or not boxes["twenty"].all()
        floors = [level for stack in problem.call.vessel.stacks for level in stack.floor_levels]
        w["floors"][: len(floors)] = floors
        w["base"][: cells.shape[0], : cells.shape[1]] = cells
        stack, level, half = np.nonzero(cells >= 0)
        w["base_column"][: len(boxes)] = NOWHERE
        w["base_column"][cells[stack, level, half]] = 2 * stack + half
        w["base_level"][cells[stack, level, half]] = level

    def take(self, triplets: Triplets) -> None:
        self._current["count"] = len(triplets)
        self._genes[: len(triplets)] = triplets

    def cross(self, own: Triplets, other: Triplets, first: int, last: int) -> None:
        pmx(self._boxed, own, other, first, last)

    def finish(self, seed: int, *, mutate: bool = False, along: Floats | None = None) -> Candidate:
        """Repair it, and perhaps mutate it or search locally along some weights."""
        workspace, iterations = self._workspace, 0 if along is None else self._iterations
        workspace.load(self._start, seed=seed)
        if along is not None:
            self._work["weights"] = along[:6]
        develop(
            workspace.problem.boxed, workspace.boxed, self._boxed, self._score, mutate, iterations
        )
        workspace.tries += iterations or 1
        candidate = workspace.candidate()
        triplets = self._genes[: self._current["count"]].copy()
        return replace(candidate, genes=Chromosome(**vars(candidate.genes), triplets=triplets))
