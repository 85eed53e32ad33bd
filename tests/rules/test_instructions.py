import pytest

from baywise.model import Instruction, Limits, Settings
from baywise.model.prestow import Prestow
from baywise.optimizer import solve
from baywise.rules import departure_stow
from baywise.rules.instruction_room import instruction_room, unmet_instructions
from tests.rules.judging import codes, judge
from tests.small_ship import box, small_call


def told(rule, place, **cargo):
    return Instruction(cargo=cargo, place=place, rule=rule)


@pytest.mark.parametrize(
    ("place", "slot", "inside", "touches"),
    [
        ({"bays": "2"}, "0030102", True, True),
        ({"bays": "2"}, "0050102", False, False),
        ({"bays": "1"}, "0030102", False, False),
        ({"bays": "1"}, "0020102", False, True),
        ({"bays": "1, 3"}, "0020102", True, True),
        ({"bays": "2-6", "on_deck": True}, "0060102", False, False),
        ({"rows": "1", "tiers": "82-90"}, "0060182", True, True),
        ({"hatch_covers": "2"}, "0060182", False, False),
    ],
)
def test_only_takes_the_whole_box_and_never_any_part(place, slot, inside, touches):
    load = box("a", length_ft=20 if int(slot[:3]) % 2 else 40), slot
    assert judge(load, instructions=[told("only", place)]).seaworthy == inside
    assert judge(load, instructions=[told("never", place)]).seaworthy != touches


@pytest.mark.parametrize(
    ("cargo", "chosen"),
    [
        ({"discharge_port": ["b", "C"], "length_ft": 40}, True),
        ({"discharge_port": "B", "length_ft": 20}, False),
        ({"operator": "msk", "container": "TSTU 0000001", "kind": "tank"}, True),
        ({"min_weight_kg": 10_000, "max_weight_kg": 10_000, "empty": False}, True),
        ({"min_weight_kg": 10_001}, False),
        ({"dangerous": True}, False),
    ],
)
def test_cargo_must_meet_every_field(cargo, chosen):
    load = box("TSTU0000001", operator="MSK", kind="tank"), "0020102"
    assert judge(load, instructions=[told("never", {}, **cargo)]).seaworthy != chosen


def test_an_instruction_leaves_alone_what_keeps_its_slot():
    keep_empty = [told("never", {"bays": "2", "on_deck": False})]
    plan = judge((box("b"), "0020104"), aboard=[(box("a"), "0020102")], instructions=keep_empty)
    assert [finding.message for finding in (*plan.violations, *plan.warnings)] == [
        "b in 0020104 goes against instruction 1 (boxes never in bay 2 under deck)"
    ]


def test_a_missed_preference_is_one_warning():
    stow = (box("a"), "0020102"), (box("b"), "0020104"), (box("c"), "0020182")
    plan = judge(*stow, instructions=[told("prefer", {"on_deck": True})])
    assert plan.seaworthy
    assert [warning.message for warning in plan.warnings] == [
        "a in 0020102 goes against instruction 1 (boxes preferably on deck), and so do 1 more"
    ]


def test_a_void_slot_of_the_prestow_is_closed():
    plan = judge((box("a"), "0020102"), prestow=Prestow(void_slots=["0010102"]))
    assert codes(plan.violations) == ["closed_slot"]


def forties(port, count, **more):
    return [box(f"{port}{n}", port, **more) for n in range(count)]


FORE_HOLD = {"bays": "2", "on_deck": False}


def test_room_is_what_stays_free_once_the_imports_are_out():
    aboard = {"A0": "0020202", "C0": "0020102"}
    boxes = *forties("A", 1), *forties("C", 1), *forties("B", 5)
    call = small_call(*boxes, arrival=aboard, instructions=[told("only", FORE_HOLD)])
    (room,) = instruction_room(call, Limits(blocked_slots=["0020204"]))
    assert (room.boxes, room.teu, room.room_teu, room.unplaced) == (5, 10, 4, 3)
    assert room.message == (
        "Instruction 1 (boxes only in bay 2 under deck) cannot be met: 5 boxes of 10 TEU have room "
        "for 4 TEU. At least 3 boxes do not fit unless cargo on board is restowed"
    )


@pytest.mark.parametrize(
    ("boxes", "places", "unplaced"),
    [
        (forties("B", 4), [FORE_HOLD], [0]),
        (forties("B", 4, height_m=2.896), [FORE_HOLD], [2]),
        ([*forties("B", 3, height_m=2.896), box("low")], [FORE_HOLD], [1]),
        (forties("B", 3, needs_plug=True), [{"bays": "2"}], [1]),
        (forties("B", 2, needs_plug=True), [FORE_HOLD], [2]),
        (forties("B", 3) + forties("C", 2), [FORE_HOLD, FORE_HOLD], [1, 1]),
        (forties("B", 7) + forties("C", 6), [{"bays": "2"}, {"on_deck": True}], [1, 1]),
    ],
)
def test_the_count_that_does_not_fit(boxes, places, unplaced):
    only = [told("only", place, discharge_port=to) for place, to in zip(places, "BC", strict=False)]
    found = instruction_room(small_call(*boxes, instructions=only), Limits())
    assert [room.unplaced for room in found] == unplaced
    assert [room.message is None for room in found] == [not count for count in unplaced]


@pytest.mark.parametrize(
    ("other", "unplaced"),
    [
        (told("never", {"bays": "6", "rows": "1"}), [1, 0]),
        (told("never", {"bays": "2", "rows": "1"}), [3, 3]),
        (told("only", FORE_HOLD), [1, 1]),
    ],
)
def test_only_an_instruction_with_a_part_in_the_shortfall_is_named(other, unplaced):
    call = small_call(*forties("B", 5), instructions=[told("only", FORE_HOLD), other])
    assert [room.unplaced for room in instruction_room(call, Limits())] == unplaced


def test_an_instruction_that_names_nothing_is_pointed_out():
    idle = [told("never", {"bays": "46"}), told("only", FORE_HOLD, discharge_port="RTN")]
    found = unmet_instructions(small_call(box("a"), instructions=idle), Limits())
    assert [finding.message for finding in found] == [
        "Instruction 1 (boxes never in bay 46) names no cell of this vessel",
        "Instruction 2 (boxes for RTN only in bay 2 under deck) names no box that is to be loaded",
    ]


def test_a_search_obeys_and_says_which_instruction_kept_a_box_ashore():
    instructions = [
        told("only", FORE_HOLD, discharge_port="B"),
        told("prefer", {"bays": "6", "rows": "1"}, discharge_port="C"),
    ]
    call = small_call(*forties("B", 5), *forties("C", 2, weight_t=0), instructions=instructions)
    plan = solve(call, Settings(generations=1))[0]
    stow = departure_stow(call, plan.moves)
    assert (plan.violations, stow["C0"][:5], stow["C1"][:5]) == ((), "00601", "00601")
    (reason,) = plan.left_behind_reasons.values()
    assert "instruction 1 (boxes for B only in bay 2 under deck)" in reason
