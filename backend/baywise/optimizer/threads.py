"""The threads that run kernels, each with a workspace of its own."""

import os
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor, wait
from types import TracebackType
from typing import Self, TypeVar

from baywise.cpu_quota import quota_cores
from baywise.optimizer.encoding import Problem
from baywise.optimizer.workspace import Workspace

Result = TypeVar("Result")
TICK_S = 0.1


def thread_count() -> int:
    """Every core that this process has the time of, unless BAYWISE_THREADS says otherwise."""
    chosen = os.environ.get("BAYWISE_THREADS", "")
    if chosen.isdigit() and int(chosen):
        return int(chosen)
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    return min(cores, quota_cores() or cores)


class Threads:
    """`tick` is called on the caller's thread while it waits."""

    def __init__(
        self, problem: Problem, stopped: threading.Event, tick: Callable[[], None]
    ) -> None:
        self.size = thread_count()
        self._problem, self._stopped, self._tick = problem, stopped, tick
        self._pool = ThreadPoolExecutor(self.size, thread_name_prefix="baywise-search")
        self._workspaces: dict[int, Workspace] = {}

    @property
    def tries(self) -> int:
        return sum(workspace.tries for workspace in list(self._workspaces.values()))

    def workspace(self) -> Workspace:
        """The calling thread's."""
        thread = threading.get_ident()
        if thread not in self._workspaces:
            self._workspaces[thread] = Workspace(self._problem, self._stopped)
        return self._workspaces[thread]

    def run(self, tasks: Iterable[Callable[[Workspace], Result]]) -> list[Result]:
        """The results, in the order of the tasks."""
        futures = [self._pool.submit(self._do, task) for task in tasks]
        while wait(futures, TICK_S).not_done:
            self._tick()
        return [future.result() for future in futures]

    def _do(self, task: Callable[[Workspace], Result]) -> Result:
        return task(self.workspace())

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        self._stopped.set()
        self._pool.shutdown(cancel_futures=True)
