"""Whether the database has room to write."""

import errno
import shutil
import sqlite3
import time
from pathlib import Path

from sqlalchemy.engine import ExceptionContext

LEAST_FREE_BYTES = 2_000_000
"""About what one job takes."""
REMEMBERED_S = 60
POSTGRES_DISK_FULL = "53100"
NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
SQLITE_NO_ROOM = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR_WRITE, sqlite3.SQLITE_IOERR_SHMSIZE)
"""It reports a spent quota, and a side file that cannot grow, only as a write that failed."""


class DiskWatch:
    """SQLite's disk can be measured. Of Postgres's, and of a quota, only a failed write tells."""

    def __init__(self, folder: Path | None) -> None:
        self._folder = folder
        self._failed_at: float | None = None

    def free_bytes(self) -> int | None:
        try:
            return shutil.disk_usage(self._folder).free if self._folder else None
        except OSError:
            return None

    @property
    def full(self) -> bool:
        failed_at = self._failed_at
        return self._measures_full() or (
            failed_at is not None and time.monotonic() - failed_at < REMEMBERED_S
        )

    def note_error(self, context: ExceptionContext) -> None:
        if is_disk_full(context.original_exception) and not self._measures_full():
            self._failed_at = time.monotonic()

    def note_write(self) -> None:
        self._failed_at = None

    def _measures_full(self) -> bool:
        free = self.free_bytes()
        return free is not None and free < LEAST_FREE_BYTES


def is_disk_full(error: BaseException) -> bool:
    """The database's, or the one that uploads are spooled to."""
    cause = getattr(error, "orig", None) or error.__cause__ or error
    return (
        getattr(cause, "sqlite_errorcode", None) in SQLITE_NO_ROOM
        or getattr(cause, "sqlstate", None) == POSTGRES_DISK_FULL
        or (isinstance(cause, OSError) and cause.errno in NO_ROOM)
    )
