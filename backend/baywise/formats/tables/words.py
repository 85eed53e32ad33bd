"""Short answers, in the languages of the trade. A word that is not here is shown, not guessed."""

import re
import unicodedata
from functools import lru_cache

BOX_NUMBER = re.compile(r"[A-Za-z]{4}[\s-]?\d{6}[\s/-]?\d")
ERROR_VALUE = re.compile(r"#[^\s#]{2,20}[!?]|#N/?[ADBV]|#{2,}|#ERROR|Err:\d{3}|=.+", re.S)
"""What a spreadsheet shows for a failed formula, or a formula that has no result."""
NOT_AVAILABLE = re.compile(r"#N/?[ADBV]")
NOTHING = frozenset({"", "-", "--", "---", "–", "—", ".", "/", "N/A", "N.A.", "NA", "NONE", "NIL"})
NOTHING |= {"NULL", "NAN", "无"}
DITTO = frozenset({'"', '""', "''", "〃", "”", "“", "„", "»", '-"-', "-//-", "-DO-", "DO.", "同上"})
DITTO |= {"DITTO", "DITO", "DTO", "DTO.", "IDEM", "SAME", "AS ABOVE", "SAME AS ABOVE"}
DITTO |= {case(word) for word in DITTO for case in (str.lower, str.capitalize)}


def words_of(text: str) -> list[str]:
    """In lower case, without accents or punctuation."""
    lower = text.casefold().replace("º", " ").replace("\N{LATIN SMALL LETTER DOTLESS I}", "i")
    letters = unicodedata.normalize("NFKD", lower)
    if not letters.isascii():
        letters = "".join(c for c in letters if not unicodedata.combining(c))
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFC", letters))


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    return "".join(words_of(text))


def vocabulary(text: str) -> frozenset[str]:
    return frozenset(map(folded, text.split()))


def stems(text: str) -> re.Pattern[str]:
    """Finds any of these within a folded text."""
    return re.compile("|".join(sorted(vocabulary(text))))


YES = vocabulary("y yes true x j ja si oui sim tak evet wahr vrai verdadero on да 是 有 예")
NO = vocabulary("n no false nein non nee nej não nie hayir falsch faux falso off нет 否 아니오")
ZERO = re.compile(r"0+([.,]0*)?")
TOTAL = stems(
    "total totaal totaux summe gesamt insgesamt somme somma suma toplam razem jumlah tổng 合计 "
    "总计 小计 共计 总重 合計 總計 小計 합계 소계 итог всего σύνολο"
)


def is_yes(text: str) -> bool:
    return folded(text) in YES or text in ("1", "✓", "✔", "√", "+", "*")


def is_no(text: str) -> bool:
    return folded(text) in NO or ZERO.fullmatch(text) is not None


@lru_cache(maxsize=4096)
def says_total(text: str) -> bool:
    return bool(TOTAL.search(folded(text[:80]))) or words_of(text[:80])[:1] in (["sum"], ["ttl"])


DEGREES = (
    r"(?<![\w.-])[+−-] ?\d{1,2}(?:[.,]\d)? ?(?:°|deg)? ?[CF]\b"
    r"|\d{1,2}(?:[.,]\d)? ?(?:°|deg) ?[CF]\b"
)
SAFETY_WORDS = re.compile(
    rf"(?i){DEGREES}|\b(?:imdg|imo\b(?!\W*(?:no\W*)?\d{{7}})|(?<!non.)(?:dg\b|haz(?!el))|dangerous"
    r"|un\W?\d{4}|(?:class|klasse|clase)\W*\d|flammab|explosi|corrosiv|toxic|radioact|lithium"
    r"|gefahrg|peligros|oog\b|out of gauge|o/?[hw]\W?\d|over\W?(?:height|width|length|stow)"
    r"|[uo]/d\b|(?:under|on)?deck\b|top stow|nothing on top|cubierta|on hold|leak)"
    r"|危|опасн|палуб|трюм|甲板|超[高宽长限]"
)
"""Free text with one of these may bear on where a box can stand."""
