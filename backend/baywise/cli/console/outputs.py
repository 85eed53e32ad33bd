"""Write the file that a command names, whole or not at all."""

import os
from collections.abc import Iterable
from pathlib import Path

from baywise.errors import InputError


def require_writable(path: Path, *, inputs: Iterable[Path | None] = ()) -> None:
    """To be called before long work, so that its result is not lost."""
    try:
        if path.is_dir():
            raise InputError("it is a folder. Give the name of a file to write", file=str(path))
        if path.exists():
            if any(each and each.exists() and path.samefile(each) for each in inputs):
                raise InputError("it is also an input, and would be overwritten", file=str(path))
            if not os.access(path, os.W_OK):
                raise InputError("it cannot be written, as it is read-only", file=str(path))
        if not _is_stream(path):
            draft = _draft_of(path.resolve())
            draft.touch()
            draft.unlink()
    except OSError as error:
        raise _unwritable(path, error) from None


def write_atomically(path: Path, data: bytes) -> None:
    try:
        if _is_stream(path):
            path.write_bytes(data)
            return
        target = path.resolve()
        draft = _draft_of(target)
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise _unwritable(path, error) from None


def _is_stream(path: Path) -> bool:
    """A device or a pipe must be written to, never replaced."""
    return path.exists() and not path.is_file()


def _draft_of(path: Path) -> Path:
    return path.with_name(f".{path.name[:100]}.{os.getpid()}.part")


def _unwritable(path: Path, error: OSError) -> InputError:
    cause = "its folder does not exist" if isinstance(error, FileNotFoundError) else error.strerror
    return InputError(f"it cannot be written: {cause}", file=str(path))
