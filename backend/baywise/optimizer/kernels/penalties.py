"""Each limit has a price that rises while it is broken, and eases while it is kept."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.cost import total_cost
from baywise.optimizer.kernels.layout import LIMIT_KINDS, PRUDENT
from baywise.optimizer.kernels.yard import STUCK

STRICT_FROM = 0.93
"""The share of a run after which penalties only rise."""
LEAST_PENALTY = 0.01
"""In shifts, for a typical move's worth past a limit."""
RISE, EASE = 1.2, 0.93
"""What a round makes of the penalty of a broken limit, and of a kept one."""
STRICT_RISE, STRICT_EASE = 3.0, 1.5
"""The same in the strict end of a run."""
LAST_MILE = 5.0
"""There, a prudent limit that is all but kept may cost this many times its most."""


@kernel
def adapt_penalties(p: Record, s: Record, progress: float) -> bool:
    """Says whether a hard rule is broken."""
    total_cost(p, s)
    strict, broken = progress >= STRICT_FROM, s.totals.faults > 0 or s.totals.relocations >= STUCK
    for kind in range(LIMIT_KINDS):
        most = s.aim.most_penalty if kind < PRUDENT else s.aim.most_prudence
        if kind >= PRUDENT and strict and not s.totals.left_behind:
            most = max(most, LAST_MILE * most / (1 + s.excess[kind]))
        if s.excess[kind] > 0:
            factor = STRICT_RISE if strict else RISE
            broken = broken or kind < PRUDENT
        else:
            factor = STRICT_EASE if strict else EASE
        adapted = min(most, max(LEAST_PENALTY, s.penalties[kind]) * factor)
        s.penalties[kind] = most if s.aim.is_firm else adapted
        if not strict:
            s.learnt_penalties[kind] = s.penalties[kind]
    s.totals.cost = total_cost(p, s)
    return bool(broken)
