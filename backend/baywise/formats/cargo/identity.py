"""Container numbers and port codes, spelled one way so that files can be matched."""

import re
import unicodedata
from collections.abc import Container as Taken
from functools import lru_cache
from operator import mul

from baywise.errors import InputError
from baywise.formats.intake.validation import quoted

LONGEST_CODE = 48
ISO_NUMBER = re.compile(r"[A-Z]{4}[0-9]{7}")
PLACEHOLDER = re.compile(
    r"(TB[ACDN]U?|N/?A|NONE|NIL|NULL|UNKNOWN|DUMMY|BLANK|PENDING|NO ?NUMBER|X{3,}U?|[-?*.–—]*)"
    r"( ?0+)?|[A-Z]{4} ?0{7}"
)
# ISO 6346 gives letters the values from 10 up, leaving out the multiples of 11.
_VALUES = dict(
    zip(
        "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ",
        (n for n in range(39) if n < 11 or n % 11),
        strict=True,
    )
)
_WEIGHTS = [2**at for at in range(10)]


def plain(text: str) -> str:
    """Without odd spaces, full-width letters and invisible marks."""
    if not (text.isascii() and text.isprintable()):
        text = " ".join(unicodedata.normalize("NFKC", text).split())
        text = "".join(character for character in text if character.isprintable())
    return text.strip()


def match_key(number: str) -> str:
    return re.sub(r"[\s./-]", "", number).upper()


def container_number(text: str) -> str | None:
    """None for a blank or a placeholder such as TBA."""
    key = text.replace(" ", "")
    if ISO_NUMBER.fullmatch(key) and not key.endswith("0000000"):
        return key
    text = plain(text)
    if text != "0" and PLACEHOLDER.fullmatch(text.upper()):
        return None
    _require_short(text, "container number")
    key = match_key(text)
    return key if ISO_NUMBER.fullmatch(key) else text


def wrong_check_digit(number: str) -> int | None:
    """The digit that an ISO 6346 number should end in, when it ends in another."""
    if not ISO_NUMBER.fullmatch(number):
        return None
    digit = sum(map(mul, map(_VALUES.__getitem__, number), _WEIGHTS)) % 11 % 10
    return None if digit == int(number[10]) else digit


def unused_id(wanted: str, taken: Taken[str]) -> str:
    candidate, count = wanted, 1
    while candidate in taken:
        count += 1
        candidate = f"{wanted[:56]}-{count}"
    return candidate


@lru_cache(maxsize=1024)
def port_code(text: str) -> str:
    """In capitals, and a UN/LOCODE without its space."""
    code = plain(text).upper().rstrip(".")
    _require_short(code, "port")
    return code.replace(" ", "") if re.fullmatch(r"[A-Z]{2} [A-Z2-9]{3}", code) else code


def _require_short(text: str, what: str) -> None:
    if len(text) > LONGEST_CODE:
        raise InputError(f"{quoted(text)} is too long for a {what}")
