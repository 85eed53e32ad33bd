import random
import re

import pytest

from baywise.errors import InputError
from baywise.formats import MAX_BOXES, MAX_FILE_BYTES, Document, write_call
from tests.formats.benchmark.test_text import CALL, VESSEL
from tests.formats.samples import A, B, baplie, coprar, order, read, refusal, slot
from tests.small_ship import box, small_call

SAMPLES = {
    "baplie": baplie(slot("0020182", A, "DGS+IMD+3+1203+5:CEL", "DIM+9+CMT:::9", "TMP+2+4:CEL")),
    "coprar": coprar(order(A), order("", "EQN+2")),
    "load list": f"Unit,Size,Type,VGM,POD,Temp,Class,OH\n{A},40,RH,21.5,B,-18,3,10\n",
    "yard": f"container,block,bay,row,tier\n{A},K,1,1,1\n{B},K,1,1,2\n",
    "vessel": VESSEL,
    "call": CALL,
    "json": write_call(small_call(box("a"))).decode(),
}
SLIPS = ["", "-1", "0", "1e999", "9" * 30, "nan", "'", "?", "+", ",", '"', "\n", "²", "null", "#"]


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_is_read_or_refused_and_nothing_else(name):
    rng, text = random.Random(name), SAMPLES[name]
    words = list(re.finditer(r"[\w.]+", text))
    refused = 0
    for _ in range(200):
        word = rng.choice(words)
        rest = text[word.end() :] if rng.random() < 0.8 else ""
        try:
            document = read(text[: word.start()] + rng.choice(SLIPS) + rest)
        except InputError as error:
            assert error.file == "file"
            refused += 1
        else:
            assert Document.model_validate_json(document.model_dump_json()).kind == document.kind
    assert 0 < refused < 200


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "it is empty"),
        (b"%PDF-1.7", "it is a PDF"),
        (bytes(range(256)) * 9, "neither text nor a workbook"),
        (b"<html><table>", "it is HTML or XML"),
        (b"Dear planner", "not a format that Baywise reads"),
        (b"[" * 100_000, "nested too deeply"),
    ],
    ids=["empty", "pdf", "binary", "html", "prose", "deep"],
)
def test_other_files_are_refused(data, cause):
    assert cause in refusal(data).cause


def test_limits():
    assert "20,000 characters" in refusal("UNH+" + "??+" * 9_000 + "'").cause
    assert "larger than 30 MB" in refusal(b"x" * (MAX_FILE_BYTES + 1)).cause
    assert "more than 40,000 boxes" in refusal("UNH+1'" + "EQD+CN'" * (MAX_BOXES + 1)).cause
    assert "more than 40,000 boxes" in refusal("Type,Qty,VGM kg,POD\n20DV,99999,9000,B\n").cause


def test_a_flood_of_warnings_is_counted():
    warnings = read("Type,Qty,VGM kg,POD\n20DV,130,900,B\n").warnings
    assert sum(notice.rule == "weight" for notice in warnings) == 101
    assert warnings[-1].message == "30 more warnings of the kind weight"


def test_an_encoding_can_be_given():
    text = "Type,VGM kg,POD\n20DV,9000,ŁEBA\n"
    assert read(text.encode("cp1250"), encoding="cp1250").containers[0].discharge_port == "ŁEBA"
    assert "not a known encoding" in refusal(text, encoding="morse").cause
