"""Turn what the model refuses into errors that name the file, the place and the cause."""

from types import TracebackType

from pydantic import ValidationError

from baywise.errors import InputError

LONGEST_QUOTE = 40


def quoted(value: object, longest: int = LONGEST_QUOTE) -> str:
    """A user's value, short and printable enough for a message."""
    text = str(value)
    return repr(text if len(text) <= longest else text[:longest] + "...")


def input_error(
    error: ValidationError, *, file: str | None = None, place: str | None = None
) -> InputError:
    first = error.errors(include_url=False)[0]
    path = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in first["loc"])
    cause = first["msg"].removeprefix("Value error, ").replace("Input should", "it should")
    if first["type"] == "missing":
        cause = "it is missing"
    elif first["type"] == "extra_forbidden":
        cause = "there is no such field"
    elif isinstance(first["input"], str | int | float):
        cause += f", but is {quoted(first['input'])}"
    where = ", ".join(part for part in (place, path.lstrip(".")) if part)
    return InputError(cause, file=file, place=where or None)


class located:
    """Within it, bad input gets this file and place, unless it already names its own."""

    def __init__(self, place: str | None = None, *, file: str | None = None) -> None:
        self.place = place
        self.file = file

    def __enter__(self) -> None:
        pass

    def __exit__(
        self, kind: object, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        if isinstance(error, ValidationError):
            raise input_error(error, file=self.file, place=self.place) from None
        if isinstance(error, InputError):
            error.file = error.file or self.file
            error.place = error.place or self.place
