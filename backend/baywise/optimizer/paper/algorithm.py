"""Algorithms 1 and 2 of the paper, for any scheme of selection, with or without local search."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from baywise.errors import InputError
from baywise.optimizer import selection
from baywise.optimizer.candidate import Candidate, Floats
from baywise.optimizer.loop import Search
from baywise.optimizer.paper.evaluator import Evaluator, Triplets, triplets_of
from baywise.optimizer.paper.kernels.layout import GENE, UNPLACED
from baywise.optimizer.paper.parameters import Parameters
from baywise.optimizer.paper.retrieval import boxes_to_load, retrieval_order
from baywise.optimizer.paper.schemes import SCHEMES, objectives_of, spans, tournaments
from baywise.optimizer.workspace import Workspace

Job = Callable[[Evaluator, int], Candidate]
"""Given a seed."""

SHARES = 2
"""Of a batch of jobs, for each thread. More would keep the threads waiting on one another."""
DUPLICATE_ROUNDS = 3
TIE_WEIGHT = 1e-4
"""In place of a weight of 0, so that local search gives nothing away for no gain."""
GENES_IN_A_BATCH = 20_000
GENES_RETRIEVED = 600
"""Orders of retrieval differ only in their ties, so the first plans share a few."""


class PaperAlgorithm:
    """The one that the search's settings name, such as nsga3-l."""

    def __init__(self, search: Search, parameters: Parameters | None = None) -> None:
        settings = search.problem.settings
        if settings.start:
            raise InputError(
                f"algorithm {settings.algorithm} builds its plans from nothing, so it cannot "
                "start from a plan or keep locks. Use the default algorithm"
            )
        scheme, local_search = settings.algorithm.split("-")
        self.search, self.parameters = search, parameters or Parameters()
        self._scheme = SCHEMES[scheme](search, self.parameters)
        self._climbers = self.parameters.climbers if local_search == "l" else 0
        self._shared_genes = len(boxes_to_load(search.problem))
        self._evaluators: dict[Workspace, Evaluator] = {}
        self._children: list[Candidate] = []
        search.problem.record["dig_by_port"] = True

    def _run(self, jobs: Sequence[Job]) -> list[Candidate]:
        """Once the budget is spent, jobs are dropped. The first never is."""
        search = self.search
        seeds = search.rng.integers(2**63, size=len(jobs)).tolist()

        def work(share: range, workspace: Workspace) -> list[Candidate]:
            if workspace not in self._evaluators:
                self._evaluators[workspace] = Evaluator(workspace, self.parameters)
            evaluator = self._evaluators[workspace]
            return [
                jobs[n](evaluator, seeds[n]) for n in share if not (n and search.budget.is_spent())
            ]

        size = len(jobs) // (SHARES * search.threads.size) or 1
        every = range(len(jobs))
        shares = (partial(work, every[at : at + size]) for at in every[::size])
        return [candidate for done in search.threads.run(shares) for candidate in done]

    def first(self) -> Iterator[list[Candidate]]:
        size, genes = self.parameters.population, self._shared_genes + 1
        orders = [
            self._retrieved(n % 2 == 0) for n in range(min(size, GENES_RETRIEVED // genes + 2))
        ]
        jobs = [partial(_repair, orders[n % len(orders)]) for n in range(size)]
        batch = max(2, GENES_IN_A_BATCH // genes)
        for at in range(0, size, batch):
            yield self._run(jobs[at : at + batch])
            if self.search.budget.is_spent():
                break

    def _retrieved(self, from_the_top: bool) -> Triplets:
        order = retrieval_order(self.search.problem, from_the_top, self.search.rng)
        return np.array([(box, UNPLACED) for box in order], GENE)

    def offspring(self, population: Sequence[Candidate]) -> list[Candidate]:
        children = self._run(self._matings(population))
        if self._climbers and not self.search.budget.is_spent():
            children += self._run(self._climbs(population, children))
        self._children = self._without_duplicates(population, children)
        return self._children

    def _matings(self, population: Sequence[Candidate]) -> list[Job]:
        parameters, rng = self.parameters, self.search.rng
        pairs = (parameters.population + 1) // 2
        parents = [triplets_of(population[i]) for i in self._scheme.parents(population, 2 * pairs)]
        cuts = np.sort(rng.integers(self._shared_genes + 1, size=(pairs, 2)))
        cuts[rng.random(pairs) >= parameters.crossover] = 0
        mutated = (rng.random(parameters.population) < parameters.mutation).tolist()
        return [
            partial(_mate, parents[n], parents[n ^ 1], cuts[n // 2].tolist(), mutate)
            for n, mutate in enumerate(mutated)
        ]

    def _climbs(self, population: Sequence[Candidate], children: list[Candidate]) -> list[Job]:
        parameters, rng = self.parameters, self.search.rng
        points = objectives_of([*population, *children])
        vectors = selection.reference_points(points.shape[1], parameters.weight_divisions)
        weights = np.maximum(rng.choice(vectors, self._climbers), TIE_WEIGHT) / spans(points)
        winners = tournaments(children, weights, parameters.tournament, rng)
        return [
            partial(_climb, triplets_of(children[winner]), along)
            for winner, along in zip(winners, weights, strict=True)
        ]

    def _without_duplicates(
        self, population: Sequence[Candidate], children: list[Candidate]
    ) -> list[Candidate]:
        """4.1: a child with the objectives of an earlier plan is mutated until it has its own."""
        seen = set(map(_figures, population))
        distinct: list[Candidate] = []
        for rounds_left in range(DUPLICATE_ROUNDS, -1, -1):
            repeated: list[Candidate] = []
            for child in children:
                (repeated if (figures := _figures(child)) in seen else distinct).append(child)
                seen.add(figures)
            if not (repeated and rounds_left) or self.search.budget.is_spent():
                break
            children = self._run([partial(_mutate, triplets_of(child)) for child in repeated])
        return distinct + repeated

    def survivors(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        parents = list(candidates[: -len(self._children)])
        return self._scheme.survivors(parents, self._children)


def _figures(candidate: Candidate) -> object:
    return candidate.standing, (candidate.objectives.round(7) + 0.0).tobytes()


def _repair(triplets: Triplets, evaluator: Evaluator, seed: int) -> Candidate:
    evaluator.take(triplets)
    return evaluator.finish(seed)


def _mutate(triplets: Triplets, evaluator: Evaluator, seed: int) -> Candidate:
    evaluator.take(triplets)
    return evaluator.finish(seed, mutate=True)


def _climb(triplets: Triplets, weights: Floats, evaluator: Evaluator, seed: int) -> Candidate:
    evaluator.take(triplets)
    return evaluator.finish(seed, along=weights)


def _mate(
    own: Triplets, other: Triplets, cuts: list[int], mutate: bool, evaluator: Evaluator, seed: int
) -> Candidate:
    evaluator.cross(own, other, *cuts)
    return evaluator.finish(seed, mutate=mutate)
