"""The search loop that every algorithm shares."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from baywise.optimizer.archive import Archive
from baywise.optimizer.budget import Budget
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.encoding import Problem
from baywise.optimizer.threads import Threads


class Search(NamedTuple):
    """What an algorithm works with. All of its randomness comes from `rng`."""

    problem: Problem
    budget: Budget
    threads: Threads
    archive: Archive
    rng: np.random.Generator


class Algorithm(Protocol):
    def first(self) -> Iterator[list[Candidate]]:
        """The first population, in batches, so that a slow start has something to show."""

    def offspring(self, population: Sequence[Candidate]) -> list[Candidate]: ...

    def survivors(self, candidates: Sequence[Candidate]) -> list[Candidate]: ...


def evolve(algorithm: Algorithm, search: Search, tick: Callable[[], None]) -> None:
    """Leaves the best plans in the search's archive."""
    population: list[Candidate] = []
    for batch in algorithm.first():
        population += batch
        search.archive.add(batch)
        tick()
    while not search.budget.is_spent():
        children = algorithm.offspring(population)
        search.archive.add(children)
        population = algorithm.survivors([*population, *children])
        search.budget.generation += 1
        tick()
