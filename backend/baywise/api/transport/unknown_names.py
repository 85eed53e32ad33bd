"""Query parameters, form fields and files that a route would drop without a word."""

from collections import Counter
from collections.abc import Iterator, Mapping
from difflib import SequenceMatcher
from types import UnionType
from typing import Any, Union, get_args, get_origin

from fastapi.dependencies.models import Dependant
from fastapi.params import Form
from starlette.datastructures import FormData, ImmutableMultiDict, QueryParams, UploadFile

from baywise.api.transport.warnings import warn
from baywise.errors import InputError

ALIKE = 0.8
"""The share of their letters that two names have in common, in order, for a near miss."""
SHOWN_CHARACTERS = 60
MOST_NAMES = 100


class KnownNames:
    """What one route reads. For each name: whether it may be repeated."""

    def __init__(self, route: Dependant) -> None:
        parts = list(_with_dependencies(route))
        self._query = {
            field.alias: _is_list(field.field_info.annotation)
            for part in parts
            for field in part.query_params
        }
        self._form = {
            field.alias: _is_list(field.field_info.annotation)
            for part in parts
            for field in part.body_params
            if isinstance(field.field_info, Form)
        }

    def check_query(self, query: QueryParams) -> None:
        _check(query, "query parameter", self._query, "form field", self._form)

    def check_form(self, form: FormData) -> None:
        _check(form, "form field", self._form, "query parameter", self._query)


def _check(
    sent: ImmutableMultiDict[str, Any],
    kind: str,
    known: Mapping[str, bool],
    other_kind: str,
    others: Mapping[str, bool],
) -> None:
    counts = Counter(name for name, _ in sent.multi_items())
    if len(counts) > MOST_NAMES:
        raise InputError(f"there are {len(counts)} names, and no route reads so many", place=kind)
    for name, count in counts.items():
        if name in known and (count == 1 or known[name]):
            continue
        values, shown = sent.getlist(name), name[:SHOWN_CHARACTERS]
        is_file = any(isinstance(value, UploadFile) for value in values)
        if name in known and is_file:
            raise InputError(f"it takes one file, not {count}", place=shown)
        if name in known:
            if len(set(values)) > 1:
                warn(f"The {kind} {shown} came {count} times, and only the last is used")
        elif meant := _nearest(shown, known):
            raise InputError(f"there is no such {kind}. Did you mean {meant}?", place=shown)
        elif meant := _nearest(shown, others):
            cause = f"there is no such {kind}. Did you mean the {other_kind} {meant}?"
            raise InputError(cause, place=shown)
        elif is_file:
            cause = f"no file is read under this name. The fields are {', '.join(known)}"
            raise InputError(cause, place=shown)
        else:
            warn(f"The {kind} {shown} is unknown, and was ignored")


def _nearest(name: str, known: Mapping[str, bool]) -> str | None:
    likeness = {each: _likeness(_letters(name), _letters(each)) for each in known}
    best = max(likeness, key=likeness.__getitem__, default=None)
    return best if best and likeness[best] >= ALIKE else None


def _likeness(one: str, other: str) -> float:
    """In a short name, one wrong letter or two swapped ones count as near too."""
    ratio = SequenceMatcher(None, one, other).ratio()
    if len(one) == len(other):
        wrong = sum(a != b for a, b in zip(one, other, strict=True))
        if (wrong == 1 and len(one) > 3) or (wrong == 2 and sorted(one) == sorted(other)):
            return max(ratio, ALIKE)
    return ratio


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


def _is_list(annotation: object) -> bool:
    if get_origin(annotation) in (Union, UnionType):
        return any(map(_is_list, get_args(annotation)))
    return get_origin(annotation) in (list, tuple, set)


def _with_dependencies(dependant: Dependant) -> Iterator[Dependant]:
    yield dependant
    for each in dependant.dependencies:
        yield from _with_dependencies(each)
