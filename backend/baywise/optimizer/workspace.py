"""One thread's kernel state, and the operations on it."""

import threading
import time
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.aims import Aim
from baywise.optimizer.ballast import least_ballast
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate, Floats, Genes, Score
from baywise.optimizer.crane_order import merged_order
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels import layout, records
from baywise.optimizer.kernels.anneal import anneal
from baywise.optimizer.kernels.construct import construct
from baywise.optimizer.kernels.recount import evaluate
from baywise.optimizer.kernels.yard import LAST_KEY
from baywise.optimizer.phases import phases
from baywise.optimizer.pricing import judged
from baywise.optimizer.sea import Afloat, afloat_now, set_sea

Stage = Callable[[int, float, float], None]
"""Makes so many tries, over the part of a run between two shares of it."""

SLICE = 40_000
"""Tries between two looks at the clock and the stop flag."""
LEAST_SLICES = 6
"""Even a short run is told this often how the ship now floats."""
FIRST_RATE = 5e5
"""Tries a second, until a run has shown better."""
NEW_RATE = 0.3
"""What the last slice counts for in the rate."""
QUENCH_FROM = 0.9
QUENCH_S = 0.5
"""A run that is stopped skips to its cold end, so that it leaves a plan within the limits."""
FIRST_PENALTY = 0.1
"""In shifts, for a typical move's worth past a limit."""
SORTING_HEAT, MENDING_HEAT, MERGED_HEAT = (0.2, 0.08), (0.12, 0.015), (0.25, 0.05)
"""In relocations: the temperatures of the yard's phases, and of mending on the cranes' order."""
PILES_SHARE = 0.15
"""The part of a sorting that looks at the piles alone, which is quicker than digging them."""
FIRM_PENALTY = 100.0
"""The penalty while sorting, which must not lose what the run has won."""


