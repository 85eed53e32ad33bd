"""The order of work that a replanned stow gets."""

from collections.abc import Mapping, Sequence

from baywise.model import Call, Limits, Move, Stow
from baywise.sequencing import build_moves
from baywise.sequencing.retiming import drifted

MOST_WAIT_S = 15 * 60
"""How much longer the stay may be made just so that the cranes take their turns as before."""


def in_earlier_order(
    call: Call, limits: Limits, stow: Stow, ballast_t: Mapping[str, float], earlier: Sequence[Move]
) -> list[tuple[Move, ...]]:
    """The better one first.

    A move that is fitted in holds up every crane. If that adds up, each goes at its own pace.
    """
    moves = build_moves(call, limits, stow, ballast_t=ballast_t, earlier=earlier)
    if limits.cranes is None or not moves:
        return [moves]
    timed = drifted(call, limits.cranes, moves)
    if (moves[-1].start_s or 0) - timed[-1][1] <= MOST_WAIT_S:
        return [moves]
    order = [move for move, _ in timed]
    return [build_moves(call, limits, stow, ballast_t=ballast_t, earlier=order), moves]
