"""Keep the SQLite database, which holds password hashes, from the computer's other users."""

import logging
import os
import stat
import sys
from contextlib import suppress
from pathlib import Path

OTHERS = stat.S_IRWXG | stat.S_IRWXO
log = logging.getLogger(__name__)


def create_private(database: Path) -> None:
    """SQLite gives its side files the mode of the database, so that is made first."""
    database.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    if not database.exists():  # Closing a file that SQLite has open would drop its locks.
        os.close(os.open(database, os.O_CREAT | os.O_WRONLY, 0o600))
    for suffix in ("", "-wal", "-shm", "-journal"):
        _close_to_others(database.with_name(database.name + suffix))


def close_folder(folder: Path) -> None:
    """A folder that clearly serves more than Baywise, such as /tmp or a home, stays as it is."""
    with suppress(RuntimeError):  # A service's user may have no home.
        if Path.home().is_relative_to(folder):
            return
    if not folder.stat().st_mode & stat.S_ISVTX:
        _close_to_others(folder)


def _close_to_others(path: Path) -> None:
    if sys.platform == "win32":  # It has no modes. A user's data folder is private already.
        return
    try:
        if (mode := stat.S_IMODE(path.stat().st_mode)) & OTHERS:
            path.chmod(mode & ~OTHERS)
    except FileNotFoundError:
        pass
    except OSError as error:
        log.warning("Other users can read %s, which cannot be made private: %s", path, error)
