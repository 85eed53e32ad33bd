"""How NSGA-III, NSGA-II and RWGA choose parents and survivors (Table 8)."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

import moocore
import numpy as np
from numpy.typing import NDArray

from baywise.optimizer import selection
from baywise.optimizer.archive import RESOLUTION
from baywise.optimizer.candidate import Candidate, Floats
from baywise.optimizer.loop import Search
from baywise.optimizer.paper.parameters import Parameters

Indices = NDArray[np.int64]
ELITE_SHARE = 0.1
"""Of RWGA's population. The paper gives no figure."""


def objectives_of(candidates: Sequence[Candidate]) -> Floats:
    return np.array([candidate.objectives for candidate in candidates])


def spans(points: Floats) -> Floats:
    """What each objective is divided by before it is weighted. It is never next to nothing."""
    ranges: Floats = np.maximum(np.ptp(points, axis=0), 2 * RESOLUTION[: points.shape[1]])
    return ranges


def _standings(candidates: Sequence[Candidate]) -> Indices:
    ranks = {s: rank for rank, s in enumerate(sorted({c.standing for c in candidates}))}
    return np.array([ranks[candidate.standing] for candidate in candidates])


def _winners(entrants: Indices, *criteria: NDArray[np.number]) -> Indices:
    """The least of each row of entrants, by the first criterion that differs."""
    return entrants[np.arange(len(entrants)), np.lexsort(criteria[::-1])[:, 0]]


def tournaments(
    candidates: Sequence[Candidate], weights: Floats, size: int, rng: np.random.Generator
) -> Indices:
    """One winner for each row of weights. The entrants are drawn with replacement."""
    entrants = rng.integers(len(candidates), size=(len(weights), size))
    values = (objectives_of(candidates)[entrants] * weights[:, None]).sum(axis=2)
    return _winners(entrants, _standings(candidates)[entrants], values)


def _crowding(points: Floats, fronts: Indices) -> Floats:
    distances = np.zeros(len(points))
    for front in np.unique(fronts):
        members = np.flatnonzero(fronts == front)
        for values in (points[members] / spans(points[members])).T:
            order = np.argsort(values, kind="stable")
            padded = np.concatenate([[-np.inf], values[order], [np.inf]])
            distances[members[order]] += padded[2:] - padded[:-2]
    return distances


class Scheme(ABC):
    def __init__(self, search: Search, parameters: Parameters) -> None:
        self.rng, self.archive, self.parameters = search.rng, search.archive, parameters

    @abstractmethod
    def parents(self, population: Sequence[Candidate], count: int) -> Indices:
        """Each two in a row are mates."""

    @abstractmethod
    def survivors(self, parents: list[Candidate], children: list[Candidate]) -> list[Candidate]: ...


class Nsga3(Scheme):
    def parents(self, population: Sequence[Candidate], count: int) -> Indices:
        """At random, but the better standing wins, as in constrained NSGA-III."""
        entrants = self.rng.integers(len(population), size=(count, 2))
        return _winners(entrants, _standings(population)[entrants])

    def survivors(self, parents: list[Candidate], children: list[Candidate]) -> list[Candidate]:
        objectives, divisions = len(parents[0].objectives), self.parameters.reference_divisions
        references = selection.reference_points(objectives, divisions)
        return selection.nsga3(parents + children, self.parameters.population, references, self.rng)


class Nsga2(Scheme):
    def parents(self, population: Sequence[Candidate], count: int) -> Indices:
        """The crowded binary tournament."""
        points = objectives_of(population)
        fronts = moocore.pareto_rank(points)
        criteria = _standings(population), fronts, -_crowding(points, fronts)
        entrants = self.rng.integers(len(population), size=(count, 2))
        return _winners(entrants, *(criterion[entrants] for criterion in criteria))

    def survivors(self, parents: list[Candidate], children: list[Candidate]) -> list[Candidate]:
        return selection.nsga2(parents + children, self.parameters.population)


class Rwga(Scheme):
    def parents(self, population: Sequence[Candidate], count: int) -> Indices:
        """Each pair is chosen by a weighted sum of its own."""
        points = objectives_of(population)
        weights = self.rng.random((count // 2, points.shape[1])) / spans(points)
        size = self.parameters.tournament
        return tournaments(population, weights.repeat(2, axis=0), size, self.rng)

    def survivors(self, parents: list[Candidate], children: list[Candidate]) -> list[Candidate]:
        """The latest children replace their parents, and a few non-dominated plans join them."""
        size, members = self.parameters.population, self.archive.members
        drawn = self.rng.permutation(len(members))[: max(1, int(ELITE_SHARE * size))]
        return [*(members[index] for index in drawn), *reversed(children)][:size]


SCHEMES: dict[str, type[Scheme]] = {"nsga3": Nsga3, "nsga2": Nsga2, "rwga": Rwga}
