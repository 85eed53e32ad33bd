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


class Throttled(BaywiseError):
    """Too many wrong passwords."""

    def __init__(self, wait_s: int) -> None:
        super().__init__(f"Too many wrong passwords. Try again in {-(-wait_s // 60)} min")
        self.wait_s = wait_s
