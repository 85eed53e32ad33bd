"""A flag for each declared setting, and the settings that those flags give."""

import functools
import inspect
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Annotated, Any, Literal

import typer
from pydantic import ValidationError

from baywise.cli.console.flags import Command, flag_group, listed
from baywise.errors import InputError
from baywise.formats.intake.validation import input_error
from baywise.model import Settings, Vessel
from baywise.model.declared import Declared, declared

BY_FLAG = {each.flag: each for each in declared(Settings)}
METAVAR_OF_UNIT = {
    "m": "M",
    "°": "DEGREES",
    "t": "TONNES",
    "%": "PERCENT",
    "s": "SECONDS",
    "min": "MINUTES",
    "t/m³": "T/M3",
}


@dataclass(frozen=True)
class GivenSettings:
    values: dict[str, Any]
    """By flag, and only those that were given."""

    def over(self, settings: Settings) -> Settings:
        """These settings, with what the flags change."""
        fields = settings.model_dump()
        for flag, value in self.values.items():
            *parents, name = BY_FLAG[flag].path
            held = fields
            for parent in parents:
                held[parent] = held[parent] or {}
                held = held[parent]
            held[name] = value
        self._check_together(fields)
        try:
            return Settings.model_validate(fields)
        except ValidationError as error:
            path = error.errors()[0]["loc"]
            flags = (f for f, each in BY_FLAG.items() if path[: len(each.path)] == each.path)
            raise InputError(input_error(error).cause, place=next(flags, None)) from None

    def require_slots(self, vessel: Vessel) -> None:
        for flag, value in self.values.items():
            for slot in value if BY_FLAG[flag].kind == "slots" else ():
                if slot not in vessel.places:
                    raise InputError(f"{vessel.name} has no slot {slot}", place=flag)

    def _check_together(self, fields: dict[str, Any]) -> None:
        for flag in self.values:
            each = BY_FLAG[flag]
            if each.unless in self.values:
                raise InputError(f"give {flag} or {each.unless}, not both")
            if each.needs:
                path = BY_FLAG[each.needs].path
                if not functools.reduce(
                    lambda held, name: (held or {}).get(name, {}), path, fields
                ):
                    raise InputError(f"you need {each.needs} for this", place=flag)


def option(metavar: str | None, help: str, panel: str | None = None, *names: str) -> Any:
    return typer.Option(
        *names, metavar=metavar, help=help, rich_help_panel=panel, show_default=False
    )


def setting_flags(*, without: Collection[str] = ()) -> Callable[[Command], Command]:
    """Puts the flags in the place of a command's parameter `given`, which then receives them."""
    named = {
        flag.removeprefix("--").replace("-", "_"): each
        for flag, each in BY_FLAG.items()
        if flag not in without
    }

    def gather(typed: dict[str, Any]) -> GivenSettings:
        given = ((named[name], v) for name, v in typed.items() if v is not None and v is not False)
        return GivenSettings({each.flag: _value(each, value) for each, value in given})

    return flag_group("given", [_parameter(name, each) for name, each in named.items()], gather)


def metavar(each: Declared) -> str | None:
    if each.kind in ("switch", "choice"):
        return None
    return "SLOT,..." if each.kind == "slots" else METAVAR_OF_UNIT.get(each.unit or "", "N")


def default_text(each: Declared) -> str:
    if each.kind in ("switch", "slots"):
        return ""
    if each.default is None:
        return each.unset or ""
    return each.default if each.kind == "choice" else f"{each.default:g}"


def meaning(each: Declared) -> str:
    """A switch that is on by default has a flag that turns it off."""
    if each.default is True:
        return f"Turn this off: {each.sentence[0].lower()}{each.sentence[1:]}"
    if each.needs:
        return f"{each.sentence} Only with {each.needs}."
    return f"{each.sentence} Not with {each.unless}." if each.unless else each.sentence


def _parameter(name: str, each: Declared) -> inspect.Parameter:
    types: dict[str, Any] = {"number": float, "whole": int, "switch": bool, "slots": list[str]}
    held = Literal[tuple(each.choices)] if each.choices else types[each.kind]
    default = default_text(each)
    help = f"{meaning(each)} ({default})" if default else meaning(each)
    return inspect.Parameter(
        name,
        inspect.Parameter.KEYWORD_ONLY,
        default=None,
        annotation=Annotated[held | None, option(metavar(each), help, each.group, each.flag)],
    )


def _value(each: Declared, typed: Any) -> Any:
    if each.kind == "switch":
        return not each.default
    if each.kind == "slots":
        return [slot.zfill(7) if len(slot) == 6 else slot for slot in listed(typed)]
    return typed
