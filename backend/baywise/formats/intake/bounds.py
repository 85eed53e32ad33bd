"""The most that is read. Each is well above real use, and is checked before the work it guards."""

from baywise.errors import InputError

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 30 * MEGABYTE
MAX_JSON_BYTES = 500 * MEGABYTE
"""A plans file holds every move of up to 500 plans."""
MAX_UNPACKED_BYTES = 150 * MEGABYTE
MAX_BOXES = 40_000
MAX_SEGMENTS = 1_500_000
MAX_SEGMENT_LENGTH = 20_000
MAX_ROWS = 100_000
MAX_CELLS = 5_000_000


def require_at_most(count: int, most: int, what: str) -> None:
    if count > most:
        raise InputError(f"it has more than {most:,} {what}, which is the most that is read")


def require_size(size: int, most: int, what: str = "it") -> None:
    if size > most:
        raise InputError(f"{what} is larger than {most // MEGABYTE} MB, the most that is read")
