"""The rules that go by UN number."""

import pytest

from baywise.model import DangerousGood, Limits, Span
from baywise.model.goods_list import GoodsList, ListedGood
from baywise.rules.dangerous.listing import built_in
from tests.rules.judging import judge, ship_of
from tests.small_ship import box

HOLD, DECK, BESIDE = "0020102", "0020182", "0020282"
REEFER = box("reefer", needs_plug=True)


def holding(name, imdg_class, un_number=None, packing_group=None, length_ft=40, **more):
    good = DangerousGood(
        imdg_class=imdg_class, un_number=un_number, packing_group=packing_group, **more
    )
    return box(name, dangerous_goods=[good], length_ft=length_ft)


def verdict(plan, rule):
    if any(finding.rule == rule for finding in plan.violations):
        return "hard"
    return "prudent" if any(w.rule == rule and w.excess for w in plan.warnings) else None


@pytest.mark.parametrize(
    ("number", "categories", "codes"),
    [("1263", "E B A", ""), ("1017", "D", "40"), ("1830", "C", "53 58"), ("0081", "04", "25")],
)
def test_the_built_in_table(number, categories, codes):
    rows = built_in()[number]
    assert [row.stowage_category for row in rows] == categories.split()
    assert set(codes.split()) <= set(rows[0].codes)


@pytest.mark.parametrize(
    ("good", "strength"),
    [
        (("5.2", "3105"), "hard"),
        (("5.2",), "hard"),
        (("8", "UN 1830", "II"), "hard"),
        (("3", "1830"), "hard"),
        (("3", "1203", "II"), None),
        (("1.4G", "336"), None),
        (("5.1", "1479", "I"), "hard"),
        (("4.1", "3178"), None),
        (("4.2", "3190", "II"), "hard"),
        (("6.1", "3381"), "hard"),
        (("8", "1908"), None),
        (("5.1", "1942", "III"), "prudent"),
    ],
)
def test_deck_only_goods_in_a_hold(good, strength):
    assert verdict(judge((holding("a", *good), HOLD)), "deck_only") == strength
    assert verdict(judge((holding("a", *good), DECK)), "deck_only") is None


def test_without_a_packing_group_what_only_some_groups_ask_is_prudent():
    rows = [
        ListedGood(un_number="9001", packing_group=group, stowage_category=category)
        for group, category in (("I", "D"), ("III", "A"))
    ]
    own = {"goods_list": GoodsList(name="Own", goods=rows)}
    plans = [judge((holding("a", "8", "9001", group), HOLD), **own) for group in ("I", None, "III")]
    assert [verdict(plan, "deck_only") for plan in plans] == ["hard", "prudent", None]
    bare = judge((holding("a", "8", "9001"), HOLD), limits=Limits(bare_limits=True), **own)
    assert verdict(bare, "deck_only") is None


def test_limited_quantities_are_free():
    acid = holding("a", "8", "1830", limited_quantity=True)
    assert judge((acid, HOLD), (holding("b", "6.1", "1689"), "0020202")).seaworthy


@pytest.mark.parametrize(
    ("one", "other", "strength"),
    [
        (("8", "1830", "II"), ("8", "1824", "II"), "hard"),
        (("8", "1830"), ("8", "1824"), "hard"),
        (("8", "1830", "II"), ("6.1", "1689", "I"), "hard"),
        (("8", "1805", "III"), ("6.1", "1689", "I"), "hard"),
        (("8", "3264"), ("8", "2491"), "prudent"),
        (("8", "3264", "I"), ("8", "2491"), "hard"),
        (("8", "1830"), ("8", "1789"), None),
        (("8", "2789"), ("5.1",), "hard"),
    ],
)
def test_acids_keep_from_alkalis_and_cyanides(one, other, strength):
    plan = judge((holding("a", *one), DECK), (holding("b", *other), BESIDE))
    assert verdict(plan, "segregation") == strength


def test_the_users_list_comes_first_and_the_built_in_one_fills_its_gaps():
    row = ListedGood(un_number="1203", imdg_class="3", stowage_category="D", codes=("SG35",))
    stow = (holding("a", "3", "1203"), HOLD), (holding("b", "8", "1805"), "0020202")
    plan = judge(*stow, goods_list=GoodsList(name="Code 42-24", goods=[row]))
    assert sorted(finding.rule for finding in plan.violations) == ["deck_only", "segregation"]
    assert any("looked up in Code 42-24" in warning.message for warning in plan.warnings)
    assert judge(*stow).seaworthy


