"""Help in choosing among a job's plans: their names, and their order by what matters."""

from collections.abc import Callable, Mapping, Sequence

from sqlalchemy.orm import Session

from baywise.api.schemas.plans import PlanName, PlanSummary, RankedPlan, Weights
from baywise.api.views.distinctions import distinctions
from baywise.api.views.trade_offs import costs, trade_off
from baywise.model import Limits, Settings
from baywise.store.db.tables import ChoiceRow, JobRow
from baywise.store.planning import choices, plans
from baywise.store.planning.plans import Figures

Costs = Mapping[str, float]
SOUGHT: dict[PlanName, Callable[[Costs], tuple[float, ...]]] = {
    "recommended": lambda cost: (),
    "fewest_shifts": lambda cost: (cost["voluntary_shifts"] + cost["necessary_shifts"],),
    "least_yard_work": lambda cost: (cost["yard_relocations"],),
    "most_stable": lambda cost: (cost["gm"], cost["heel"], cost["trim"]),
}
"""What each name goes to the least of. A tie goes to the plan that the search ranked higher."""


def limits_of(job: JobRow) -> Limits:
    return Limits.model_validate(job.settings["limits"])


def plan_summaries(session: Session, job: JobRow, leg: int) -> list[PlanSummary]:
    rows = session.scalars(plans.of_job(job.id, leg)).all()
    if not rows:
        return []
    limits = limits_of(job)
    figures = {row.id: plans.figures_of(row) for row in rows}
    searched = {row.id: costs(figures[row.id], limits) for row in rows if row.author is None}
    named = {name: _best(searched, key) for name, key in SOUGHT.items()}
    standing = session.scalars(choices.STANDING.where(ChoiceRow.job_id == job.id))
    chosen = {choice.plan_id for choice in standing}
    first = figures[named["recommended"]]
    apart = distinctions(figures, named["recommended"], Settings.model_validate(job.settings))
    return [
        PlanSummary.of(
            row,
            **dict(figures[row.id]),
            names=[name for name, plan_id in named.items() if plan_id == row.id],
            chosen=row.id in chosen,
            sets_apart=apart[row.id],
            against_recommended=(
                None if figures[row.id] is first else trade_off(figures[row.id], first, limits)
            ),
        )
        for row in rows
    ]


def ranking(figures: Mapping[int, Figures], limits: Limits, weights: Weights) -> list[RankedPlan]:
    all_costs = {plan_id: costs(found, limits) for plan_id, found in figures.items()}
    total = sum(weight for _, weight in weights) or 1
    scores = dict.fromkeys(figures, 0.0)
    for measure, weight in weights:
        shares = _scaled([cost.get(measure) for cost in all_costs.values()])
        for plan_id, share in zip(figures, shares, strict=True):
            scores[plan_id] += share * weight / total
    order = sorted(figures, key=lambda plan_id: (*_faults(all_costs[plan_id]), scores[plan_id]))
    return [RankedPlan(plan_id=plan_id, score=round(scores[plan_id], 4)) for plan_id in order]


def _faults(cost: Costs) -> tuple[float, float]:
    return cost["violations"], cost["left_behind"]


def _best(searched: Mapping[int, Costs], key: Callable[[Costs], tuple[float, ...]]) -> int:
    return min(searched, key=lambda plan_id: (*_faults(searched[plan_id]), *key(searched[plan_id])))


def _scaled(values: Sequence[float | None]) -> list[float]:
    """A plan that was stored without a measure is neither good nor bad at it."""
    known = [value for value in values if value is not None]
    least, most = min(known, default=0), max(known, default=0)
    if most == least:
        return [0] * len(values)
    return [0.5 if value is None else (value - least) / (most - least) for value in values]
