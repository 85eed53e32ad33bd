"""One thread's kernel state, and the operations on it."""

import threading
import time
from dataclasses import fields, replace

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.aims import Aim
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate, Floats, Genes, Score, Standing
from baywise.optimizer.crane_order import merged_order
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels import layout, records
from baywise.optimizer.kernels.anneal import STRICT_FROM, anneal
from baywise.optimizer.kernels.construct import construct
from baywise.optimizer.kernels.recount import evaluate
from baywise.optimizer.kernels.yard import LAST_KEY

SLICE = 40_000
"""Tries between two looks at the clock and the stop flag."""
QUENCH_FROM = 0.9
QUENCH_S = 0.5
"""A run that is stopped skips to its cold end, so that it leaves a plan within the limits."""
DRAIN_TRIES = 15_000
YARD_SHARE = 0.6
"""With cranes: the largest part of a run that goes to the yard, on the merged order."""


class Workspace:
    def __init__(self, problem: Problem, stopped: threading.Event | None = None) -> None:
        self.problem = problem
        self.stopped = stopped or threading.Event()
        self.tries = 0
        self.boxed = np.zeros(1, records.STATE)
        self.state = s = self.boxed[0]
        self._score = np.zeros(1, records.SCORE)
        self._rate = 1e6
        self._stern_first = False
        self._time_in_port_s = 0.0
        stacks, levels, _ = problem.starting_cells.shape
        s["stacks"]["cells"][:stacks] = layout.EMPTY
        self.cells = s["stacks"]["cells"][:stacks, :levels]
        self.keys = s["keys"][: len(problem.boxes)]
        self.times = s["times"][: len(problem.boxes)]
        self.tanks_t = s["tanks_t"][: len(problem.arrival_tanks_t)]
        self.in_focus = s["in_focus"][: problem.record["cover_count"]]
        self._starts = s["starts"][:stacks]
        self._aim = s["aim"]

    def load(self, genes: Genes, *, seed: int = 0, penalties: Floats | None = None) -> None:
        self.cells[:], self.keys[:], self.tanks_t[:] = genes.cells, genes.keys, genes.tanks_t
        self.in_focus[:] = True
        self._stern_first = genes.stern_first
        self.state["temperature"] = 0
        self.state["random"] = (seed * 0x9E3779B97F4A7C15 | 1) % 2**64
        self.state["penalties"] = 0.1 if penalties is None else penalties
        self.state["learnt_penalties"] = self.state["penalties"]
        self._work_bay_by_bay()

    def _work_bay_by_bay(self) -> None:
        specs = self.problem.stack_specs
        turn = 0 if self.problem.limits.free_order else -2 if self._stern_first else 2
        self._starts[:] = turn * specs["bay"] + specs["on_deck"]
        self.state["merged"] = False

    def _merge_cranes(self) -> None:
        """Make the keys the order in which the cranes, working together, take the boxes."""
        self._work_bay_by_bay()
        evaluate(self.problem.boxed, self.boxed, self._score)
        order, self._time_in_port_s = merged_order(self.problem, self.state, self.cells)
        self.keys[:] = 0
        self.keys[order] = np.linspace(0, LAST_KEY, len(order) + 2)[1:-1]
        self._starts[:] = 0
        self.state["merged"] = True

    def aim_at(self, aim: Aim) -> None:
        for field in fields(aim):
            self._aim[field.name] = getattr(aim, field.name)

    def construct(self, aim: Aim, order: NDArray[np.int32]) -> None:
        """Land what stands in faulty stacks, then stow the boxes ashore in this order."""
        self.aim_at(aim)
        construct(self.problem.boxed, self.boxed, order)

    def improve(self, aim: Aim, effort: Effort) -> Candidate:
        with_cranes = self.problem.limits.cranes is not None
        has_yard = with_cranes and self.problem.record["yard_bay_count"]
        share = max(aim.yard_from, 1 - YARD_SHARE) if has_yard else 1
        self._anneal(replace(aim, yard_from=2) if with_cranes else aim, effort, share)
        penalties = self.state["learnt_penalties"].copy()
        if aim.tank_moves:
            self._drain(aim)
        if share < 1:
            self._merge_cranes()
            self.state["penalties"] = 100
            price = aim.weights[layout.RELOCATIONS]
            mending = replace(
                aim, hot=price / 4, cold=price / 20, smoothing=0, yard_from=0, tank_moves=0
            )
            self._anneal(mending, effort, 1 - share)
        return replace(self.candidate(), penalties=penalties)

    def _drain(self, aim: Aim) -> None:
        """With the cargo as it is, bring the tanks as near their arrival state as is safe."""
        self.state["penalties"] = 100
        for tonnes in (5, 1, 0.01):
            heat = tonnes * aim.ballast
            self.aim_at(replace(aim, tank_moves=100, hot=heat, cold=heat, smoothing=0, yard_from=2))
            anneal(self.problem.boxed, self.boxed, DRAIN_TRIES, STRICT_FROM, 1.0)

    def _anneal(self, aim: Aim, effort: Effort, share: float) -> None:
        self.aim_at(aim)
        self.state["smoothing"] = -1
        tries, seconds = max(1, int(effort.tries * share)), max(effort.seconds * share, 0.01)
        progress, quenched = 0.0, False
        while progress < 1:
            if self.stopped.is_set() and not quenched:
                progress, quenched = max(progress, QUENCH_FROM), True
                seconds = min(seconds, QUENCH_S / (1 - QUENCH_FROM))
            began = time.monotonic()
            expected = min(tries, seconds * self._rate)
            end = min(1.0, progress + SLICE / expected)
            count = max(1, round((end - progress) * expected))
            anneal(self.problem.boxed, self.boxed, count, progress, end)
            self.tries += count
            if count == SLICE or seconds * self._rate < tries:
                self._rate = 0.8 * self._rate + 0.2 * count / max(time.monotonic() - began, 1e-4)
            progress = end

    def candidate(self) -> Candidate:
        """Evaluate what is loaded, exactly."""
        problem, limits = self.problem, self.problem.limits
        if limits.cranes:
            self._merge_cranes()
        evaluate(problem.boxed, self.boxed, self._score)
        score = Score(*self._score[0].item())
        objectives = [
            -score.gm_m if limits.target_gm_m is None else abs(score.gm_m - limits.target_gm_m),
            abs(score.heel_deg),
            abs(score.trim_m - limits.target_trim_m),
            score.relocations,
            score.voluntary,
            score.necessary,
        ]
        if limits.cranes and problem.settings.time_in_port_objective:
            objectives.append(self._time_in_port_s)
        return Candidate(
            Genes(self.cells.copy(), self.keys.copy(), self.tanks_t.copy(), self._stern_first),
            score,
            Standing(
                score.violation,
                score.left_behind,
                score.changed if problem.fewest_changes else 0,
                score.ballast_t > 1e-6,
            ),
            np.array(objectives, float),
            self._time_in_port_s,
        )
