"""What commands share about their flags, and errors that name a flag."""

import functools
import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Annotated, Any, TypeVar, get_args

import typer
from pydantic import ValidationError

from baywise.errors import InputError
from baywise.formats import ColumnField, ReadOptions
from baywise.formats.intake.validation import input_error, quoted
from baywise.model import Value

V = TypeVar("V", bound=Value)
Command = Callable[..., None]

YardRows = Annotated[
    int | None,
    typer.Option(
        metavar="N", help="Rows in a yard bay. By default 6, or more if the list shows it."
    ),
]
YardTiers = Annotated[
    int | None,
    typer.Option(
        metavar="N", help="Tiers in a yard bay. By default 5, or more if the list shows it."
    ),
]


def flag_group(
    name: str, flags: Sequence[inspect.Parameter], gather: Callable[[dict[str, Any]], object]
) -> Callable[[Command], Command]:
    """Puts flags in the place of a command's parameter, which receives their values gathered."""

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def with_flags(**arguments: Any) -> None:
            typed = {flag.name: arguments.pop(flag.name) for flag in flags}
            command(**arguments, **{name: gather(typed)})

        parameters = list(inspect.signature(command).parameters.values())
        at = [each.name for each in parameters].index(name)
        parameters[at : at + 1] = flags
        with_flags.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        with_flags.__annotations__ = {each.name: each.annotation for each in parameters}
        return with_flags

    return decorate


def from_flags(model: type[V], flags: Mapping[str, str] | None = None, **values: Any) -> V:
    """Values that are None keep their default. `flags` names those not called as their field."""
    try:
        return model(**{field: value for field, value in values.items() if value is not None})
    except ValidationError as error:
        field = "".join(map(str, error.errors()[0]["loc"][:1]))
        flag = (flags or {}).get(field, f"--{field.replace('_', '-')}" if field else None)
        raise InputError(input_error(error).cause, place=flag) from None


def pairs(flag: str, entries: Sequence[str] | None, example: str) -> dict[str, str]:
    found = {}
    for entry in entries or ():
        key, equals, value = entry.partition("=")
        if not equals or not key.strip():
            raise InputError(f"{quoted(entry)} should look like {example}", place=flag)
        found[key.strip()] = value.strip()
    return found


def listed(entries: Sequence[str] | None) -> list[str]:
    """The values of a flag that is repeated, or that has commas, or both."""
    return [part.strip() for entry in entries or () for part in entry.split(",") if part.strip()]


def read_options(flag: str, columns: Sequence[str] | None, **values: Any) -> ReadOptions:
    mapped: dict[str, int | str | None] = {}
    for field, column in pairs(flag, columns, "weight=Brutto").items():
        if field not in get_args(ColumnField):
            known = ", ".join(get_args(ColumnField))
            raise InputError(f"{quoted(field)} is not one of the fields {known}", place=flag)
        mapped[field] = int(column) if column.isdecimal() and len(column) < 4 else column or None
    return from_flags(ReadOptions, {"columns": flag}, columns=mapped, **values)
