"""The JSON file that describes a voyage, and names the files of its calls."""

import json
from typing import Literal, Self

from pydantic import Field, model_validator

from baywise.errors import InputError
from baywise.formats.calls.rotation import Aliases
from baywise.formats.intake.bounds import MAX_FILE_BYTES, require_size
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.text import decode
from baywise.formats.intake.validation import located
from baywise.formats.native.json_forms import parse_object
from baywise.model import FORMAT_VERSION, MAX_PORTS, ForecastLine, Limits, Value, Voyage
from baywise.model.container import PortCode
from baywise.model.vessel import Tonnes


class CallEntry(Value):
    port: PortCode
    load_lists: tuple[str, ...] = ()
    forecast: tuple[ForecastLine, ...] = ()
    forecast_file: str | None = None
    yard: str | None = None
    limits: Limits | None = None
    """In place of the voyage's."""

    @model_validator(mode="after")
    def _check_forecast(self) -> Self:
        if self.forecast and self.forecast_file:
            raise ValueError("give forecast or forecast_file, not both")
        return self


class VoyageFile(Voyage):
    """Its file names are relative to its own folder."""

    format_version: Literal[1] = FORMAT_VERSION
    vessel: str | None = None
    arrival: str | None = None
    """The bay plan with which the ship comes to the first call."""
    tanks_t: dict[str, Tonnes] | None = None
    limits: Limits = Limits()
    calls: tuple[CallEntry, ...] = Field(min_length=1, max_length=MAX_PORTS)
    """In order. A port that is passed over is a call with nothing to load."""

    def spelled(self) -> Voyage:
        """The route, with its ports written as the readers write them."""
        rename = Aliases({})
        return Voyage(
            name=self.name,
            pattern=self.pattern,
            ports=tuple(map(rename, self.ports)),
            aliases={rename(alias): rename(port) for alias, port in self.aliases.items()},
        )

    def placed_calls(self) -> dict[int, CallEntry]:
        """Every call from the first to the last, by its position along the route."""
        voyage, placed, position = self.spelled(), dict[int, CallEntry](), 0
        for index, entry in enumerate(self.calls):
            ahead, port = voyage.ports_from(position), Aliases(voyage.aliases)(entry.port)
            if port not in ahead:
                cause = f"{port} is not among the ports {', '.join(voyage.rotation)}"
                raise InputError(cause, place=f"calls[{index}].port")
            passed = ahead[: ahead.index(port)]
            if placed:
                placed |= {position + at: CallEntry(port=each) for at, each in enumerate(passed)}
            placed[position + len(passed)] = entry
            position += len(passed) + 1
        if len(placed) > MAX_PORTS:
            raise InputError(f"these make {len(placed)} calls, and the most is {MAX_PORTS}")
        return placed


def read_voyage_file(name: str, data: bytes) -> VoyageFile:
    with located(file=name):
        require_size(len(data), MAX_FILE_BYTES)
        fields = parse_object(decode(data, None, Notices()))
        if "calls" not in fields:
            raise InputError("it is not a voyage file, as it has no 'calls'")
        voyage = VoyageFile.model_validate(fields)
        voyage.placed_calls()
    return voyage


def write_voyage_file(voyage: VoyageFile) -> bytes:
    head = {"format_version": FORMAT_VERSION, "name": voyage.name, "pattern": voyage.pattern}
    fields = head | voyage.model_dump(mode="json", exclude_defaults=True)
    return json.dumps(fields, indent=2, ensure_ascii=False).encode() + b"\n"
