"""Who survives a generation: DEAP's NSGA-III and NSGA-II, after the candidates' standing."""

import threading
from collections.abc import Callable, Sequence
from functools import cache
from itertools import groupby
from typing import Any

import moocore
import numpy as np
from deap import base, tools

from baywise.optimizer.candidate import Candidate, Floats

View = Callable[[Candidate], Floats]
"""What a candidate is judged by. Less is better in each."""

_GLOBAL_RANDOM = threading.Lock()


def _objectives(candidate: Candidate) -> Floats:
    return candidate.objectives


@cache
def _fitness_type(objectives: int) -> Any:
    return type("Fitness", (base.Fitness,), {"weights": (-1.0,) * objectives})


class _Individual:
    def __init__(self, candidate: Candidate, values: Floats) -> None:
        self.candidate = candidate
        self.fitness = _fitness_type(len(values))(tuple(values.tolist()))


@cache
def reference_points(objectives: int, divisions: int, inner_divisions: int = 0) -> Floats:
    """With fewer divisions than objectives no point is interior, unless a layer is added."""
    layers = [tools.uniform_reference_points(objectives, divisions)]
    if inner_divisions:
        layers.append(tools.uniform_reference_points(objectives, inner_divisions, scaling=0.5))
    return np.concatenate(layers)


def _select(
    candidates: Sequence[Candidate],
    count: int,
    choose: Callable[[list[Any], int], list[Any]],
    view: View = _objectives,
) -> list[Candidate]:
    """Whole standings and whole fronts survive. `choose` thins the one that does not fit."""
    distinct: dict[object, Candidate] = {}
    for candidate in candidates:
        distinct.setdefault((candidate.standing, view(candidate).round(7).tobytes()), candidate)
    ranked = sorted(distinct.values(), key=lambda c: c.standing)
    survivors: list[Candidate] = []
    for _, equals in groupby(ranked, key=lambda c: c.standing):
        group, room = list(equals), count - len(survivors)
        if len(group) <= room:
            survivors += group
        elif room:
            points = np.array([view(candidate) for candidate in group])
            fronts = moocore.pareto_rank(points)
            needed = np.flatnonzero(fronts <= np.sort(fronts)[room - 1])
            # DEAP takes the ideal point off twice, so it is handed objectives that start at 0.
            points = (points - points.min(axis=0)) / np.maximum(
                np.ptp(points[needed], axis=0), 1e-9
            )
            individuals = [_Individual(group[index], points[index]) for index in needed]
            survivors += [individual.candidate for individual in choose(individuals, room)]
    return survivors


def nsga3(
    candidates: Sequence[Candidate],
    count: int,
    references: Floats,
    rng: np.random.Generator,
    view: View = _objectives,
) -> list[Candidate]:
    def choose(individuals: list[Any], room: int) -> list[Any]:
        # DEAP draws from numpy's global generator, which is borrowed and put back.
        with _GLOBAL_RANDOM, np.errstate(all="ignore"):
            usual = np.random.get_state()
            np.random.seed(rng.integers(2**32))
            try:
                return list(tools.selNSGA3(individuals, room, references, nd="log"))
            finally:
                np.random.set_state(usual)

    return _select(candidates, count, choose, view)


def nsga2(candidates: Sequence[Candidate], count: int) -> list[Candidate]:
    return _select(candidates, count, lambda group, room: list(tools.selNSGA2(group, room, "log")))
