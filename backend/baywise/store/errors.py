"""Why the store refuses a request."""

from baywise.errors import BaywiseError


class NotFound(BaywiseError):
    pass


class Conflict(BaywiseError):
    """The request does not fit what is stored now."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class QueueFull(BaywiseError):
    pass