@pytest.mark.parametrize(
    ("good", "more", "slot", "strength"),
    [
        (("3", "1203"), {}, BESIDE, "hard"),
        (("3", "1203"), {}, "0020184", "hard"),
        (("3", "1203"), {}, "0060182", "hard"),
        (("3", "1203"), {"length_ft": 20}, "0070182", None),
        (("3", "1203"), {}, HOLD, None),
        (("2.1",), {}, BESIDE, "hard"),
        (("2.1", "1950"), {}, BESIDE, "prudent"),
        (("3", "1263"), {}, BESIDE, "prudent"),
        (("3", "1263", "III"), {}, BESIDE, None),
        (("3", "1263", "III"), {"flashpoint_c": 20}, BESIDE, "hard"),
        (("3", "1263"), {"flashpoint_c": 23}, BESIDE, None),
        (("1.4G", "0336"), {}, "0060282", "hard"),
    ],
)
def test_flammables_keep_from_a_live_reefer_on_deck(good, more, slot, strength):
    plan = judge((holding("a", *good, **more), slot), aboard=[(REEFER, DECK)])
    assert verdict(plan, "ignition") == strength


@pytest.mark.parametrize(
    ("holds", "strength"), [((1, 1), "hard"), (None, "prudent"), ((1, 2), None)]
)
def test_flammables_share_no_hold_with_a_live_reefer(holds, strength):
    petrol, vessel = holding("a", "3", "1203"), ship_of(12, -12, holds=holds)
    plan = judge((petrol, "0060102"), aboard=[(REEFER, HOLD)], vessel=vessel)
    assert verdict(plan, "ignition") == strength


@pytest.mark.parametrize(
    ("good", "rule", "slot", "gap_m", "strength"),
    [
        (("2.3", "1017"), "living_quarters", "0060182", 2.9, "hard"),
        (("2.3", "1017"), "living_quarters", "0060182", 3.1, None),
        (("2.3", "1017"), "living_quarters", "0060182", None, "prudent"),
        (("2.3", "1017"), "living_quarters", DECK, None, None),
        (("1.1D", "0081"), "living_quarters", "0060182", 11.9, "hard"),
        (("1.4G", "0336"), "living_quarters", "0060182", 3.1, None),
        (("1.4G", "0336"), "heat", "0060102", 2.3, "hard"),
        (("1.4G", "0336"), "heat", "0060102", 2.5, None),
        (("1.4G", "0336"), "heat", "0060182", 2.3, None),
        (("1.1D", "0081"), "ships_side", DECK, None, "prudent"),
    ],
)
def test_coded_goods_keep_from_the_quarters_and_from_heat(good, rule, slot, gap_m, strength):
    house = gap_m and Span(aft_m=-40, fore_m=-7 - 6.096 - gap_m)
    vessel = ship_of(7, -7).replace(living_quarters=house, engine_room=house)
    assert verdict(judge((holding("a", *good), slot), vessel=vessel), rule) == strength


@pytest.mark.parametrize(
    ("imdg_class", "permitted", "strength"),
    [
        ("3", ("3", "8"), None),
        ("3", ("8",), "hard"),
        ("3", (), "hard"),
        ("3", None, None),
        ("7", (), None),
        ("4.1", ("4",), None),
        ("4", ("4.1",), "hard"),
        ("1.4S", ("1.4S",), None),
        ("1.4G", ("1.4S",), "hard"),
    ],
)
def test_the_document_of_compliance(imdg_class, permitted, strength):
    vessel = ship_of(7, -7)
    vessel = vessel.replace(bays=[bay.replace(hold_classes=permitted) for bay in vessel.bays])
    plans = [judge((holding("a", imdg_class), slot), vessel=vessel) for slot in (HOLD, DECK)]
    assert [verdict(plan, "document_of_compliance") for plan in plans] == [strength, None]


@pytest.mark.parametrize(
    ("good", "said"),
    [
        (("9", "3556"), "a holds UN 3556 (class 9), which is not in the dangerous goods list"),
        (("8", "1203"), "a holds UN 1203 (class 8), but that number is of class 3"),
        (("3", "n/a"), "a holds class 3 with 'n/a' for its UN number"),
        (("5.1", "1942"), "which the US table lets into a hold and the IMDG Code may not"),
        (("5.2", "3115"), "which needs temperature control, with no live reefer"),
        (("3", "1203"), "which is not the IMDG Code"),
        (("3",), "With no UN number, 1 of them can be judged by class only"),
    ],
)
def test_a_doubtful_declaration_is_a_warning(good, said):
    plan = judge((holding("a", *good), DECK))
    assert plan.seaworthy
    assert [said in warning.message for warning in plan.warnings].count(True) == 1


def test_deck_only_goods_that_arrived_in_a_hold_are_a_warning():
    plan = judge(aboard=[(holding("a", "5.2", "3105"), HOLD)])
    assert plan.seaworthy
    assert plan.warnings[-1].message == (
        "On arrival: a in 0020102 holds UN 3105 (class 5.2), which must stand on deck"
    )
