import pytest
from stdnum import iso6346

from baywise.errors import InputError
from baywise.formats.cargo.handling import handling
from baywise.formats.cargo.hazards import hazard_classes
from baywise.formats.cargo.identity import container_number, wrong_check_digit
from baywise.formats.cargo.size_types import size_type

STANDARD, HIGH = 2.591, 2.896


@pytest.mark.parametrize(
    ("codes", "expected"),
    [
        ("22G1,2210,2200,20DV,20GP,20' dc,20ft Dry,D20,20", (20, STANDARD, "dry")),
        ("42G1,4310,4200,40DV,40 ST,40'86", (40, STANDARD, "dry")),
        ("45G1,4510,4EG1,40HC,40HQ,40' High Cube,HC40,D40H", (40, HIGH, "dry")),
        ("L5G1,9500,9510,LEG1,45HC,45HQ,45", (45, HIGH, "dry")),
        ("45R1,4532,4430,40RH,40HR,40RQ,40 HC Reefer,40NOR", (40, HIGH, "reefer")),
        ("22R1,22RF,2232,20RF", (20, STANDARD, "reefer")),
        ("22K2,22T0,2270,20TK", (20, STANDARD, "tank")),
        ("42U1,4351,40OT", (40, STANDARD, "open_top")),
        ("22P8,22PC,2260,20FR", (20, STANDARD, "flat")),
        ("32G1,30DV", (30, STANDARD, "dry")),
        ("2500,25G1,20HC", (20, HIGH, "dry")),
        ("49P0", (40, 1.295, "flat")),
    ],
)
def test_size_types(codes, expected):
    for code in codes.split(","):
        assert (size_type(code)[:3], size_type(code).doubt) == (expected, None), code


@pytest.mark.parametrize("code", ["", "9999", "12G1", "M5G1", "53HC", "48HC", "LONG", "HC"])
def test_a_length_is_never_guessed(code):
    with pytest.raises(InputError, match="length"):
        size_type(code)


def test_what_is_assumed_is_said():
    assert size_type("45GP").length_ft == 40
    assert size_type("45GP", among_trade_names=True).length_ft == 45
    assert size_type("4999").height_m == HIGH
    assert all(size_type(code).doubt for code in ("45GP", "4999", "5EGB", "20UD"))


def test_check_digits_agree_with_another_library_when_the_remainder_is_ten_too():
    # Thirty serials in a row have every remainder.
    for serial in range(100_000, 100_030):
        digit = int(iso6346.calc_check_digit(f"TSTU{serial}"))
        assert wrong_check_digit(f"TSTU{serial}{digit}") is None
        assert wrong_check_digit(f"TSTU{serial}{(digit + 1) % 10}") == digit


def test_numbers_are_spelled_one_way():
    for spelling in ("TSTU 0000014", "tstu 000001-4", "TSTU\u00a0000001/4", "TSTU0000014\u200b"):
        assert container_number(spelling) == "TSTU0000014"
    assert [container_number(text) for text in ("", "TBA", "n/a", "XXXX0000000")] == [None] * 4
    assert container_number("Spare 1") == "Spare 1"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("5,1", [("5.1",)]),
        ("Class 3", [("3",)]),
        ("3.2", [("3",)]),
        ("9.0", [("9",)]),
        ("1.4 s", [("1.4S",)]),
        ("3,8", [("3",), ("8",)]),
        ("6.1 (3, 8) / 9", [("6.1", "3", "8"), ("9",)]),
    ],
)
def test_hazard_classes(text, expected):
    assert hazard_classes(text) == expected


@pytest.mark.parametrize("text", ["", "YES", "10", "4.7", "1203", "5-Jan"])
def test_an_unreadable_class_is_refused(text):
    with pytest.raises(InputError, match="not an IMDG class"):
        hazard_classes(text)


@pytest.mark.parametrize(
    ("text", "requests"),
    [
        ("UDAB", {"under_deck"}),
        ("OND", {"on_deck"}),
        ("on deck, top stow", {"on_deck", "top"}),
        ("NO", {"top"}),
        ("not on deck", set()),
        ("no hooks", set()),
        ("WCQ", set()),
    ],
)
def test_handling(text, requests):
    assert handling(text).requests == requests
