"""Handling codes and words that say where a box must stand."""

import re
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from baywise.model.container import StowRequest

CODES: dict[str, tuple[StowRequest, ...]] = {
    **dict.fromkeys(("UD", "UND", "UDW", "UNDERDECK", "BELOWDECK", "HOLD"), ("under_deck",)),
    **dict.fromkeys(("OD", "OND", "ODP", "ONDECK", "ABOVEDECK", "DECK"), ("on_deck",)),
    **dict.fromkeys(("TS", "NO", "TOP", "TOPSTOW", "ONTOP", "NOOVERSTOW"), ("top",)),
    "UDT": ("under_deck", "top"),
    "ODT": ("on_deck", "top"),
    "AB": (),
    "KC": (),
}
NOT_RUNNING = frozenset({"NOR", "DR"})
PHRASE = re.compile(r"\b(UNDER|BELOW|ON|ABOVE|TOP|NO)[\s_-]+(DECK|STOW|TOP|OVERSTOW)\b")


class Handling(NamedTuple):
    requests: frozenset[StowRequest]
    not_running: bool


@lru_cache(maxsize=1024)
def handling(text: str) -> Handling:
    """Terminals invent codes of their own, and those are passed over."""
    phrases = PHRASE.sub(r"\1\2", text.upper())
    words = re.findall(r"[A-Z0-9]+", phrases)
    # In a sentence, NO and NOT turn the meaning round, and DECK alone says nothing.
    if len(words) > 1 and not all(word in CODES or word in NOT_RUNNING for word in words):
        negated = {word for before, word in pairwise(words) if before in ("NO", "NOT")}
        words = [word for word in words if word not in {"NO", "DECK", "HOLD", *negated}]
    codes = [code for word in words for code in _run_together(word)]
    requests = frozenset(request for code in codes for request in CODES.get(code, ()))
    return Handling(requests, not NOT_RUNNING.isdisjoint(codes))


def _run_together(word: str) -> list[str]:
    """UDAB is UD and AB."""
    pairs = [word[at : at + 2] for at in range(0, len(word), 2)]
    return pairs if all(pair in CODES for pair in pairs) else [word]
