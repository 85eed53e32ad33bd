"""The twin of `rules.strength`, with its margin."""

from baywise.optimizer.kernels.compiled import Record, kernel
from baywise.optimizer.kernels.stability import BOX_T
from baywise.optimizer.kernels.torsion import torsion_excess


@kernel
def _past(spec: Record, shear_t: float, bending_tm: float, share: float) -> float:
    shear_t = max(0.0, shear_t - share * spec.max_shear_t, share * spec.min_shear_t - shear_t)
    bending_tm = max(0.0, abs(bending_tm) - share * spec.max_bending_tm)
    return float(shear_t * (1 / BOX_T) + bending_tm / spec.move_tm)


@kernel
def measure_strength(p: Record, s: Record) -> None:
    """Set `totals.strength` and `totals.prudent_strength`."""
    off_centre_tm = shear_t = bending_tm = hard = prudent = 0.0
    bays = p.bay_count if p.has_strength else 0
    for bay in range(bays):
        off_centre_tm += (s.bays_t[bay] - s.buoyancy_t[bay]) * p.bays[bay].lcg_m
    last_m = p.bays[0].lcg_m
    for bay in range(bays):
        spec = p.bays[bay]
        bending_tm += shear_t * (last_m - spec.lcg_m)
        shear_t += s.bays_t[bay] - s.buoyancy_t[bay] - s.tilt[bay] * off_centre_tm
        last_m, s.shear_t[bay], s.bending_tm[bay] = spec.lcg_m, shear_t, bending_tm
        past_margin = _past(spec, shear_t, bending_tm, p.strength_share)
        if past_margin:
            prudent += past_margin
            hard += _past(spec, shear_t, bending_tm, 1.0)
    s.totals.strength, s.totals.prudent_strength = hard + torsion_excess(p, s), prudent
