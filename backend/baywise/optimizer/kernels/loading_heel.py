"""The twin of `rules.loading_heel`, by whole bays."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.stability import ACROSS_TM, gm_m

SWING_SHARE = 0.4


@kernel
def swing_excess(p: Record, s: Record) -> float:
    """How far the ship could heel past its limit, were all bays heavy to one side worked first.

    The order within a bay is left to `baywise.sequencing`, which has the rest of the limit.
    """
    if not p.max_tan_loading_heel:
        return 0.0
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
