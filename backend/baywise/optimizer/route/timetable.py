"""Share a voyage's time among its passes and its calls, and report how far it has come."""

import math
import time
from collections.abc import Callable, Sequence

from baywise.model import Call, Settings
from baywise.optimizer.budget import Budget
from baywise.optimizer.loop import Search
from baywise.optimizer.reporting import INTERVAL_S, Reporter

OVERHEAD_BOXES = 20
"""What a call with nothing to load still takes, for its restows and its balance."""
LEAST_S = 0.02
SEARCH_SHARE = 0.92
"""The rest of a call's time goes to setting it up and replaying its plan."""
BOX_S, BOXES_S = 2e-3, 6e-6
"""A first pass needs no more for each box of a call, and for the square of its boxes."""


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
        self._index = self._earlier_tries = self._passes = 0
        self._search: Search | None = None
        self._began, self._reported = time.monotonic(), -math.inf
        self._pass_ends_s = math.inf

    @property
    def stopped(self) -> bool:
        return bool(self._stop and self._stop())

    @property
    def elapsed_s(self) -> float:
        return time.monotonic() - self._began

    @property
    def left_s(self) -> float:
        return self._settings.time_limit_s - self.elapsed_s

    def first_pass_s(self) -> float:
        """All the time, unless half of it is plenty."""
        ample_s = sum(size * (BOX_S + BOXES_S * size) for size in self._sizes)
        return ample_s if 2 * ample_s < self.left_s else self.left_s

    def begin_pass(self, seconds: float) -> None:
        self._passes += 1
        self._pass_ends_s = self.elapsed_s + seconds

    def call_s(self, index: int) -> float:
        """A call gets its share of what is left of the pass, so an overrun is made up later."""
        share = self._sizes[index] / sum(self._sizes[index:])
        return max(LEAST_S, SEARCH_SHARE * share * (self._pass_ends_s - self.elapsed_s))

    def budget(self, index: int) -> Budget:
        return Budget(self._settings.replace(time_limit_s=self.call_s(index)), self._stop)

    def watch(self, search: Search, index: int) -> None:
        self._earlier_tries += self._search.threads.tries if self._search else 0
        self._search, self._index, self._reported = search, index, -math.inf
        self.tick()

    def tick(self) -> None:
        if (search := self._search) is None:
            return
        search.budget.poll()
        if time.monotonic() - self._reported < INTERVAL_S:
            return
        self._reported, index, sizes = time.monotonic(), self._index, self._sizes
        by_calls = (sum(sizes[:index]) + search.budget.fraction * sizes[index]) / sum(sizes)
        by_clock = min(1.0, self.elapsed_s / self._settings.time_limit_s)
        again = f", pass {self._passes}" if self._passes > 1 else ""
        progress = self._reporter.progress(search).replace(
            message=f"call {index + 1} of {len(sizes)}, {self._calls[index].ports[0]}{again}",
            fraction=by_calls if self._settings.generations else by_clock,
            elapsed_s=self.elapsed_s,
            moves_tried=self._earlier_tries + search.threads.tries,
            leg=index,
        )
        self._reporter.send(progress)
