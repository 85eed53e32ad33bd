"""Remember what depends only on a call or a vessel, for as long as that value lives."""

import weakref
from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from baywise.model import Value

V = TypeVar("V", bound=Value)
R = TypeVar("R")


def per_value(compute: Callable[[V], R]) -> Callable[[V], R]:
    """By identity, as a call cannot be hashed. The result is shared, so nobody may change it,
    and it must not refer to the value itself, which would then never be freed."""
    results: dict[int, R] = {}

    @wraps(compute)
    def remembered(value: V) -> R:
        key = id(value)
        if key not in results:
            results[key] = compute(value)
            weakref.finalize(value, results.pop, key, None)
        return results[key]

    return remembered