class Workspace:
    def __init__(self, problem: Problem, stopped: threading.Event | None = None) -> None:
        self.problem = problem
        self.stopped = stopped or threading.Event()
        self.tries = 0
        self.boxed = np.zeros(1, records.STATE)
        self.state = s = self.boxed[0]
        self._score = np.zeros(1, records.SCORE)
        self._rates = {1: FIRST_RATE}
        self._time_in_port_s = 0.0
        self._afloat: Afloat | None = None
        self._has_deck = bool(problem.stack_specs["on_deck"].any())
        stacks, levels, _ = problem.starting_cells.shape
        s["stacks"]["cells"][:stacks] = layout.EMPTY
        self.cells = s["stacks"]["cells"][:stacks, :levels]
        self.keys = s["keys"][: len(problem.boxes)]
        self.times = s["times"][: len(problem.boxes)]
        self.tanks_t = s["tanks_t"][: len(problem.arrival_tanks_t)]
        self.in_focus = s["in_focus"][: problem.record["cover_count"]]
        self.barred = s["barred"][: 2 * len(self.in_focus)]
        self.sections = s["sections"][: len(problem.boxes)]
        self._starts = s["starts"][:stacks]
        self._aim = s["aim"]

    def load(self, genes: Genes, *, seed: int = 0, penalties: Floats | float | None = None) -> None:
        s = self.state
        self.cells[:], self.keys[:], self.tanks_t[:] = genes.cells, genes.keys, genes.tanks_t
        self.in_focus[:], self.barred[:], self.sections[:] = True, 0, layout.NONE
        s["stern_first"], s["temperature"] = genes.stern_first, 0
        s["random"] = (seed * 0x9E3779B97F4A7C15 | 1) % 2**64
        s["penalties"] = s["learnt_penalties"] = FIRST_PENALTY if penalties is None else penalties
        s["sea"]["is_known"], self._afloat = False, None
        self._work_bay_by_bay()

    def _work_bay_by_bay(self) -> None:
        specs = self.problem.stack_specs
        turn = 0 if self.problem.limits.free_order else -2 if self.state["stern_first"] else 2
        self._starts[:] = turn * specs["bay"] + specs["on_deck"]
        self.state["merged"] = False

    def _merge_cranes(self) -> None:
        """Make the keys the order in which the cranes, working together, take the boxes."""
        self._work_bay_by_bay()
        self.count()
        order, self._time_in_port_s = merged_order(self.problem, self.state, self.cells)
        self.keys[:] = 0
        self.keys[order] = np.linspace(0, LAST_KEY, len(order) + 2)[1:-1]
        self._starts[:] = 0
        self.state["merged"] = True

    def count(self) -> None:
        """Work the state out afresh."""
        evaluate(self.problem.boxed, self.boxed, self._score)

    def aim_at(self, aim: Aim) -> None:
        for name in self._aim.dtype.names:
            self._aim[name] = getattr(aim, name)

    def _lash_for(self, afloat: Afloat) -> None:
        if self._has_deck and not (self._afloat and afloat.is_near(self._afloat)):
            set_sea(self.problem, self.state, afloat, with_margins=True)
            self._afloat, self.state["smoothing"] = afloat, -1

    def construct(self, aim: Aim, order: NDArray[np.int32], afloat: Afloat | None = None) -> None:
        """Land what stands in faulty stacks, then stow the boxes ashore in this order.

        `afloat` is how the ship is expected to float with them on board.
        """
        self.aim_at(aim)
        if afloat is None:
            self.count()
            afloat, easy_m = afloat_now(self.state), self.problem.record["comfortable_gm_m"]
            afloat = afloat._replace(gm_m=min(afloat.gm_m, easy_m))
        self._lash_for(afloat)
        construct(self.problem.boxed, self.boxed, order)

    def improve(self, aim: Aim, effort: Effort) -> Candidate:
        with_cranes = self.problem.limits.cranes is not None
        sorting, mending, yard_waits = phases(self.problem, aim)
        stowing = replace(aim, yard_from=2) if yard_waits else aim
        self._anneal(stowing, effort.part(1 - sorting - mending))
        penalties = self.state["learnt_penalties"].copy()
        if aim.tank_moves:
            self.take_least_ballast(aim)
        if with_cranes and (sorting or mending):
            self._merge_cranes()
        firm = replace(aim, smoothing=0, tank_moves=0, gathering=0, gentleness=None, is_firm=True)
        if sorting:
            self._sort_yard(replace(firm, hot=aim.cold, yard_from=2), effort.part(sorting))
        if mending:
            heats = MERGED_HEAT if with_cranes else MENDING_HEAT
            hot, cold = (aim.weights[layout.RELOCATIONS] * heat for heat in heats)
            self._anneal(replace(firm, hot=hot, cold=cold, yard_from=0), effort.part(mending))
        return replace(self.candidate(), penalties=penalties)

    def _sort_yard(self, aim: Aim, effort: Effort) -> None:
        sorting, (hot, cold) = self.state["sorting"], SORTING_HEAT

        def stage(tries: int, start: float, end: float) -> None:
            if start >= PILES_SHARE and not sorting["digs"]:
                self.count()
                sorting["digs"], self.state["smoothing"] = True, -1
            sorting["heat"] = hot * (cold / hot) ** end
            self._lash_for(afloat_now(self.state))
            anneal(self.problem.boxed, self.boxed, tries, start, end)

        self.aim_at(aim)
        self.count()
        sorting["digs"], self.state["smoothing"], self.state["penalties"] = False, -1, FIRM_PENALTY
        self.run(stage, effort)
        sorting["heat"] = 0

    def take_least_ballast(self, aim: Aim, trim_within_m: float | None = None) -> None:
        """With the cargo as it is, bring the tanks as near their arrival state as is safe."""
        self.count()
        least_ballast(self.problem, self.boxed, aim, trim_within_m)

    def _anneal(self, aim: Aim, effort: Effort) -> None:
        def stage(tries: int, start: float, end: float) -> None:
            self._lash_for(afloat_now(self.state))
            early = max(0.0, 1 - start / aim.smooth_until)
            if aim.gathering:
                self._aim["prices"] = tuple(np.multiply(aim.prices, 1 + aim.gathering * early))
            if aim.gentleness:
                first, last = aim.gentleness
                cap = last * (first / last) ** early if early else np.inf
                self._aim["most_penalty"] = min(cap, aim.most_penalty)
                self._aim["most_prudence"] = min(cap, aim.most_prudence)
            anneal(self.problem.boxed, self.boxed, tries, start, end)

        self.aim_at(aim)
        self.count()
        self.state["smoothing"] = -1
        self.run(stage, effort)

    def run(self, stage: Stage, effort: Effort, *, moves_a_try: int = 1) -> None:
        """In slices, until the tries or the seconds are spent."""
        tries, seconds = max(1, effort.tries), max(effort.seconds, 0.01)
        rate, most = self._rates.get(moves_a_try, FIRST_RATE / moves_a_try), SLICE // moves_a_try
        longest = 1 / LEAST_SLICES if self._has_deck else 1
        progress, quenched = 0.0, False
        while progress < 1:
            if self.stopped.is_set() and not quenched:
                progress, quenched = max(progress, QUENCH_FROM), True
                seconds = min(seconds, QUENCH_S / (1 - QUENCH_FROM))
            began, expected = time.monotonic(), min(tries, seconds * rate)
            end = min(1.0, progress + min(most / expected, longest) + 1e-9)
            count = max(1, round((end - progress) * expected))
            stage(count, progress, end)
            self.tries += count
            if count > most / 10 or seconds * rate < tries:
                rate += NEW_RATE * (count / max(time.monotonic() - began, 1e-4) - rate)
            progress = end
        self._rates[moves_a_try] = rate

    def candidate(self) -> Candidate:
        """Evaluate what is loaded, exactly."""
        if self.problem.limits.cranes:
            self._merge_cranes()
        elif self._has_deck:
            self.count()
        if self._has_deck:
            set_sea(self.problem, self.state, afloat_now(self.state), with_margins=False)
            self._afloat = None
        self.count()
        stern_first = bool(self.state["stern_first"])
        genes = Genes(self.cells.copy(), self.keys.copy(), self.tanks_t.copy(), stern_first)
        return judged(self.problem, genes, Score(*self._score[0].item()), self._time_in_port_s)
