import pytest

from baywise.model import Limits, Move
from tests.rules.judging import codes, judge, ship_of
from tests.small_ship import box

UNDER = box("under"), "0020182"
TO_PORT = box("wide", overhang={"left_cm": 20}), "0020184"


@pytest.mark.parametrize(
    ("side", "slot", "length_ft", "other_slot", "clashes"),
    [
        ("left_cm", "0020182", 40, "0030282", True),
        ("right_cm", "0020182", 40, "0030282", False),
        ("right_cm", "0020282", 40, "0010182", True),
        ("left_cm", "0020182", 40, "0030202", False),
        ("left_cm", "0010182", 20, "0030282", False),
        ("back_cm", "0020182", 40, "0050182", False),
        ("back_cm", "0020182", 40, "0070182", False),
        ("back_cm", "0020182", 40, "0050282", False),
        ("back_cm", "0010182", 20, "0030182", True),
        ("back_cm", "0060182", 40, "0030182", False),
        ("front_cm", "0060182", 40, "0030182", False),
        ("front_cm", "0020182", 40, "0070182", False),
    ],
)
def test_an_overhang_blocks_the_slots_it_reaches(side, slot, length_ft, other_slot, clashes):
    wide = box("wide", length_ft=length_ft, overhang={side: 20})
    plan = judge((box("other", length_ft=20), other_slot), (wide, slot))
    assert [(v.rule, v.container) for v in plan.violations] == [("out_of_gauge", "other")] * clashes


def test_an_overhang_does_not_reach_across_the_deckhouse():
    stow = (box("long", overhang={"back_cm": 20}), "0020182"), (box("other"), "0060182")
    assert judge(*stow, vessel=ship_of(12, -12)).seaworthy


def test_a_lower_box_beside_an_overhang_must_go_in_first():
    beside = box("beside"), "0020282"
    assert judge(UNDER, beside, TO_PORT).seaworthy
    assert [v.message for v in judge(UNDER, TO_PORT, beside).violations] == [
        "Move 3 cannot load beside: out-of-gauge wide hangs over the slot"
    ]


def test_a_lift_from_under_an_overhang_is_pointed_out():
    aboard = UNDER, TO_PORT, (box("beside", "A"), "0020282")
    plan = judge(aboard=aboard, moves=[Move("discharge", "beside", "0020282")])
    assert (plan.violations, codes(plan.warnings)) == ((), ["under_overhang"])


def test_a_blocked_slot_closes_every_slot_that_shares_its_room():
    limits = Limits(blocked_slots=("0010102", "9990102"))
    assert codes(judge((box("a"), "0020102"), limits=limits).violations) == ["closed_slot"]
    assert judge((box("a", length_ft=20), "0030102"), limits=limits).seaworthy
    assert judge(aboard=[(box("a"), "0020102")], limits=limits).seaworthy


def test_a_lost_slot_opens_when_its_blocker_leaves():
    load, lost = (box("a"), "0020282"), {"0020282": "blocker"}
    stays = judge(load, aboard=[(box("blocker"), "0020182")], lost_slots=lost)
    leaves = judge(
        load,
        aboard=[(box("blocker", "A"), "0020182")],
        moves=[Move("discharge", "blocker", "0020182")],
        lost_slots=lost,
    )
    assert (codes(stays.violations), leaves.violations) == (["closed_slot"], ())
    assert codes(judge(load, lost_slots={"0020282": None}).violations) == ["closed_slot"]
