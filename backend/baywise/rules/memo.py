"""Remember what depends only on a call or a vessel, for as long as that value lives."""

import weakref
from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, TypeVar

from baywise.model import Value

V = TypeVar("V", bound=Value)
R = TypeVar("R")
Key = TypeVar("Key", bound=Hashable)
Given = TypeVar("Given")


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


def last_per_part(compute: Callable[[V, Key, Given], R]) -> Callable[[V, Key, Given], R]:
    """For each part of a value, such as a bay, the last result stands while the input is equal.

    An edit leaves most parts as they were. Nobody may change an input or a result afterwards,
    and neither may refer to the value.
    """

    @per_value
    def lasts(_: V) -> dict[Any, tuple[Given, R]]:
        return {}

    @wraps(compute)
    def remembered(value: V, part: Key, given: Given) -> R:
        known = lasts(value).get(part)
        if known is None or known[0] != given:
            known = lasts(value)[part] = given, compute(value, part, given)
        return known[1]

    return remembered
