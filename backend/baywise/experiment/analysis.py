"""The indicators of each run, against all that was found for its case."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations
from statistics import fmean
from typing import NamedTuple

import numpy as np

from baywise.experiment import indicators
from baywise.experiment.design import Variant
from baywise.experiment.runs import FrontKind, Outcome
from baywise.optimizer.candidate import Floats


class RunRow(NamedTuple):
    """A run whose plans do not count has no IGD and no spread."""

    case: str
    algorithm: str
    seed: int
    igd: float | None
    spread: float | None
    hypervolume: float
    plans: int
    generations: int
    evaluations: int
    cpu_s: float


class CoverageRow(NamedTuple):
    """The mean over the seeds of the share of `covered`'s plans that `algorithm` covers."""

    case: str
    algorithm: str
    covered: str
    coverage: float


class SummaryRow(NamedTuple):
    """Means over the runs."""

    algorithm: str
    igd: float | None
    spread: float | None
    hypervolume: float
    cases_with_best_igd: int
    failed_runs: int
    evaluations: int
    cpu_s: float


@dataclass(frozen=True)
class CaseResult:
    name: str
    runs: list[RunRow]
    coverages: list[CoverageRow]
    fronts: dict[str, Floats]
    """For each algorithm, what its runs found together, normalised."""

    def mean_igd(self) -> dict[str, float | None]:
        return {
            label: mean(row.igd for row in self.runs if row.algorithm == label)
            for label in self.fronts
        }


def mean(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return fmean(known) if known else None


def _counted_fronts(outcomes: Sequence[Outcome], kind: FrontKind) -> list[Floats]:
    """Plans count only if they are seaworthy and load as much as any run's do."""
    fewest = min((each.left_behind for each in outcomes if each.seaworthy), default=0)
    fronts = (o.fronts[kind] if o.seaworthy and o.left_behind == fewest else () for o in outcomes)
    return indicators.normalised([np.array(front, float).reshape(-1, 6) for front in fronts])


def analyse(
    outcomes: Sequence[Outcome], labels: Mapping[Variant, str], kind: FrontKind
) -> CaseResult:
    """Of one case, on which every variant ran with the same seeds."""
    name, fronts = outcomes[0].case, _counted_fronts(outcomes, kind)
    best_known, runs = indicators.merged(fronts), []
    by_label: dict[str, list[Floats]] = defaultdict(list)
    for outcome, front in zip(outcomes, fronts, strict=True):
        by_label[labels[outcome.variant]].append(front)
        runs.append(
            RunRow(
                name,
                labels[outcome.variant],
                outcome.seed,
                indicators.igd(front, best_known) if len(front) else None,
                indicators.spread(front) if len(front) else None,
                indicators.hypervolume(front),
                len(front),
                outcome.generations,
                outcome.evaluations,
                outcome.cpu_s,
            )
        )
    coverages = []
    for one, other in permutations(by_label, 2):
        pairs = zip(by_label[one], by_label[other], strict=True)
        if shares := [indicators.coverage(a, b) for a, b in pairs if len(b)]:
            coverages.append(CoverageRow(name, one, other, fmean(shares)))
    together = {label: indicators.merged(found) for label, found in by_label.items()}
    return CaseResult(name, runs, coverages, together)


def summarise(results: Sequence[CaseResult]) -> list[SummaryRow]:
    winners = []
    for result in results:
        known = {label: igd for label, igd in result.mean_igd().items() if igd is not None}
        winners += [label for label, igd in known.items() if igd == min(known.values())]
    summary = []
    for label in results[0].fronts:
        rows = [row for result in results for row in result.runs if row.algorithm == label]
        summary.append(
            SummaryRow(
                label,
                mean(row.igd for row in rows),
                mean(row.spread for row in rows),
                fmean(row.hypervolume for row in rows),
                winners.count(label),
                sum(not row.plans for row in rows),
                round(fmean(row.evaluations for row in rows)),
                fmean(row.cpu_s for row in rows),
            )
        )
    return summary
