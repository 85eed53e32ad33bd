"""The twin of `rules.loading_heel`, by whole bays."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.stability import ACROSS_TM, gm_m

SWING_SHARE = 0.4
"""Of a hard limit, what whole bays may use. `baywise.sequencing` has the rest, within a bay."""
PRUDENT_SHARE = 0.6
"""The same of the prudent limit."""
PRUDENT_PRICE = 0.2
"""In shifts, for a typical move's worth past the prudent limit: about the digging that another
order of loading would cost."""


@kernel
def _prudent_swing(p: Record, s: Record) -> float:
    """How far past the prudent limit the ship heels between two bays, in one sweep of the ship."""
    arriving_tm, last_tm = s.totals.transverse_tm, gm_m(s) * s.totals.weight_t
    for bay in range(p.bay_count):
        arriving_tm -= s.bays_tm[bay] - p.bays[bay].arriving_tm
    first_tm = max(p.arrival_righting_tm, p.min_gm_m * s.totals.weight_t)
    most_tan = max(PRUDENT_SHARE * p.prudent_tan_loading_heel, abs(arriving_tm) / first_tm)
    heeling_tm, worst_tm = arriving_tm, 0.0
    for done in range(p.bay_count - 1):
        bay = p.bay_count - 1 - done if s.stern_first else done
        heeling_tm += s.bays_tm[bay] - p.bays[bay].arriving_tm
        # The ship is taken to lose its stiffness early, as the first bays may be the heaviest.
        left = (1 - (done + 1) / p.bay_count) ** 2
        righting_tm = min(first_tm, max(0.0, last_tm) + left * (first_tm - max(0.0, last_tm)))
        worst_tm = max(worst_tm, abs(heeling_tm) - most_tan * righting_tm)
    return float(PRUDENT_PRICE * worst_tm / ACROSS_TM)


@kernel
def swing_excess(p: Record, s: Record) -> float:
    """How far the ship could heel past its limit, were all bays heavy to one side worked first."""
    if not p.max_tan_loading_heel:
        return _prudent_swing(p, s) if p.prudent_tan_loading_heel else 0.0
    to_starboard_tm = to_port_tm = 0.0
    for bay in range(p.bay_count):
        change_tm = s.bays_tm[bay] - p.bays[bay].arriving_tm
        to_starboard_tm += max(0.0, change_tm)
        to_port_tm += max(0.0, -change_tm)
    first_tm = s.totals.transverse_tm - to_starboard_tm + to_port_tm
    righting_tm = min(p.arrival_righting_tm, gm_m(s) * s.totals.weight_t)
    most_tm = SWING_SHARE * p.max_tan_loading_heel * righting_tm
    excess_tm = max(0.0, first_tm + to_starboard_tm - max(most_tm, first_tm))
    return float(excess_tm + max(0.0, to_port_tm - first_tm - max(most_tm, -first_tm))) / ACROSS_TM
