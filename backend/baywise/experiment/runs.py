"""One search, and what is kept of it."""

import time
from collections.abc import Callable, Iterator, Sequence
from typing import Literal

import moocore
import numpy as np

from baywise.experiment.design import Variant
from baywise.model import Call, Value
from baywise.optimizer import paper, warm_up
from baywise.optimizer.archive import Archive
from baywise.optimizer.budget import Budget
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.encoding import Problem
from baywise.optimizer.engine import Engine
from baywise.optimizer.loop import Algorithm, Search, evolve
from baywise.optimizer.threads import Threads

FrontKind = Literal["archive", "population", "short-list"]
Point = tuple[float, float, float, float, float, float]
"""The six objectives, each turned so that less is better."""


class Outcome(Value):
    format_version: Literal[1] = 1
    case: str
    variant: Variant
    seed: int
    generations: int
    evaluations: int
    """For the default engine, moves tried."""
    cpu_s: float
    seaworthy: bool
    left_behind: int
    fronts: dict[FrontKind, tuple[Point, ...]]


class _Watched:
    """An algorithm whose latest population can be seen."""

    def __init__(self, algorithm: Algorithm) -> None:
        self._algorithm = algorithm
        self.population: list[Candidate] = []

    def first(self) -> Iterator[list[Candidate]]:
        for batch in self._algorithm.first():
            self.population += batch
            yield batch

    def offspring(self, population: Sequence[Candidate]) -> list[Candidate]:
        return self._algorithm.offspring(population)

    def survivors(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        self.population = self._algorithm.survivors(candidates)
        return self.population


def _front(candidates: Sequence[Candidate]) -> list[list[float]]:
    best = min(candidate.standing for candidate in candidates)
    points = np.array([c.objectives for c in candidates if c.standing == best]).round(6)
    return list(points[moocore.is_nondominated(points)].tolist())


def kernels_for(variants: Sequence[Variant]) -> Sequence[warm_up.Signature]:
    return warm_up.SHARED if all(v.algorithm == "default" for v in variants) else paper.KERNELS


def run(
    call: Call, variant: Variant, seed: int, *, free_order: bool, stop: Callable[[], bool]
) -> Outcome | None:
    """None if it was stopped, as a run that was cut short must not be compared."""
    settings, began_s = variant.settings(seed, free_order), time.process_time()
    problem, archive = Problem(call, settings), Archive(settings)
    budget = Budget(settings, stop)
    with Threads(problem, budget.stopped, budget.poll) as threads:
        search = Search(problem, budget, threads, archive, np.random.default_rng(seed))
        is_default = variant.algorithm == "default"
        algorithm = _Watched(
            Engine(search) if is_default else paper.PaperAlgorithm(search, variant.parameters)
        )
        evolve(algorithm, search, budget.poll)
        if budget.stopped.is_set():
            return None
    best = archive.members[0].standing
    return Outcome(
        case=call.name,
        variant=variant,
        seed=seed,
        generations=budget.generation,
        evaluations=threads.tries,
        cpu_s=round(time.process_time() - began_s, 3),
        seaworthy=not best.violation,
        left_behind=archive.members[0].score.left_behind,
        fronts={
            "archive": _front(archive.members),
            "population": _front(algorithm.population),
            "short-list": _front(archive.short_list(settings.max_plans)),
        },
    )
