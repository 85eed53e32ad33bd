"""Random numbers from the state's own xorshift* generator, so that threads do not share one."""

import math

import numpy as np

from baywise.optimizer.kernels.compiled import Record, kernel


@kernel
def _bits(s: Record) -> int:
    x = s.random
    x ^= x >> np.uint64(12)
    x ^= x << np.uint64(25)
    x ^= x >> np.uint64(27)
    s.random = x
    return int(np.int64((x * np.uint64(0x2545F4914F6CDD1D)) >> np.uint64(32)))


@kernel
def below(s: Record, count: int) -> int:
    return (_bits(s) * count) >> 32


@kernel
def uniform(s: Record) -> float:
    return (_bits(s) + 0.5) / 2.0**32


@kernel
def allowance(s: Record) -> float:
    """How much worse a change may make things and still be kept: Metropolis, drawn ahead."""
    return float(-s.temperature * math.log(uniform(s)))
