"""Turn a candidate into moves, and have the rules judge them."""

import time
from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from baywise.model import Move, Plan, Stow
from baywise.optimizer.aims import Aim
from baywise.optimizer.blocks.ahead.lookahead import Lookahead
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.crane_order import loaded_boxes
from baywise.optimizer.encoding import Problem
from baywise.optimizer.kernels.layout import ASHORE
from baywise.optimizer.unstowable import lack_of_room
from baywise.optimizer.workspace import Workspace
from baywise.rules import assess, rank
from baywise.sequencing import build_moves

CHECKING_S = 0.3
"""Replaying may take this much more than the time that was kept for it."""
SMALL_CALL, SMALL_CALL_S = 600, 1.5
"""Or this much on a call with fewer boxes, which has many plans."""
BOX_S = 35e-6
"""About what replaying takes for each box of a plan."""
USUAL_PLANS, ALWAYS_CHECKED = 16, 6
"""Time is kept for the first number of plans, and the second is replayed whatever it takes."""
MOST_KEPT = 0.1
"""Of the time limit."""
HULL_LIMITS = "It has a slot, but the ship would then be outside its stability or strength limits"


class Decoder:
    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.problem = workspace.problem
        self._ids = np.array([box.id for box in self.problem.boxes], object)

    @cached_property
    def _slots(self) -> np.ndarray:
        """By stack, level and span: the forward 20, the aft 20, and the 40."""
        slots = np.empty((*self.problem.starting_cells.shape[:2], 3), object)
        for slot, place in self.problem.call.vessel.places.items():
            slots[place.stack, place.level, place.halves[0] if len(place.halves) == 1 else 2] = slot
        return slots

    def stow(self, candidate: Candidate) -> Stow:
        cells = candidate.genes.cells
        stack, level, half = np.nonzero(cells >= 0)
        span = np.where(cells[stack, level, 0] == cells[stack, level, 1], 2, half)
        ids, slots = self._ids[cells[stack, level, half]], self._slots[stack, level, span]
        return dict(zip(ids.tolist(), slots.tolist(), strict=True))

    def plan(self, candidate: Candidate, *, earlier: Sequence[Move] = ()) -> Plan:
        """With `earlier` moves, it keeps their order in place of the candidate's own."""
        problem, workspace, genes = self.problem, self.workspace, candidate.genes
        call, limits = problem.call, problem.limits
        order = None
        if not earlier:
            workspace.load(genes)
            workspace.candidate()
            order = self._ids[loaded_boxes(problem, workspace.state, genes.cells)].tolist()
        ballast_t = {
            tank.name: float(weight_t)
            for tank, weight_t in zip(call.vessel.tanks, genes.tanks_t, strict=True)
            if weight_t != call.tanks_t.get(tank.name, 0)
        }
        stow = self.stow(candidate)
        moves = build_moves(
            call,
            limits,
            stow,
            load_order=order,
            ballast_t=ballast_t,
            dig="by-port" if problem.record["dig_by_port"] else "next-needed",
            earlier=earlier,
        )
        reasons = self._reasons(candidate, stow) if candidate.score.left_behind else {}
        return assess(call, limits, moves, ballast_t=ballast_t, left_behind_reasons=reasons)

    def _reasons(self, candidate: Candidate, stow: Stow) -> dict[str, str]:
        """The boxes that can be added once the hull's limits are ignored are held back by them."""
        problem, workspace = self.problem, self.workspace
        left = [box for box in problem.call.to_load if box.id not in stow]
        workspace.load(candidate.genes, penalties=0)
        order = np.array([problem.index_of[box.id] for box in left], np.int32)
        workspace.construct(Aim(np.zeros(6)), order)
        fits = workspace.state["stack_of"][order] != ASHORE
        return {
            box.id: problem.unstowable.get(box.id)
            or (HULL_LIMITS if has_slot else lack_of_room(problem.call, box, problem.limits))
            for box, has_slot in zip(left, fits, strict=True)
        }


def replaying_s(problem: Problem, looks_ahead: bool = False) -> float:
    """The part of the time limit that is kept for replaying a large call's plans."""
    settings, passes = problem.settings, 1 + looks_ahead
    needed_s = min(USUAL_PLANS, settings.max_plans) * BOX_S * len(problem.boxes)
    return passes * min(needed_s, MOST_KEPT * settings.time_limit_s)


def checked_plans(
    workspace: Workspace,
    candidates: Sequence[Candidate],
    tick: Callable[[], None],
    ahead: Lookahead | None = None,
) -> list[Plan]:
    """Ranked by what the rules measure, which has the last word over the kernels.

    A very large call may have more candidates than can be replayed in time. The last are dropped.
    """
    decoder, began = Decoder(workspace), time.monotonic()
    is_small = len(decoder.problem.boxes) < SMALL_CALL
    most_s = replaying_s(decoder.problem, bool(ahead)) + (SMALL_CALL_S if is_small else CHECKING_S)
    bound = decoder.problem.fewest_shifts
    plans: list[Plan] = []
    for candidate in candidates:
        is_timed = not workspace.problem.settings.generations and len(plans) >= ALWAYS_CHECKED
        if is_timed and time.monotonic() - began > most_s and any(p.seaworthy for p in plans):
            break
        tick()
        plan = decoder.plan(candidate)
        outlook = ahead and ahead.outlook(plan, ahead.after(candidate.genes.cells, workspace))
        plans.append(plan.model_copy(update={"fewest_shifts": bound, "outlook": outlook}))
    ranked = rank(plans, workspace.problem.settings)
    return [plan for plan in ranked if plan.seaworthy] or ranked
