"""The twin of `rules.stacking.stack_limits`."""

from baywise.optimizer.kernels.compiled import Record, kernel

ROUNDING = 1e-7


@kernel
def is_column_too_heavy(spec: Record, column_t: float) -> bool:
    return bool(column_t > spec.max_weight_20_t + ROUNDING)


@kernel
def stack_limit_faults(spec: Record, weight_40_t: float, top_m: float) -> int:
    faults = int(weight_40_t > spec.max_weight_40_t + ROUNDING)
    return int(faults + (top_m > spec.max_height_m + ROUNDING))
