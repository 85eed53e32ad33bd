import pytest
from pydantic import ValidationError
from pytest import approx

from baywise.model import Limits, Move
from baywise.rules import Ship, condition, stack_load
from tests.rules.judging import codes, judge, stepped_ship
from tests.small_ship import box, small_call

STRICT = Limits(free_order=True, heavy_below=True, pair_twenties=True)


def twenty(id, weight_t=10, **more):
    return box(id, weight_t=weight_t, length_ft=20, **more)


@pytest.mark.parametrize(
    ("half", "tiers", "missing"),
    [
        ("fore", 1, {"0010102", "0020102"}),
        ("aft", 2, {"0030102", "0020102", "0030104", "0020104"}),
    ],
)
def test_the_slots_of_a_step_do_not_exist(half, tiers, missing):
    flat, stepped = stepped_ship(None, 0), stepped_ship(half, tiers)
    assert {slot for slot in flat.places.keys() - stepped.places if slot < "004"} == missing
    assert stepped.teu == flat.teu - 2 * tiers


@pytest.mark.parametrize(
    ("half", "tiers", "cause"),
    [("fore", 0, "needs both"), (None, 1, "needs both"), ("aft", 5, "and the stack only 4")],
)
def test_a_step_that_cannot_be_is_refused(half, tiers, cause):
    with pytest.raises(ValidationError, match=cause):
        stepped_ship(half, tiers)


def test_a_lone_20_ft_bay_has_no_step():
    with pytest.raises(ValidationError, match="20 ft bay 01 has no halves"):
        stepped_ship().bays[0].replace(number=1)


BESIDE = twenty("a", 2), "0030102"


@pytest.mark.parametrize(
    ("rules", "loads"),
    [
        ([], [BESIDE]),
        ([], [BESIDE, (box("b", weight_t=30), "0020104")]),
        ([], [BESIDE, (twenty("b", 30), "0010104"), (twenty("c", 2), "0030104")]),
        (["heavy_on_light"], [BESIDE, (twenty("b"), "0010104"), (twenty("c"), "0030104")]),
        (["heavy_on_light"], [BESIDE, (box("b"), "0020104"), (box("c", weight_t=11), "0020106")]),
        (["unpaired_twenty"], [(twenty("b"), "0010104")]),
        (["move", "unsupported"], [(box("b"), "0020104")]),
        (["uneven_support"], [(twenty("a", height_m=2.896), "0030102"), (box("b"), "0020104")]),
        (["move"], [(twenty("a"), "0010102")]),
        (["move"], [(box("a"), "0020102")]),
    ],
)
def test_what_may_stand_on_and_beside_a_step(rules, loads):
    assert codes(judge(*loads, vessel=stepped_ship(), limits=STRICT).violations) == rules


def test_only_the_top_of_a_step_bears():
    vessel, column = stepped_ship("aft", 2), [(twenty("a"), "0010102"), (twenty("b"), "0010104")]
    assert judge(*column, (box("c"), "0020106"), vessel=vessel, limits=STRICT).seaworthy
    floating = judge((twenty("c"), "0030108"), vessel=vessel)
    assert codes(floating.violations) == ["move", "unsupported"]


def test_a_stack_may_lack_one_half_altogether():
    column = [(twenty(str(tier)), f"00301{tier:02d}") for tier in (2, 4, 6, 8)]
    assert judge(*column, vessel=stepped_ship("fore", 4), limits=STRICT).seaworthy


def test_a_step_has_the_height_of_standard_boxes_and_no_weight():
    call = small_call(twenty("a", 20), vessel=stepped_ship("fore", 2))
    ship = Ship(call, {"a": "0010106"})
    assert stack_load(ship, 2) == ((20, 0), 10, approx(3 * 2.591))
    assert condition(ship, {}).kg_m == approx((800 * 5 + 20 * (1 + 2.5 * 2.591)) / 820)


def test_a_box_that_arrives_on_a_step_has_no_fault_and_needs_the_20_under_it():
    aboard = [BESIDE, (box("b"), "0020104")]
    assert "unsupported" not in codes(judge(aboard=aboard, vessel=stepped_ship()).warnings)
    moves = [Move("unload", "a", "0030102"), Move("load", "a", "0070102")]
    plan = judge(aboard=aboard, moves=moves, vessel=stepped_ship())
    assert codes(plan.violations) == ["move", "unsupported"]
