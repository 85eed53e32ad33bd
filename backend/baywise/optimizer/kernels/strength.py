"""The twin of `rules.strength`."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.stability import ALONG_TM, BOX_T


@kernel
def strength_excess(p: Record, s: Record) -> float:
    if not p.has_strength:
        return 0.0
    off_centre_tm = shear_t = bending_tm = excess = 0.0
    for bay in range(p.bay_count):
        off_centre_tm += (s.bays_t[bay] - s.buoyancy_t[bay]) * p.bays[bay].lcg_m
    last_m = p.bays[0].lcg_m
    for bay in range(p.bay_count):
        spec = p.bays[bay]
        bending_tm += shear_t * (last_m - spec.lcg_m)
        shear_t += s.bays_t[bay] - s.buoyancy_t[bay] - s.tilt[bay] * off_centre_tm
        last_m = spec.lcg_m
        excess += max(0.0, shear_t - spec.max_shear_t, spec.min_shear_t - shear_t) * (1 / BOX_T)
        excess += max(0.0, abs(bending_tm) - spec.max_bending_tm) * (1 / ALONG_TM)
    return excess
