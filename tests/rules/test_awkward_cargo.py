"""Overhangs by their size, platforms, 30s, and the load on the lowest box."""

import pytest

from baywise.model import Limits, Move
from baywise.rules import Ship
from baywise.rules.awkward_slots import awkward_slots
from baywise.sequencing import build_moves
from tests.rules.judging import codes, judge
from tests.small_ship import box, small_call
from tests.twins.ships import ship_with

# Rows 01 to 05 run from port to starboard, 2.5 m apart. Rows 01 to 03 share a hatch cover.
SHIP = ship_with(2, 5)


def wide(name="wide", **cm):
    return box(name, overhang=cm)


def faults(*stow, vessel=SHIP):
    return [finding.message for finding in judge(*stow, vessel=vessel).violations]


@pytest.mark.parametrize(
    ("cm", "slot", "fits"),
    [
        ({"left_cm": 80, "right_cm": 80}, "0060202", True),
        ({"left_cm": 245}, "0060202", True),
        ({"left_cm": 246}, "0060202", False),
        ({"left_cm": 5}, "0060102", False),
        ({"right_cm": 5}, "0060302", False),
        ({"left_cm": 80}, "0020202", False),
        ({"right_cm": 80}, "0060382", True),
    ],
)
def test_an_overhang_keeps_off_the_walls_the_steps_and_the_next_hatch(cm, slot, fits):
    assert bool(faults((wide(**cm), slot))) != fits


@pytest.mark.parametrize(
    ("cm", "other_slot", "fits"),
    [
        ({"right_cm": 1}, "0020382", True),
        ({"right_cm": 2}, "0020382", False),
        ({"right_cm": 250}, "0020482", True),
        ({"right_cm": 252}, "0020482", False),
        ({"back_cm": 120}, "0060282", True),
        ({"back_cm": 121}, "0060282", False),
        ({"back_cm": 121}, "0060382", True),
    ],
)
def test_an_overhang_reaches_as_far_as_its_centimetres(cm, other_slot, fits):
    assert bool(faults((box("other"), other_slot), (wide(**cm), "0020282"))) != fits


@pytest.mark.parametrize(
    ("beside", "fits"),
    [({}, True), ({"height_m": 2.896}, False), ({"overhang": {"top_cm": 30}}, False)],
)
def test_a_box_of_a_lower_tier_must_also_be_low_enough(beside, fits):
    stow = (box("under"), "0020282"), (box("beside", **beside), "0020382")
    assert bool(faults(*stow, (wide(right_cm=40), "0020284"))) != fits


@pytest.mark.parametrize(("cm", "fits"), [(120, True), (150, False)])
def test_two_overhangs_share_an_empty_row_only_if_they_do_not_meet(cm, fits):
    found = faults((wide("a", right_cm=cm), "0020182"), (wide("b", left_cm=cm), "0020382"))
    met = "b in 0020382 has an overhang that meets that of out-of-gauge a in 0020182"
    assert found == ([] if fits else [met])


def test_one_overhang_may_pass_over_another_that_goes_in_first():
    low = wide("a", right_cm=150), "0020182"
    high = (box("under"), "0020382"), (wide("b", left_cm=150), "0020384")
    assert faults(low, *high) == []
    assert faults(*high, low) == ["Move 3 cannot load a: out-of-gauge b hangs over the slot"]
    call = small_call(*(each for each, _ in (*high, low)), vessel=SHIP)
    stow = {each.id: slot for each, slot in (*high, low)}
    moves = build_moves(call, Limits(), stow, load_order=list(stow))
    assert moves[-1].container == "b"


def test_an_overhang_keeps_under_the_cover_of_the_next_row():
    vessel = ship_with(2, 3, max_height_m=lambda _, row: 20 if row else 3)
    assert faults((wide(left_cm=40, top_cm=60), "0060202"), vessel=vessel) == [
        "wide in 0060202 reaches into the hatch cover over row 01"
    ]


def test_over_length_stands_above_a_lashing_bridge():
    vessel = SHIP.replace(bays=[bay.replace(lashing_bridge_tiers=1) for bay in SHIP.bays])
    long = wide(back_cm=30)
    assert faults((long, "0020282"), vessel=vessel) == [
        "wide in 0020282 reaches into a lashing bridge"
    ]
    assert faults((box("under"), "0020282"), (long, "0020284"), vessel=vessel) == []


def test_an_overhang_past_the_ships_side_is_imprudent():
    plan = judge((wide(left_cm=80), "0020182"), vessel=SHIP)
    assert (plan.violations, codes(w for w in plan.warnings if w.excess)) == ((), ["out_of_gauge"])


def test_a_cover_that_opens_under_an_overhang_is_pointed_out():
    aboard = (wide(right_cm=80), "0020382"), (box("import", "A"), "0020402")
    plan = judge(aboard=aboard, moves=[Move("discharge", "import", "0020402")], vessel=SHIP)
    assert plan.seaworthy
    assert "under_overhang" in codes(plan.warnings)


@pytest.mark.parametrize(
    ("size_type", "empty", "bears"),
    [("49P0", False, False), ("4260", False, False), ("49P0", True, True), ("42P3", False, True)],
)
def test_nothing_stands_on_a_laden_platform(size_type, empty, bears):
    flat = box("flat", kind="flat", size_type=size_type, empty=empty)
    found = faults((flat, "0020282"), (box("b"), "0020284"))
    assert found == ([] if bears else ["b in 0020284 stands on laden platform flat"])


@pytest.mark.parametrize(
    ("under_ft", "over_ft", "fits"),
    [(30, 30, True), (30, 40, False), (30, 45, False), (40, 30, False)],
)
def test_a_thirty_meets_only_the_posts_of_a_thirty(under_ft, over_ft, fits):
    stow = (box("a", length_ft=under_ft), "0020282"), (box("b", length_ft=over_ft), "0020284")
    assert codes(judge(*stow, vessel=SHIP).violations) == ([] if fits else ["thirty_foot"])


def test_the_load_on_the_lowest_box_is_hard_only_where_the_profile_states_it():
    stow = [(box(f"b{tier}", weight_t=66), f"006020{tier}") for tier in (2, 4, 6, 8)]
    (warning,) = (w for w in judge(*stow, vessel=SHIP).warnings if w.rule == "load_on_box")
    assert warning.message.startswith("b2 in 0060202 is the lowest box and bears 198 t")
    for most_t, broken in ((197, ["load_on_box"]), (198, [])):
        plan = judge(*stow, vessel=SHIP.replace(max_load_on_box_t=most_t))
        assert codes(plan.violations) == broken
        assert "load_on_box" not in codes(plan.warnings)


def test_the_slots_that_awkward_cargo_costs():
    flat = box("flat", length_ft=20, overhang={"top_cm": 50})
    call = small_call(box("under"), wide(right_cm=40, top_cm=10), flat, vessel=SHIP)
    ship = Ship(call, {"under": "0020282", "wide": "0020284", "flat": "0050286"})
    assert awkward_slots(ship) == [
        *((slot, "wide", 2) for slot in ("0020286", "0020288", "0020384", "0020386", "0020388")),
        ("0050288", "flat", 1),
    ]
