"""The order of work that a replanned stow gets."""

from collections.abc import Sequence

from baywise.model import Move, Plan
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.decoding import Decoder
from baywise.sequencing import build_moves
from baywise.sequencing.retiming import drifted

MOST_WAIT_S = 15 * 60
"""How much longer the stay may be made just so that the cranes take their turns as before."""


def in_earlier_order(decoder: Decoder, candidate: Candidate, earlier: Sequence[Move]) -> Plan:
    """A move that is fitted in holds up every crane. If that adds up, each goes at its own pace."""
    plan, problem = decoder.plan(candidate, earlier=earlier), decoder.problem
    if problem.limits.cranes is None or not plan.seaworthy or not plan.moves:
        return plan
    timed = drifted(problem.call, problem.limits.cranes, plan.moves)
    if (plan.moves[-1].start_s or 0) - timed[-1][1] <= MOST_WAIT_S:
        return plan
    quicker = decoder.plan(candidate, earlier=[move for move, _ in timed])
    return quicker if quicker.seaworthy and _margins(quicker) <= _margins(plan) else plan


def in_yard_order(decoder: Decoder, candidate: Candidate) -> Plan:
    """A new schedule, in which each crane takes the box that is easiest to dig out."""
    problem = decoder.problem
    moves = build_moves(problem.call, problem.limits, decoder.stow(candidate))
    return decoder.plan(candidate, earlier=moves)


def _margins(plan: Plan) -> set[str]:
    return {finding.rule for finding in plan.warnings if finding.excess is not None}
