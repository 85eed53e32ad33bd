"""Share a voyage's time among its calls, and report how far it has come."""

import math
import time
from collections.abc import Callable, Sequence

from baywise.model import Call, Settings
from baywise.optimizer.budget import Budget
from baywise.optimizer.loop import Search
from baywise.optimizer.reporting import INTERVAL_S, Reporter

OVERHEAD_BOXES = 60
"""What a call with nothing to load still takes, for its restows and its balance."""
LEAST_S = 0.2
SEARCH_SHARE = 0.88
"""The rest of a call's time goes to levelling its plan and replaying it."""
FRONT_SHARE = 0.3
"""Of its time limit, the engine keeps up to this much for a front, which a voyage does not need."""


class _CallBudget(Budget):
    """The engine sizes its runs by the time limit, and ends them when no time is left."""

    def __init__(self, settings: Settings, seconds: float, stop: Callable[[], bool] | None) -> None:
        super().__init__(settings, stop)
        self.seconds = math.inf if self.generations else seconds
        self.time_limit_s = self.seconds / (1 - FRONT_SHARE)

    @property
    def left_s(self) -> float:
        return self.seconds - self.elapsed_s


class Timetable:
    def __init__(
        self,
        calls: Sequence[Call],
        settings: Settings,
        reporter: Reporter,
        stop: Callable[[], bool] | None,
    ) -> None:
        self._calls, self._settings, self._reporter, self._stop = calls, settings, reporter, stop
        self._sizes = [len(call.to_load) + OVERHEAD_BOXES for call in calls]
        self._index = self._earlier_tries = 0
        self._search: Search | None = None
        self._began, self._reported = time.monotonic(), -math.inf

    @property
    def stopped(self) -> bool:
        return bool(self._stop and self._stop())

    def begin(self, index: int) -> Budget:
        """A call gets its share of the time that is left, so an overrun is made up later."""
        self._index = index
        left_s = self._settings.time_limit_s - (time.monotonic() - self._began)
        seconds = left_s * self._sizes[index] / sum(self._sizes[index:])
        return _CallBudget(self._settings, max(LEAST_S, SEARCH_SHARE * seconds), self._stop)

    def watch(self, search: Search) -> None:
        self._earlier_tries += self._search.threads.tries if self._search else 0
        self._search, self._reported = search, -math.inf
        self.tick()

    def tick(self) -> None:
        if (search := self._search) is None:
            return
        search.budget.poll()
        if time.monotonic() - self._reported < INTERVAL_S:
            return
        self._reported, index = time.monotonic(), self._index
        within = min(1.0, search.budget.fraction / (1 - FRONT_SHARE))
        progress = self._reporter.progress(search).replace(
            message=f"call {index + 1} of {len(self._calls)}, {self._calls[index].ports[0]}",
            fraction=(sum(self._sizes[:index]) + within * self._sizes[index]) / sum(self._sizes),
            elapsed_s=self._reported - self._began,
            moves_tried=self._earlier_tries + search.threads.tries,
            leg=index,
        )
        self._reporter.send(progress)
