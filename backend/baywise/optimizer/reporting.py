"""Tell the observers how a search is going."""

import math
import time
from collections.abc import Callable, Sequence

from baywise.model import FrontPoint, Objectives, Progress
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.loop import Search

Observer = Callable[[Progress], None]
INTERVAL_S = 0.4


def front_point(candidate: Candidate) -> FrontPoint:
    score = candidate.score
    return FrontPoint(
        objectives=Objectives(
            gm_m=round(score.gm_m, 4),
            heel_deg=round(score.heel_deg, 4) if score.gm_m > 0 else None,
            trim_m=round(score.trim_m, 4),
            yard_relocations=score.relocations,
            voluntary_shifts=score.voluntary,
            necessary_shifts=score.necessary,
        ),
        seaworthy=not score.violation,
        left_behind=score.left_behind,
    )


class Reporter:
    def __init__(self, observers: Sequence[Observer]) -> None:
        self._observers = observers
        self._last_s = -math.inf
        self._members: list[Candidate] = []
        self._front: tuple[FrontPoint, ...] = ()

    def send(self, progress: Progress) -> None:
        for observer in self._observers:
            observer(progress)

    def searching(self, search: Search) -> None:
        """A few times a second, and at once for the first plans."""
        is_first = search.archive.members and not self._members
        if self._observers and (is_first or time.monotonic() - self._last_s >= INTERVAL_S):
            self._last_s = time.monotonic()
            self.send(self.progress(search))

    def progress(self, search: Search) -> Progress:
        archive, budget = search.archive, search.budget
        if archive.members and archive.members is not self._members:
            self._members = archive.members
            self._front = tuple(map(front_point, archive.short_list(archive.settings.max_plans)))
        return Progress(
            phase="searching",
            fraction=budget.fraction,
            elapsed_s=budget.elapsed_s,
            generation=budget.generation,
            moves_tried=search.threads.tries,
            front=self._front,
        )
