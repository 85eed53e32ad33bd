"""When a search must end, and how much one run of local search may spend."""

import math
import threading
import time
from collections.abc import Callable
from typing import NamedTuple

from baywise.model import Settings


class Effort(NamedTuple):
    """A run ends with whichever is spent first."""

    tries: int
    seconds: float = math.inf

    def part(self, share: float) -> "Effort":
        return Effort(int(self.tries * share), self.seconds * share)


class Budget:
    """With a generation count no clock is consulted, so that a seed repeats its plans."""

    def __init__(
        self, settings: Settings, stop: Callable[[], bool] | None = None, spare_s: float = 0
    ) -> None:
        """`spare_s` of the time limit is kept for other work."""
        self.generations = settings.generations
        self.time_limit_s = math.inf if self.generations else settings.time_limit_s - spare_s
        self.generation = 0
        self.stopped = threading.Event()
        self._stop = stop
        self._began = time.monotonic()

    @property
    def elapsed_s(self) -> float:
        return time.monotonic() - self._began

    @property
    def left_s(self) -> float:
        return self.time_limit_s - self.elapsed_s

    @property
    def fraction(self) -> float:
        if self.generations:
            return min(1.0, self.generation / self.generations)
        return min(1.0, self.elapsed_s / self.time_limit_s)

    def restart(self, seconds: float) -> None:
        self.time_limit_s = math.inf if self.generations else seconds
        self._began = time.monotonic()

    def poll(self) -> None:
        if self._stop and self._stop():
            self.stopped.set()

    def is_spent(self) -> bool:
        return self.stopped.is_set() or self.fraction >= 1
