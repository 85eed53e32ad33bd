"""Text in any script: in Helvetica, else in a font of this computer, else as its code point."""

import unicodedata
from functools import cache, lru_cache
from itertools import groupby
from typing import Any

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFError, TTFont

SYSTEM_FONTS = (
    *("DejaVuSans.ttf", "arial.ttf", "Arial Unicode.ttf", "LiberationSans-Regular.ttf"),
    *("msyh.ttc", "msgothic.ttc", "malgun.ttf", "wqy-microhei.ttc", "DroidSansFallbackFull.ttf"),
)
"""Looked for in reportlab's font folders, and embedded when one is used."""
RIGHT_TO_LEFT = ("R", "AL")

Run = tuple[str, str]
"""A font's name and the text that it sets."""


def runs(text: str, bold: bool = False) -> list[Run]:
    plain = "Helvetica-Bold" if bold else "Helvetica"
    if text.isascii() and text.isprintable():
        return [(plain, text)]
    glyphs = map(_glyph, unicodedata.normalize("NFC", text))
    return [
        (font or plain, "".join(shown for _, shown in group))
        for font, group in groupby(glyphs, key=lambda glyph: glyph[0])
    ]


def width(text: str, size: float, bold: bool = False) -> float:
    return float(sum(pdfmetrics.stringWidth(part, font, size) for font, part in runs(text, bold)))


def lacks_glyphs(text: str) -> bool:
    return not text.isascii() and any(len(_glyph(character)[1]) > 1 for character in text)


@lru_cache(maxsize=4096)
def _glyph(character: str) -> Run:
    if character.isspace():
        return "", " "
    if character.isprintable() and character.encode("cp1252", errors="ignore"):
        return "", character
    # Without shaping, Arabic and Hebrew would be printed backwards.
    if character.isprintable() and unicodedata.bidirectional(character) not in RIGHT_TO_LEFT:
        for font in filter(None, map(_system_font, SYSTEM_FONTS)):
            if ord(character) <= 0xFFFF and font.face.charToGlyph.get(ord(character)):
                return font.fontName, character
    return "", f"[U+{ord(character):04X}]"


@cache
def _system_font(file: str) -> Any:
    try:
        font = TTFont(file, file)
    except (TTFError, OSError):
        return None
    pdfmetrics.registerFont(font)
    return font
