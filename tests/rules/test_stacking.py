import pytest
from pytest import approx

from baywise.model import Limits, Move
from baywise.rules import Ship, stack_load
from tests.rules.judging import codes, judge, ship_of
from tests.small_ship import box, small_call

HIGH = {"height_m": 2.896}
REEFER = {"needs_plug": True}


def twenty(id, weight_t=10, **more):
    return box(id, weight_t=weight_t, length_ft=20, **more)


def test_a_stack_is_weighed_as_its_limits_are():
    call = small_call(twenty("a", 20), twenty("b", 12), box("c", weight_t=10, **HIGH))
    ship = Ship(call, {"a": "0010202", "b": "0030202", "c": "0020204"})
    assert stack_load(ship, 0) == ((25, 17), 26, approx(5.487))


# The last box of each stow breaks the rule, if one is named.
STOWS = [
    ("", [(twenty("a", 25), "0010102"), (twenty("b", 20), "0010104")]),
    ("stack_weight", [(twenty("a", 25), "0010102"), (twenty("b", 21), "0010104")]),
    ("stack_weight", [(twenty("a", 25), "0030102"), (twenty("b", 21), "0030104")]),
    ("", [(box("a", weight_t=30), "0020102"), (box("b", weight_t=25), "0020104")]),
    ("stack_weight", [(box("a", weight_t=30), "0020102"), (box("b", weight_t=26), "0020104")]),
    ("", [(box("a", **HIGH), "0020102"), (box("b"), "0020104")]),
    ("stack_height", [(box("a", **HIGH), "0020102"), (box("b", **HIGH), "0020104")]),
    ("stack_height", [(box("a"), "0020102"), (box("b", overhang={"top_cm": 40}), "0020104")]),
    ("twenty_on_forty", [(box("a"), "0020102"), (twenty("b"), "0030104")]),
    ("", [(twenty("a"), "0010102"), (twenty("b"), "0030102"), (box("c"), "0020104")]),
    (
        "uneven_support",
        [(twenty("a"), "0010102"), (twenty("b", **HIGH), "0030102"), (box("c"), "0020104")],
    ),
    ("", [(box("a", **REEFER), "0020182")]),
    ("", [(box("a", kind="reefer"), "0020102")]),
    ("reefer_plug", [(box("a", **REEFER), "0020102")]),
    ("", [(twenty("a", **REEFER), "0030182"), (twenty("b"), "0010182")]),
    ("", [(box("a"), "0020182"), (box("b", length_ft=45), "0020184")]),
    ("length", [(box("a", length_ft=45), "0020182")]),
    ("request", [(box("a", requests=["on_deck"]), "0020102")]),
    ("request", [(box("a", requests=["under_deck"]), "0020182")]),
    ("request", [(box("a", requests=["top"]), "0020182"), (box("b"), "0020184")]),
    ("out_of_gauge", [(box("a", overhang={"top_cm": 5}), "0020182"), (box("b"), "0020184")]),
    ("out_of_gauge", [(box("a", overhang={"front_cm": 5}), "0020102")]),
    ("", [(box("a"), "0020182"), (box("b", weight_t=15), "0020184")]),
    ("heavy_on_light", [(box("a"), "0020182"), (box("b", weight_t=15.1), "0020184")]),
    ("", [(box("a"), "0020102"), (box("b", weight_t=30), "0020104")]),
]


@pytest.mark.parametrize(("rule", "stow"), STOWS)
def test_a_fault_of_the_plan_is_a_violation(rule, stow):
    plan = judge(*stow)
    expected = [(rule, stow[-1][0].id, stow[-1][1])] if rule else []
    assert [(v.rule, v.container, v.slot) for v in plan.violations] == expected
    assert plan.warnings == ()


@pytest.mark.parametrize(("rule", "stow"), [s for s in STOWS if s[0] not in ("", "heavy_on_light")])
def test_the_same_fault_on_arrival_is_a_warning(rule, stow):
    plan = judge(aboard=stow)
    assert (plan.violations, codes(plan.warnings)) == ((), [rule])
    assert plan.warnings[0].message.startswith("On arrival: ")


