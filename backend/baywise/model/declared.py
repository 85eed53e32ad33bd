"""A setting is declared once, on its field.

Its flag, its place in the page's form and its row in the reference table all come from there.
The field's name gives the unit and the flag, and its docstring is the one sentence of help.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

from pydantic import Field
from pydantic.fields import FieldInfo

from baywise.model.base import Value

Group = Literal["Stability", "Margins", "Port", "Stowage", "Cranes", "Prices", "Search"]
Kind = Literal["number", "whole", "switch", "choice", "slots"]

SCHEMA_KEY = "x-setting"
UNIT_OF_ENDING = {
    "_t_m3": "t/m³",
    "_m": "m",
    "_deg": "°",
    "_t": "t",
    "_pct": "%",
    "_s": "s",
    "_min": "min",
}


def setting(
    default: Any,
    label: str,
    group: Group,
    *,
    flag: str | None = None,
    unset: str | None = None,
    choices: dict[str, str] | None = None,
    needs: str | None = None,
    unless: str | None = None,
    rare: bool = False,
    **bounds: Any,
) -> Any:
    """A field that a planner sets. `bounds` are pydantic's `gt`, `ge` and `le`.

    `flag` replaces the one made from the field's name, `unset` says what None means, and `choices`
    labels the values of a Literal. The setting counts only with the flag that it `needs`, and
    `unless` the other one is given. The form folds `rare` settings away, and all prices.
    """
    stated = {"flag": flag, "unset": unset, "choices": choices, "needs": needs, "unless": unless}
    extra: Any = {"group": group, "rare": rare or group == "Prices"} | {
        k: v for k, v in stated.items() if v
    }
    return Field(default, title=label, json_schema_extra={SCHEMA_KEY: extra}, **bounds)


@dataclass(frozen=True, kw_only=True)
class Declared:
    path: tuple[str, ...]
    """The fields that lead to it, such as limits, cranes, count."""
    flag: str
    label: str
    sentence: str
    group: Group
    kind: Kind
    unit: str | None
    default: Any
    opens: bool
    """Its parent is None until this one is given, as there are no cranes without their count."""
    rare: bool
    gt: float | None = None
    ge: float | None = None
    le: float | None = None
    unset: str | None = None
    choices: dict[str, str] | None = None
    needs: str | None = None
    unless: str | None = None


def declared(model: type[Value]) -> list[Declared]:
    """The settings of a model and of the values within it, group by group."""
    return sorted(_within(model, ()), key=lambda each: get_args(Group).index(each.group))


def _within(model: type[Value], path: tuple[str, ...]) -> Iterator[Declared]:
    for name, field in model.model_fields.items():
        held = field.annotation
        if get_origin(held) in (Union, UnionType):
            held = next(each for each in get_args(held) if each is not NoneType)
        extra: Any = field.json_schema_extra
        if isinstance(extra, dict) and SCHEMA_KEY in extra:
            yield _read((*path, name), field, _kind(held), extra[SCHEMA_KEY])
        elif get_origin(held) is None and isinstance(held, type) and issubclass(held, Value):
            yield from _within(held, (*path, name))


def _kind(held: Any) -> Kind:
    kinds: dict[Any, Kind] = {
        float: "number",
        int: "whole",
        bool: "switch",
        Literal: "choice",
        tuple: "slots",
    }
    return kinds[get_origin(held) or held]


def _read(path: tuple[str, ...], field: FieldInfo, kind: Kind, stated: dict[str, Any]) -> Declared:
    name = path[-1]
    ending = next((ending for ending in UNIT_OF_ENDING if name.endswith(ending)), "")
    default = None if field.is_required() else field.default
    prefix = "no-" if default is True else "price-" if stated["group"] == "Prices" else ""
    flag = f"--{prefix}{name.removesuffix(ending).replace('_', '-')}"
    bounds = {
        bound: getattr(each, bound)
        for each in field.metadata
        for bound in ("gt", "ge", "le")
        if hasattr(each, bound)
    }
    return Declared(
        path=path,
        label=field.title or name,
        sentence=" ".join((field.description or "").split()),
        kind=kind,
        unit=UNIT_OF_ENDING.get(ending),
        default=default,
        opens=field.is_required(),
        **({"flag": flag} | bounds | stated),
    )
