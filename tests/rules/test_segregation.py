import pytest

from baywise.model import DangerousGood
from baywise.rules.segregation import is_segregated, required_segregation
from tests.rules.judging import codes, judge, ship_of
from tests.small_ship import box

# IMDG Code table 7.2.4, amendment 42-24. The columns are in the order of the rows.
TABLE = """
1.1  * * * 4 2 2 4 4 4 4 4 4 2 4 2 4 X
1.3  * * * 4 2 2 4 3 3 4 4 4 2 4 2 2 X
1.4  * * * 2 1 1 2 2 2 2 2 2 X 4 2 2 X
2.1  4 4 2 X X X 2 1 2 2 2 2 X 4 2 1 X
2.2  2 2 1 X X X 1 X 1 X X 1 X 2 1 X X
2.3  2 2 1 X X X 2 X 2 X X 2 X 2 1 X X
3    4 4 2 2 1 2 X X 2 2 2 2 X 3 2 X X
4.1  4 3 2 1 X X X X 1 X 1 2 X 3 2 1 X
4.2  4 3 2 2 1 2 2 1 X 1 2 2 1 3 2 1 X
4.3  4 4 2 2 X X 2 X 1 X 2 2 X 2 2 1 X
5.1  4 4 2 2 X X 2 1 2 2 X 2 1 3 1 2 X
5.2  4 4 2 2 1 2 2 2 2 2 2 X 1 3 2 2 X
6.1  2 2 X X X X X X 1 X 1 1 X 1 X X X
6.2  4 4 4 4 2 2 3 3 3 2 3 3 1 X 3 3 X
7    2 2 2 2 1 1 2 2 2 2 1 2 X 3 X 2 X
8    4 2 2 1 X X X 1 1 1 2 2 X 3 2 X X
9    X X X X X X X X X X X X X X X X X
"""


def dangerous(id, imdg_class, *risks, un_number=None, **more):
    good = DangerousGood(imdg_class=imdg_class, subsidiary_risks=risks, un_number=un_number)
    return box(id, dangerous_goods=[good], **more)


def term(one, other):
    return required_segregation(dangerous("a", *one.split()), dangerous("b", *other.split()))


def test_every_pair_of_classes():
    rows = {name: cells for name, *cells in map(str.split, TABLE.strip().splitlines())}
    same_as = {name: name for name in rows} | {"1.2": "1.1", "1.5": "1.1", "1.6": "1.3"}
    for one, row in same_as.items():
        for other, cell in zip(rows, rows[row], strict=True):
            if cell != "*":
                expected = 0 if cell == "X" else int(cell)
                assert term(one, other) == term(other, one) == expected, (one, other)


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("3", "8", 0),
        ("3", "8 5.1", 2),
        ("4.1 1", "4.2", 3),
        ("2", "3", 2),
        ("1", "8", 4),
        ("1.1D", "1.2D", 0),
        ("1.1D", "1.4S", 0),
        ("1.1D", "1.4B", 2),
        ("1.1", "1.1", 2),
        ("1.1A", "1.4S", 2),
        ("1.2L", "1.4S", 2),
        ("1.2L", "1.2L", 2),
    ],
)
def test_subsidiary_risks_missing_divisions_and_explosives(one, other, expected):
    assert term(one, other) == expected


def test_a_substance_need_not_be_kept_from_itself():
    one, same, other = (dangerous("a", "5.1", "8", un_number=n) for n in ("2014", "2014", "3149"))
    assert (required_segregation(one, same), required_segregation(one, other)) == (0, 2)


DECK, HOLD, BOTH = (True, True), (False, False), (True, False)


@pytest.mark.parametrize(
    ("term", "where", "lengthwise_m", "athwart_m", "bulkhead", "kept"),
    [
        (1, DECK, 0, 0, False, True),
        (2, DECK, 5.9, 2.3, True, False),
        (2, DECK, 6, 0, False, True),
        (2, DECK, 0, 2.4, False, True),
        (2, HOLD, 0, 0, False, False),
        (2, HOLD, 0, 0, True, True),
        (2, HOLD, 0, 2.4, False, True),
        (3, BOTH, 0, 0, False, True),
        (3, DECK, 0, 4.7, False, False),
        (3, DECK, 0, 4.8, False, True),
        (3, DECK, 6, 0, False, True),
        (3, HOLD, 20, 20, False, False),
        (3, HOLD, 0, 0, True, True),
        (4, DECK, 23.9, 40, True, False),
        (4, DECK, 24, 0, False, True),
        (4, BOTH, 0, 0, False, False),
        (4, HOLD, 24, 0, False, False),
        (4, HOLD, 24, 0, True, True),
    ],
)
def test_the_distances_of_table_7_4_3_2(term, where, lengthwise_m, athwart_m, bulkhead, kept):
    assert is_segregated(term, where, lengthwise_m, athwart_m, bulkhead) == kept


@pytest.mark.parametrize(
    ("slot", "kept"),
    [("0010184", False), ("0010282", False), ("0030182", False), ("0050182", True)],
)
def test_on_the_ship(slot, kept):
    fuel, oxidiser = dangerous("a", "3", length_ft=20), dangerous("b", "5.1", length_ft=20)
    plan = judge((oxidiser, slot), aboard=[(fuel, "0010182")])
    assert codes(plan.violations) == ([] if kept else ["segregation"])
    assert codes(plan.warnings) == ["class_only"]


@pytest.mark.parametrize(
    ("holds", "kept"),
    [((1, 1, 1, 1), False), ((1, 2, 2, 2), False), ((1, 1, 2, 2), True), ((1, 2, 2, 3), True)],
)
def test_the_strictest_term_keeps_both_boxes_off_a_lone_bulkhead(holds, kept):
    stow = (dangerous("a", "1.1D"), "0020102"), (dangerous("b", "3"), "0140102")
    assert judge(*stow, vessel=ship_of(21, 7, -7, -21, holds=holds)).seaworthy == kept


def test_goods_that_arrived_too_close_are_a_warning():
    plan = judge(aboard=[(dangerous("a", "3"), "0020182"), (dangerous("b", "5.1"), "0020282")])
    assert plan.seaworthy
    assert plan.warnings[-1].message == (
        "On arrival: a (class 3) in 0020182 must be separated from b (class 5.1) in 0020282"
    )
