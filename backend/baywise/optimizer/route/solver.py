"""From the calls of a voyage to a plan for each."""

from collections.abc import Callable, Sequence

from baywise.errors import InputError
from baywise.model import Call, Limits, Settings
from baywise.optimizer import warm_up
from baywise.optimizer.blocks.ahead.lookahead import KERNELS
from baywise.optimizer.blocks.ahead.parameters import RouteTuning
from baywise.optimizer.reporting import Observer, Reporter
from baywise.optimizer.route.passes import Passes
from baywise.optimizer.route.passes import PlannedCall as PlannedCall
from baywise.optimizer.route.timetable import Timetable
from baywise.optimizer.solver import prepare_kernels
from baywise.rules.route import require_one_voyage

FIRST_ROUTE_SHARE = 0.12
"""Of the first pass, for the route plan that it begins with."""
CALLS_SHARE = 0.6
"""Of a later pass, for its calls, unless they only have to follow the route plan."""
MARGIN = 1.15
"""A pass may take this many times what the calls of the first took."""


def solve_voyage(
    calls: Sequence[Call],
    settings: Settings | None = None,
    *,
    limits: Sequence[Limits] | None = None,
    observers: Sequence[Observer] = (),
    stop: Callable[[], bool] | None = None,
    look_ahead: bool = True,
) -> list[PlannedCall]:
    """One plan for each call, replayed by the rules. Each call arrives as the one before departs.

    The time limit is for all the calls together. `limits` gives each call its own. Time that
    the first pass leaves goes to further ones, and the best is returned. After `stop` in the first
    pass, the call in hand is finished with its best plan so far, and the rest get none.
    Without `look_ahead` each call is planned for itself, which shows what looking ahead gains.
    """
    settings = settings or Settings()
    if settings.start or settings.algorithm != "default":
        raise InputError("a voyage is planned from nothing, by the default algorithm")
    require_one_voyage(calls)
    each = [settings.replace(limits=own) for own in limits or [settings.limits] * len(calls)]
    reporter = Reporter(observers)
    prepare_kernels((*warm_up.SHARED, *KERNELS), reporter)
    timetable = Timetable(calls, settings, reporter, stop)
    passes = Passes(calls, each, timetable, RouteTuning() if look_ahead else None)
    seconds = timetable.first_pass_s()
    best = passes.run(seconds, FIRST_ROUTE_SHARE * seconds)
    needed_s = MARGIN * best.calls_s
    while not (settings.generations or timetable.stopped) and timetable.left_s > needed_s:
        left_s = timetable.left_s
        calls_s = needed_s if best.is_exact else max(needed_s, CALLS_SHARE * left_s)
        again = passes.run(left_s, left_s - calls_s, best.sketch)
        if len(again.planned) == len(calls) and again.rank < best.rank:
            best = again
    return best.planned
