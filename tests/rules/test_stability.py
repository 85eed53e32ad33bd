import pytest
from pytest import approx

from baywise.model import Limits, Move
from baywise.rules import Ship, condition
from tests.rules.judging import codes, judge, ship_of
from tests.small_ship import box, small_call, small_ship

ON_DECK = box("a", weight_t=20), "0020182"


def state_of(*stowed, ballast_t=None, **more):
    call = small_call(*(container for container, _ in stowed), **more)
    return condition(Ship(call, {c.id: slot for c, slot in stowed}), ballast_t or {})


def test_one_box_forward_to_starboard():
    # KM 7.98 at 1,020 t. KG = (5,000 + 20 x 9.2955) / 1,020. TCG = 25 / 1,020. MTC 10.2.
    plan = judge(ON_DECK)
    assert plan.objectives.gm_m == 2.8958
    assert plan.objectives.heel_deg == 0.4849
    assert plan.objectives.trim_m == -0.1373
    assert plan.violations == plan.warnings == ()


def test_draughts_part_by_the_trim():
    state = state_of(ON_DECK)
    assert (state.displacement_t, state.cargo_t) == (1020, 20)
    assert (state.draught_fore_m, state.draught_aft_m) == approx((2.1086, 1.9714), abs=1e-4)


def test_a_twenty_stands_off_the_centre_of_its_bay():
    state = state_of((box("a", length_ft=20), "0070202"))
    assert (state.lcg_m, state.tcg_m) == approx((-100.5 / 1010, -12.5 / 1010))


def test_a_box_rises_by_the_real_height_under_it():
    state = state_of((box("low", height_m=2.896), "0020182"), (box("high"), "0020184"))
    assert state.kg_m == approx((5000 + 10 * 9.448 + 10 * 12.1915) / 1020)


@pytest.mark.parametrize(
    ("weight_t", "free_surface_m", "gm_m"),
    [(0, 0, 3), (100, 0.1, 7.9 - 5050 / 1100 - 0.1), (200, 0, 7.8 - 5200 / 1200)],
)
def test_only_a_slack_tank_has_a_free_surface(weight_t, free_surface_m, gm_m):
    state = state_of(tanks_t={"DB": 50}, ballast_t={"DB": weight_t})
    assert (state.free_surface_m, state.gm_m) == approx((free_surface_m, gm_m))


@pytest.mark.parametrize(
    ("limits", "broken"),
    [
        ({"min_gm_m": 2.89, "max_gm_m": 2.9, "max_heel_deg": 0.49, "max_trim_m": 0.14}, []),
        ({"min_gm_m": 2.9}, ["gm"]),
        ({"max_gm_m": 2.89}, ["gm"]),
        ({"max_heel_deg": 0.48}, ["heel"]),
        ({"max_trim_m": 0.13}, ["trim"]),
        ({"max_trim_m": 0.1, "target_trim_m": -0.2}, []),
    ],
)
def test_the_planners_limits(limits, broken):
    assert codes(judge(ON_DECK, limits=Limits(**limits)).violations) == broken


def with_rows(first=None, second=None):
    rows = zip(small_ship().hydrostatics, (first, second), strict=True)
    return small_ship(hydrostatics=[row.replace(**(changes or {})) for row, changes in rows])


@pytest.mark.parametrize(
    ("vessel", "broken"),
    [
        (small_ship(min_gm_m=3), ["gm"]),
        (small_ship(max_tcg_m=0.024), ["tcg"]),
        (with_rows(second={"displacement_t": 1019}), ["displacement"]),
        (with_rows(second={"max_lcg_m": 0.13}), ["lcg"]),
        (with_rows(second={"min_lcg_m": 0.14}), ["lcg"]),
        (with_rows(first={"max_lcg_m": 0.13}), []),
    ],
)
def test_the_vessels_limits(vessel, broken):
    assert codes(judge(ON_DECK, vessel=vessel).violations) == broken


def test_heel_is_undefined_without_gm():
    plan = judge(ON_DECK, vessel=with_rows({"km_m": 5}, {"km_m": 5}))
    assert plan.objectives.heel_deg is None
    assert codes(plan.violations) == ["gm", "heel"]
    assert plan.warnings == ()


@pytest.mark.parametrize(
    ("ballast_t", "allowed", "message"),
    [
        ({"DB": 201}, True, "Tank DB takes 200 t, not 201 t"),
        ({"DB": -1}, True, "Tank DB takes 200 t, not -1 t"),
        ({"DB": float("nan")}, True, "Tank DB takes 200 t, not nan t"),
        ({"AP": 1}, True, "Tank AP is not a tank of this vessel"),
        ({"DB": 10}, False, "Tank DB may not be changed"),
    ],
)
def test_bad_ballast_is_a_violation_and_no_exception(ballast_t, allowed, message):
    plan = judge(ballast_t=ballast_t, limits=Limits(ballast=allowed))
    assert [(v.rule, v.message) for v in plan.violations] == [("ballast", message)]


def test_fuel_is_not_ballast():
    vessel = small_ship(tanks=[small_ship().tanks[0].replace(ballast=False)])
    assert codes(judge(vessel=vessel, ballast_t={"DB": 10}).violations) == ["ballast"]
    assert judge(vessel=vessel, tanks_t={"DB": 10}, ballast_t={"DB": 10}).seaworthy


def test_a_thin_profile_says_what_it_cannot_vouch_for():
    vessel = ship_of(7, -7, hatch_cover=None).replace(estimated=("mtc",))
    expected = ["covers_unchecked", "displacement", "estimated", "strength_unchecked"]
    assert codes(judge(vessel=vessel).warnings) == expected


def test_the_worst_heel_may_come_between_two_upright_states():
    loads = ON_DECK, (box("b", weight_t=20), "0020282")
    plan = judge(*loads, limits=Limits(max_loading_heel_deg=0.48))
    assert (plan.objectives.heel_deg, plan.worst_loading_heel_deg) == (0, 0.4849)
    assert [(v.rule, v.message) for v in plan.violations] == [
        ("loading_heel", "Heel reaches 0.48 degrees after crane move 1, over 0.48")
    ]
    assert judge(*loads, limits=Limits(max_loading_heel_deg=0.49)).seaworthy


def test_a_ship_that_arrives_past_the_heel_limit_may_not_get_worse():
    limits = Limits(max_loading_heel_deg=0.1)
    assert judge((box("b"), "0020282"), aboard=[ON_DECK], limits=limits).seaworthy
    worse = judge((box("b"), "0020184"), aboard=[ON_DECK], limits=limits)
    assert codes(worse.violations) == ["loading_heel"]


def test_losing_gm_at_the_berth_is_a_warning():
    plan = judge(
        aboard=[(box("a", "A", 50), "0020182")],
        moves=[Move("discharge", "a", "0020182")],
        vessel=with_rows({"km_m": 5.2}, {"km_m": 5.2}),
    )
    assert (plan.seaworthy, codes(plan.warnings)) == (True, ["loading_gm"])
