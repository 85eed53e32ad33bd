"""The twin of `rules.hull.torsion`."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.stability import ACROSS_TM


@kernel
def torsion_excess(p: Record, s: Record) -> float:
    torque_tm = excess_tm = 0.0
    for bay in range(p.bay_count if p.has_torsion else 0):
        taken_back_tm = s.totals.transverse_tm * s.buoyancy_t[bay] / s.floated_t
        torque_tm += s.bays_tm[bay] + s.tanks_tm[bay] - taken_back_tm
        s.torque_tm[bay] = torque_tm
        excess_tm += max(0.0, abs(torque_tm) - p.bays[bay].max_torsion_tm)
    return excess_tm / ACROSS_TM
