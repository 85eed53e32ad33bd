"""The errors that users are meant to read."""


class BaywiseError(Exception):
    """A fault with a message written for the user. It is shown without a traceback."""


class InputError(BaywiseError):
    """Bad input, with the file, the place in it and the cause."""

    def __init__(self, cause: str, *, file: str | None = None, place: str | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.file = file
        self.place = place

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        return f"{where}: {self.cause}" if where else self.cause
