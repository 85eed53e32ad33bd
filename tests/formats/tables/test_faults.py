"""Lists that were once misread, each with its right result."""

from pathlib import Path

import pytest

from baywise.model import Overhang
from tests.formats.samples import read, refusal


def data(name):
    return next((Path(__file__).parent / "faults").glob(f"{name}.*")).read_bytes()


def goods(box):
    return [(good.imdg_class, good.un_number) for good in box.dangerous_goods]


def field(name):
    return lambda box: getattr(box, name)


UNDER, ON = ("under_deck",), ("on_deck",)
WEIGHT, PORT, DEGREES = field("weight_kg"), field("discharge_port"), field("temperature_c")


@pytest.mark.parametrize(
    ("name", "fact", "expected"),
    [
        ("second-wider-header", DEGREES, [None, None, None, -18]),
        ("negated-stow-request", field("requests"), [UNDER, ON, UNDER]),
        ("merged-cells", goods, [[("3", None)]] * 3),
        ("cancelled-status", WEIGHT, [8000]),
        ("quantity-with-total-weight", WEIGHT, [15000] * 2 + [12000] * 3),
        ("more-un-numbers-than-classes", goods, [[("3", "1263"), ("3", "1993")]]),
        ("deck-request-with-slash", field("requests"), [UNDER, ON]),
        ("other-handling-code-not-exported", field("handling_codes"), [("AFH",)]),
        ("empty-in-other-words", field("empty"), [True, True]),
        ("struck-or-hidden-row", WEIGHT, [11000, 13000]),
        ("ditto-port", PORT, ["NLRTM", "NLRTM"]),
        ("count-column", WEIGHT, [22000] * 10 + [12000] * 3),
        ("one-row-for-each-dangerous-good", goods, [[("3", "1263"), ("9", "3082")]]),
        (
            "over-left-read-as-over-length",
            field("overhang"),
            [Overhang(top_cm=30, left_cm=15, right_cm=20)],
        ),
        ("total-row-becomes-a-box", WEIGHT, [8000, 9000]),
        ("dangerous-goods-column-unread", goods, [[("3", None)]]),
        ("over-height-in-metres", field("overhang"), [Overhang(top_cm=35)]),
        ("temperature-unit-column", DEGREES, [1.1]),
        ("two-type-columns", field("size_type"), ["40HC", "22G0", "22G0"]),
        ("class-and-un-in-one-cell", goods, [[("3", "1263")], []]),
        ("measures-in-the-oog-cell", field("overhang"), [Overhang(top_cm=20), None]),
        ("two-dangerous-goods-columns", goods, [[("3", None)], []]),
        ("header-in-two-languages", field("is_high_cube"), [True]),
        ("vgm-column", field("weight_verified"), [True]),
        ("quote-swallows-rows", WEIGHT, [12000, 13000, 14000, 15000]),
        ("unit-in-the-cell-format", DEGREES, [-17.8, -18]),
        ("sheet-starts-at-row-0", WEIGHT, [12000, 13000]),
    ],
)
def test_it_is_read_right(name, fact, expected):
    assert list(map(fact, read(data(name)).containers)) == expected


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("cancelled-status", ["row 3", "Cancelled"]),
        ("struck-or-hidden-row", ["row 3", "struck through"]),
        ("listed-twice-with-two-temperatures", ["2 C here", "-20 C there"]),
        ("vgm-far-from-gross", ["row 2", "6300 kg", "27400 kg"]),
        ("vgm-far-from-gross", ["row 3", "6200 kg", "28100 kg"]),
        ("over-its-rating", ["36500 kg", "rating of 30480 kg"]),
    ],
)
def test_it_warns(name, words):
    assert any(all(word in str(each) for word in words) for each in read(data(name)).warnings)


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("error-cell-in-imdg", {}, "E3 shows the error #REF!"),
        ("formula-without-its-result", {}, "E2 holds the formula '=-18' without its result"),
        ("spod-beside-pod", {}, "--answer 'port pod or spod=POD|SPOD'"),
        ("foreign-profile-gets-load-list-error", {"kind": "vessel"}, "sheets Ship, Bays, Stacks"),
    ],
)
def test_it_is_refused(name, options, words):
    assert words in refusal(data(name), **options).cause


def test_positions():
    assert list(read(data("slot-in-three-columns")).slots.values()) == ["0020182", "0020282"]
    assert read(data("yard-row-after-9-is-a")).yard.positions["TSTU1004117"] == (0, 9, 0)
    (bay,) = read(data("yard-position-with-terminal-prefix")).yard.bays
    assert (bay.block, bay.bay, bay.rows[4]) == ("D4", "18", ("TSTU1001376", "TSTU1002747"))
