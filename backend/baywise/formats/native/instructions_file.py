"""The JSON list of a planner's instructions."""

from difflib import get_close_matches

from pydantic import ValidationError

from baywise.errors import InputError
from baywise.formats.intake.bounds import MAX_JSON_BYTES, require_at_most, require_size
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.text import decode
from baywise.formats.intake.validation import input_error, located
from baywise.formats.native.json_forms import parse_json
from baywise.model import MAX_INSTRUCTIONS, CargoChoice, Instruction, PlaceChoice, Value

_PARTS: dict[object, type[Value]] = {
    "cargo": CargoChoice,
    "place": PlaceChoice,
    "more_places": PlaceChoice,
}


def read_instructions(name: str, data: bytes) -> tuple[Instruction, ...]:
    """A list of instructions, one alone, or an object that has the list as `instructions`."""
    with located(file=name):
        require_size(len(data), MAX_JSON_BYTES)
        entries = _entries(decode(data, None, Notices()))
        require_at_most(len(entries), MAX_INSTRUCTIONS, "instructions")
        return tuple(_instruction(entry, number) for number, entry in enumerate(entries, start=1))


def _entries(text: str) -> list[object]:
    if not text.strip():
        raise InputError("it is empty. With no instructions it should hold []")
    entries = parse_json(text)
    if isinstance(entries, dict):
        entries = entries.get("instructions", [entries])
    if not isinstance(entries, list):
        raise InputError("it should hold a JSON list of instructions")
    return entries


def _instruction(entry: object, number: int) -> Instruction:
    place = f"instruction {number}"
    if not isinstance(entry, dict):
        raise InputError("it should be an object with a 'place' and a 'rule'", place=place)
    try:
        return Instruction.model_validate(entry)
    except ValidationError as error:
        # A misspelt field is also a missing one, and the spelling is the better thing to report.
        for fault in error.errors():
            if fault["type"] == "extra_forbidden":
                *within, field = map(str, fault["loc"])
                known = list((_PARTS[within[0]] if within else Instruction).model_fields)
                where = f"{place}, {'.'.join([*within, field[:40]])}"
                raise InputError(_no_such_field(field, known), place=where) from None
        raise input_error(error, place=place) from None


def _no_such_field(field: str, known: list[str]) -> str:
    if close := get_close_matches(field.lower(), known, n=1):
        return f"there is no such field. Did you mean '{close[0]}'?"
    return f"there is no such field. There are {', '.join(known)}"
