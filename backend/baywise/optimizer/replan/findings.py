"""The candidates of a replan, each with its order of work and the rules' verdict."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from baywise.model import Move, Plan, Stow
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.decoding import Decoder
from baywise.optimizer.replan.orders import in_earlier_order
from baywise.optimizer.replan.outcomes import Judge, Outcome
from baywise.optimizer.workspace import Workspace
from baywise.rules import assess
from baywise.rules.going_on import LEFT_BY_HAND
from baywise.sequencing import build_moves


class Found(NamedTuple):
    candidate: Candidate
    outcome: Outcome


class Findings:
    def __init__(self, workspace: Workspace, judge: Judge) -> None:
        self.problem, self.decoder, self.judge = workspace.problem, Decoder(workspace), judge
        self.all: list[Found] = []

    @property
    def outcomes(self) -> list[Outcome]:
        return [found.outcome for found in self.all]

    def add(self, candidate: Candidate, *, own_order: bool) -> None:
        """Replaying takes longer than a run, so what is known or plainly worse is left out."""
        if own_order:
            self._keep(candidate, self.decoder.plan(candidate))
            return
        if any(_is_same(candidate, other) for other, _ in self.all):
            return
        call, limits, stow = self.problem.call, self.problem.limits, self.decoder.stow(candidate)
        tanks = zip(call.vessel.tanks, candidate.genes.tanks_t.tolist(), strict=True)
        ballast_t = {tank.name: t for tank, t in tanks if t != call.tanks_t.get(tank.name, 0)}
        if self.judge.keeps:
            orders = in_earlier_order(call, limits, stow, ballast_t, self.judge.start.moves)
        else:
            orders = [build_moves(call, limits, stow, ballast_t=ballast_t)]
        if self._is_beaten(candidate, stow, orders[0]):
            return
        for moves in orders:
            if candidate.score.left_behind:
                plan = self.decoder.plan(candidate, earlier=moves)
            else:
                plan = assess(call, limits, moves, ballast_t=ballast_t)
            self._keep(candidate, plan)
            if not any(each.rule == "loading_heel" for each in (*plan.violations, *plan.warnings)):
                break
        if not (plan.seaworthy or candidate.score.violation):
            # The stow is sound, so it is the order that fails, as in a yard bay too full to dig.
            self._keep(candidate, self.decoder.plan(candidate))

    def safest(self) -> Found:
        def key(found: Found) -> tuple[object, ...]:
            candidate, outcome = found
            margins = outcome.parts["imprudence"] if self.judge.is_worse(outcome) else 0
            soundness = bool(outcome.standing[0]), candidate.score.violation, outcome.standing
            return *soundness, margins, outcome.changes, sum(outcome.parts.values())

        return min(self.all, key=key)

    def recommended(self) -> Candidate:
        best = self.judge.recommended(self.outcomes)
        return next(candidate for candidate, outcome in self.all if outcome is best)

    def _keep(self, candidate: Candidate, plan: Plan) -> None:
        by_hand = set(self.judge.start.left_ashore).intersection(plan.left_behind)
        reasons = plan.left_behind_reasons | dict.fromkeys(sorted(by_hand), LEFT_BY_HAND)
        plan = plan.model_copy(update={"left_behind_reasons": reasons})
        self.all.append(Found(candidate, self.judge.outcome(plan, candidate.standing.left_behind)))

    def _is_beaten(self, candidate: Candidate, stow: Stow, moves: Sequence[Move]) -> bool:
        """By a sound plan with no more changes, digs or shifts, that costs under a shift more."""
        shift_cost, changes = self.problem.settings.shift_cost, self.judge.slots_changed(stow)
        digs = sum(move.kind == "relocate" for move in moves)

        def on_board(each: Candidate) -> float:
            return each.cost - each.score.relocations / shift_cost

        return any(
            outcome.plan.seaworthy
            and not self.judge.is_worse(outcome)
            and other.standing.left_behind <= candidate.standing.left_behind
            and outcome.changes <= changes
            and outcome.plan.objectives.yard_relocations <= digs
            and _shifts(other) <= _shifts(candidate)
            and on_board(other) < on_board(candidate) + 1
            for other, outcome in self.all
        )


def _shifts(candidate: Candidate) -> int:
    return candidate.score.voluntary + candidate.score.necessary


def _is_same(one: Candidate, other: Candidate) -> bool:
    mine, theirs = one.genes, other.genes
    return np.array_equal(mine.cells, theirs.cells) and np.array_equal(mine.tanks_t, theirs.tanks_t)
