"""A stow request in codes or in words. It is understood whole, or not at all."""

import re
from functools import lru_cache
from typing import NamedTuple

from baywise.formats.cargo.handling import CODES, NOT_RUNNING
from baywise.formats.tables.words import vocabulary, words_of
from baywise.model.container import StowRequest

PHRASES = {
    "UD": """under deck|below deck|underdeck|belowdeck|u deck|u d|in hold|in the hold|unter deck
        |onder dek|onderdeks|sous pont|en cale|bajo cubierta|en bodega|sotto coperta|в трюме?
        |舱内""",
    "OD": """on deck|above deck|ondeck|abovedeck|o deck|o d|deck stow|an deck|auf deck|aan dek
        |en pontee|sur le pont|sobre cubierta|en cubierta|sopra coperta|на палубе
        |на палубу|甲板上?|舱面""",
    "TS": """no overstow\\w*|no over stow|do not overstow|not to be overstowed|nothing on top
        |top stow\\w*|topstow|top tier|on top|top""",
    "AB": "away from (boilers?|heat|heat sources?|sources of heat)",
    "AL": "away from (living quarters|accommodation)",
    "AF": "away from food(stuffs?)?",
    "KC": "keep cool",
}
PHRASE_CODES = [
    (re.compile(r"\b({})\b".format(re.sub(r"\s*[|]", "|", phrases))), code)
    for code, phrases in PHRASES.items()
]
NEGATIONS = vocabulary(
    "no not never non dont avoid nicht kein keine nie niet geen pas não не нельзя forbidden "
    "prohibited verboten interdit prohibido"
)
FILLERS = vocabulary("do stow stowage stowed load loaded be to must please pls it is stauen")
DEMANDS = vocabulary("only required requested mandatory nur solo seulement только")
"""These add nothing to a request, and make a negation no ban."""
LEAVES = vocabulary("allowed permitted erlaubt permitido")
"""These add nothing to a negation, and make a request a mere leave."""
OPPOSITE = {"UD": "OD", "OD": "UD"}


class StowWords(NamedTuple):
    codes: tuple[str, ...]
    unknown: tuple[str, ...] = ()
    """Codes of some terminal's own."""

    @property
    def requests(self) -> set[StowRequest]:
        return {request for code in self.codes for request in CODES.get(code, ())}

    @property
    def not_running(self) -> bool:
        return not NOT_RUNNING.isdisjoint(self.codes)


@lru_cache(maxsize=1024)
def stow_words(text: str) -> StowWords | None:
    if len(text) > 200 or "?" in text:
        return None
    text = re.sub(r"(?i)\b([uo])[/.](d|deck)\b", r"\1 \2", text).replace("'", "").replace("’", "")
    codes: list[str] = []
    unknown: list[str] = []
    clauses = [x for part in re.split(r"(?i)[,;/&+.\n]|\band\b", text) if (x := words_of(part))]
    for words in clauses:
        found = _clause(words, is_capitals=text.isupper())
        # NO is also the code for no overstow, and on its own it may deny the clause before.
        if found is None or (words == ["no"] and len(clauses) > 1):
            return None
        codes += found.codes
        unknown += found.unknown
    return StowWords(tuple(codes), tuple(unknown)) if codes or unknown else None


def _clause(words: list[str], *, is_capitals: bool) -> StowWords | None:
    line = " ".join(words)
    is_in_words = False
    for pattern, code in PHRASE_CODES:
        line, count = pattern.subn(code, line)
        is_in_words |= count > 0
    rest = [word for word in line.split() if word not in FILLERS]
    negations = [word for word in rest if word in NEGATIONS]
    if negations and rest != ["no"]:
        places = [word.upper() for word in rest if word not in NEGATIONS | LEAVES]
        is_clear = is_in_words or negations != ["no"]
        if is_clear and len(negations) == 1 and len(places) == 1 and places[0] in OPPOSITE:
            return StowWords((OPPOSITE[places[0]],))
        return None
    codes = [code for word in rest if word not in DEMANDS for code in _run_together(word.upper())]
    if len(codes) > 1 and {"HOLD", "DECK"} & {*codes}:
        return None
    unknown = [code for code in codes if code not in CODES and code not in NOT_RUNNING]
    # A short word among others may be a negation in some language, so only capitals are codes,
    # and none that comes before a request.
    are_codes = (
        is_capitals and not is_in_words and all(re.fullmatch("[A-Z]{2,3}", x) for x in unknown)
    )
    if unknown and (not are_codes or (codes[0] in unknown and any(map(CODES.get, codes)))):
        return None
    return StowWords(tuple(code for code in codes if code not in unknown), tuple(unknown))


def _run_together(word: str) -> list[str]:
    """UDAB is UD and AB."""
    pairs = [word[at : at + 2] for at in range(0, len(word), 2)]
    return pairs if word not in CODES and all(pair in CODES for pair in pairs) else [word]
