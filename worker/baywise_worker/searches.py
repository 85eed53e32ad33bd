"""The search for each kind of job."""

from collections.abc import Callable, Sequence

from baywise.model import Progress
from baywise.store.db.tables import JobKind, PlanRow
from baywise.store.planning import plans
from baywise.store.queue.jobs import JobInput

Search = Callable[
    [Sequence[JobInput], Callable[[Progress], None], Callable[[], bool]], list[PlanRow]
]
"""From a job's legs, an observer and a stop rule to its plans, the recommended first."""


def plan_call(
    legs: Sequence[JobInput], report: Callable[[Progress], None], stop: Callable[[], bool]
) -> list[PlanRow]:
    # An idle worker starts at once and stays small, and a broken install fails a job with a reason.
    from baywise.optimizer import solve

    call, settings = legs[0].call, legs[0].settings
    found = solve(call, settings, later=legs[0].later, observers=[report], stop=stop)
    return [plans.new_row(plan, call, settings) for plan in found]


def plan_voyage(
    legs: Sequence[JobInput], report: Callable[[Progress], None], stop: Callable[[], bool]
) -> list[PlanRow]:
    from baywise.optimizer.route import solve_voyage

    calls, limits = [leg.call for leg in legs], [leg.settings.limits for leg in legs]
    asked = legs[0].settings
    planned = solve_voyage(
        calls, asked, limits=limits, observers=[report], stop=stop, look_ahead=asked.look_ahead
    )
    return [
        plans.new_row(plan, call, settings, leg=number)
        for number, (call, settings, plan) in enumerate(planned)
    ]


SEARCHES: dict[JobKind, Search] = {"call": plan_call, "voyage": plan_voyage}