def test_two_reefers_in_a_cell_need_two_plugs():
    stow = (twenty("a", **REEFER), "0010182"), (twenty("b", **REEFER), "0030182")
    assert codes(judge(*stow).violations) == ["reefer_plug"] * 2
    assert judge(*stow, vessel=two_plugs()).seaworthy


def two_plugs():
    vessel = ship_of(7, -7)
    stacks = [s.replace(plugs={82: 2}) if s.on_deck else s for s in vessel.bays[0].stacks]
    return vessel.replace(bays=[bay.replace(stacks=stacks) for bay in vessel.bays])


def test_a_stack_for_forties_takes_no_twenty():
    plan = judge((twenty("a"), "0010102"), vessel=ship_of(7, -7, takes_20=False))
    assert codes(plan.violations) == ["length"]


@pytest.mark.parametrize(("weight_t", "broken"), [(20, []), (20.1, ["heavy_on_light"])])
def test_heavy_below_counts_two_twenties_together(weight_t, broken):
    aboard = (twenty("a"), "0010102"), (twenty("b"), "0030102")
    top = box("c", weight_t=weight_t), "0020104"
    assert codes(judge(top, aboard=aboard, limits=Limits(heavy_below=True)).violations) == broken


def test_the_planners_own_rules_pass_over_what_arrived():
    aboard = (twenty("a", 5), "0010182"), (twenty("b", 30), "0010184")
    plan = judge(aboard=aboard, limits=Limits(heavy_below=True, pair_twenties=True))
    assert plan.violations == plan.warnings == ()


def test_pair_twenties():
    limits, one = Limits(pair_twenties=True), (twenty("a"), "0010102")
    assert codes(judge(one, limits=limits).violations) == ["unpaired_twenty"]
    assert judge(one, aboard=[(twenty("b"), "0030102")], limits=limits).seaworthy


def test_adding_to_an_overweight_stack_makes_it_the_plans_fault():
    plan = judge((box("b", weight_t=1), "0020104"), aboard=[(box("a", weight_t=56), "0020102")])
    assert (codes(plan.violations), plan.warnings) == (["stack_weight"], ())


def test_a_box_that_arrived_over_a_gap_may_be_put_back():
    moves = Move("unload", "a", "0020184"), Move("load", "a", "0020184")
    plan = judge(aboard=[(box("a"), "0020184")], moves=moves)
    assert (plan.violations, codes(plan.warnings)) == ((), ["unsupported"])


def test_a_box_put_back_over_a_new_gap_is_the_plans_fault():
    moves = [
        Move("unload", "b", "0020184"),
        Move("discharge", "a", "0020182"),
        Move("load", "b", "0020184"),
    ]
    plan = judge(aboard=[(box("a", "A"), "0020182"), (box("b"), "0020184")], moves=moves)
    assert codes(plan.violations) == ["unsupported"]


def test_a_step_made_lower_in_the_stack_is_the_plans_fault():
    vessel = ship_of(7, -7)
    tall = vessel.bays[0].stacks[0].replace(tiers=(2, 4, 6), max_height_m=9)
    vessel = vessel.replace(bays=[bay.replace(stacks=[tall]) for bay in vessel.bays])
    slots = {"b": "0030202", "c": "0010204", "d": "0030204"}
    aboard = [(twenty(id), slot) for id, slot in slots.items()]
    aboard += [(twenty("a", port="A"), "0010202"), (box("e"), "0020206")]
    moves = [
        Move("unload", "e", "0020206"),
        Move("unload", "c", "0010204"),
        Move("discharge", "a", "0010202"),
        Move("load", "new", "0010202"),
        Move("load", "c", "0010204"),
        Move("load", "e", "0020206"),
    ]
    plan = judge((twenty("new", **HIGH), None), aboard=aboard, moves=moves, vessel=vessel)
    assert codes(plan.violations) == ["uneven_support"]


def test_a_thirty_is_pointed_out():
    plan = judge((box("a", length_ft=30), "0020102"))
    assert (plan.violations, codes(plan.warnings)) == ((), ["thirty_foot"])
