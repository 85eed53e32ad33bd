"""Words for whether a box is full, and for whether it is to be loaded at all."""

from baywise.formats.tables.words import stems, vocabulary, words_of

EMPTY = vocabulary(
    "e empty empties emp mt mty m 4 leer leeg vide vacío vacía vazio vuoto tom tyhjä pusty boş "
    "kosong rỗng порожний пустой 空 空箱 吉 吉柜 공"
)
FULL = vocabulary(
    "f full fcl lcl laden ldn loaded 5 voll vol beladen plein lleno llena cheio pieno pełny dolu "
    "гружёный полный 重 重箱 重柜 적"
)
CANCELLED = stems(
    "cancel annul geannul anulad anulow storno stornier gestrichen geschrapt iptal batal "
    "отмен аннул 取消 退关 退载 "
    "취소 rolled rollover shutout withdrawn deleted removed offloaded shortship noshow donotload "
    "dontload notload notbeloaded notship"
)
CANCELLED_CODES = vocabulary("cxl cnl canx cncl void roll dnl")
CONFIRMED = vocabulary(
    "ok confirmed conf booked accepted approved released cleared ready active planned load toload "
    "new inbound yard inyard gatein gatedin in received arrived export exp "
    "transhipment transshipment ts bestätigt confirmado confirmé"
)
AROUND_CANCELLED = vocabulary(
    "booking bookings container containers box boxes unit units by shipper line customer agent "
    "to next vessel voyage over list cargo the"
)
LONGEST_ENDING = 4


def fullness(text: str) -> bool | None:
    """True for full, False for empty, None for any other word."""
    words = {*words_of(text)}
    return True if words and words <= FULL else False if words and words <= EMPTY else None


def is_cancelled(text: str, *, whole: bool = False) -> bool:
    """With `whole`, the text says nothing else, and so cannot be about something else."""
    if not whole:
        words = words_of(text)
        starts = ("".join(words[at : at + 4]) for at in range(len(words)))
        return any(map(CANCELLED.match, starts)) or is_cancelled(text, whole=True)
    rest = "".join(word for word in words_of(text) if word not in AROUND_CANCELLED)
    found = CANCELLED.match(rest.removeprefix("已"))
    return rest in CANCELLED_CODES or bool(found and len(rest) - found.end() <= LONGEST_ENDING)
