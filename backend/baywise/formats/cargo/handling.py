"""Handling codes and words that say where a box must stand."""

import re
from functools import lru_cache
from typing import NamedTuple

from baywise.model.container import StowRequest

CODES: dict[str, tuple[StowRequest, ...]] = {
    **dict.fromkeys(("UD", "UND", "UW", "UDW", "UNDERDECK", "BELOWDECK", "HOLD"), ("under_deck",)),
    **dict.fromkeys(("OD", "OND", "OP", "ODP", "ONDECK", "ABOVEDECK", "DECK"), ("on_deck",)),
    **dict.fromkeys(("TS", "NO", "TOP", "TOPSTOW", "ONTOP", "NOOVERSTOW"), ("top",)),
    **dict.fromkeys(("UT", "UDT"), ("under_deck", "top")),
    **dict.fromkeys(("OT", "ODT"), ("on_deck", "top")),
    **dict.fromkeys(("AB", "AF", "AL", "BC", "EO", "FC", "KC", "OQ", "OS", "SM"), ()),
}
"""SMDG's codes, and words for the same. Those that ask for nothing are only passed on."""
REQUEST_CODES: dict[StowRequest, str] = {"on_deck": "OD", "under_deck": "UD", "top": "TS"}
NEGATIONS = frozenset({"NO", "NOT", "NON", "NEVER", "DON", "DONT", "AVOID", "EXCEPT", "AWAY"})
NOT_RUNNING = frozenset({"NOR", "DR"})
PHRASE = re.compile(r"\b(UNDER|BELOW|ON|ABOVE|TOP|NO)[\s_-]+(DECK|STOW|TOP|OVERSTOW)\b")
FORBIDDEN = re.compile(r"\b(FORBIDDEN|PROHIBITED|NOT (ALLOWED|PERMITTED))")


class Handling(NamedTuple):
    requests: frozenset[StowRequest]
    not_running: bool
    is_negated: bool = False
    """It names a place but may mean the opposite, so `requests` leaves that place out."""


@lru_cache(maxsize=1024)
def handling(text: str) -> Handling:
    """Terminals invent codes of their own, and those are passed over."""
    phrases = PHRASE.sub(r"\1\2", text.upper())
    words = re.findall(r"[A-Z0-9]+", phrases)
    doubted: list[str] = []
    is_list = all(word in CODES or word in NOT_RUNNING for word in words)
    if len(words) > 1 and (not is_list or re.search(r"\bNO [A-Z]{4}", phrases)):
        # In a sentence a negation may turn all that follows round, and DECK alone says nothing.
        turn = next((at for at, word in enumerate(words) if word in NEGATIONS), len(words))
        turn = 0 if FORBIDDEN.search(phrases) else turn
        doubted = [word for word in words[turn:] if word != "NO" and CODES.get(word)]
        words = [word for word in words[:turn] if word not in ("DECK", "HOLD")]
    codes = [code for word in words for code in _run_together(word)]
    requests = frozenset(request for code in codes for request in CODES.get(code, ()))
    return Handling(requests, not NOT_RUNNING.isdisjoint(codes), bool(doubted))


def _run_together(word: str) -> list[str]:
    """UDAB is UD and AB."""
    pairs = [word[at : at + 2] for at in range(0, len(word), 2)]
    return pairs if all(pair in CODES for pair in pairs) else [word]
