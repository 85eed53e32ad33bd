"""Passwords are stored as argon2 hashes, and random secrets as SHA-256 digests."""

import secrets
import threading
import unicodedata
from functools import cache
from hashlib import sha256

from pwdlib import PasswordHash

from baywise.errors import InputError

MIN_LENGTH = 10
MAX_LENGTH = 1000

_argon2 = PasswordHash.recommended()
_two_at_a_time = threading.Semaphore(2)  # Each hash takes 64 MB.


def hashed(password: str) -> str:
    if not MIN_LENGTH <= len(password) <= MAX_LENGTH:
        raise InputError(f"it needs {MIN_LENGTH} to {MAX_LENGTH} characters", place="password")
    with _two_at_a_time:
        return _argon2.hash(_as_typed_anywhere(password))


def matches(password: str, stored: str | None) -> bool:
    """As slow without a stored hash, so that the time does not tell which names exist."""
    against = stored or _decoy()
    with _two_at_a_time:
        return _argon2.verify(_as_typed_anywhere(password), against) and stored is not None


def new_secret() -> str:
    return secrets.token_urlsafe(32)


def digest(secret: str) -> str:
    """256 random bits cannot be guessed, so they need no slow hash."""
    return sha256(secret.encode(errors="replace")).hexdigest()


def _as_typed_anywhere(password: str) -> bytes:
    return unicodedata.normalize("NFKC", password).encode(errors="replace")


@cache
def _decoy() -> str:
    return hashed(new_secret())
