"""Large values as stored: one byte for the format's version, then compressed JSON."""

import zlib
from typing import TypeVar

from baywise.errors import BaywiseError
from baywise.model import Value

FORMAT_VERSION = 1
Stored = TypeVar("Stored", bound=Value)


def pack(value: Value) -> bytes:
    # A default that a later version changes must not change what was stored, so all are written.
    return bytes([FORMAT_VERSION]) + zlib.compress(value.model_dump_json().encode(), level=3)


def unpack(kind: type[Stored], blob: bytes) -> Stored:
    if blob[0] != FORMAT_VERSION:
        raise BaywiseError("This was stored by a later version of Baywise. Upgrade to open it")
    return kind.model_validate_json(zlib.decompress(blob[1:]))
