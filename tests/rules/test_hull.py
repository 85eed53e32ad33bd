from math import cos, inf, radians, sin, tan

import pytest

from baywise.model import Dimensions, Limits, Mast, Propeller
from baywise.rules import Ship, condition, hull_bounds, prudent_excess
from baywise.rules.hull.righting import least_gm_for_levers_m, righting_curve, righting_readings
from baywise.rules.seaworthiness import ship_findings, ship_readings
from tests.outfitted_ship import outfitted_ship
from tests.rules.judging import codes, judge_whole
from tests.small_ship import box, small_call, small_ship

MEASURED = small_ship(
    dimensions=Dimensions(length_m=40, beam_m=10, depth_m=7),
    mast=Mast(lcg_m=-10, top_m=20),
    propeller=Propeller(shaft_m=1, diameter_m=2),
)


def with_rows(vessel, *changes):
    rows = [row.replace(**new) for row, new in zip(vessel.hydrostatics, changes, strict=True)]
    return vessel.replace(hydrostatics=rows)


def test_draughts_follow_the_trim_the_heel_and_the_ports_water():
    ship = Ship.on_arrival(small_call(vessel=with_rows(MEASURED, {"lcf_m": -4}, {})))
    state = condition(ship, {}).replace(displacement_t=2000, trim_m=1, heel_deg=-2)
    found = ship_readings(ship, state, Limits(water_density_t_m3=1))
    # 2,000 t in fresh water lie as deep as 2,050 t at sea: 4.1 m.
    bilge_m = 5 * sin(radians(2))
    assert {reading.name: reading.value for reading in found} == pytest.approx(
        {
            "Draught forward in port": 4.1 - 0.6 + bilge_m,
            "Draught aft in port": 4.1 + 0.4 + bilge_m,
            "Air draught of the mast": 20 - 4.1 - 0.15,
            "Propeller immersion": 100 * 4.4 / 2,
        }
    )
    limits = Limits(water_density_t_m3=1, max_draught_m=3.075)
    assert hull_bounds(ship.call, limits, 1200).hard.max_displacement_t == pytest.approx(1500)


def test_the_least_gm_follows_the_draught_whatever_the_planner_asks():
    vessel = with_rows(small_ship(), {"min_gm_m": 3.1}, {"min_gm_m": 1.1})
    bounds = hull_bounds(small_call(vessel=vessel), Limits(), 1500)
    assert (bounds.hard.min_gm_m, bounds.prudent.min_gm_m) == pytest.approx((2.1, 2.4))
    assert codes(judge_whole(vessel=vessel, limits=Limits(min_gm_m=1)).violations) == ["gm"]


def test_the_levers_of_a_wall_sided_hull_match_their_closed_form():
    angles = (10, 20, 30, 40)
    kn_m = [sin(radians(a)) * (6 + 3 * tan(radians(a)) ** 2 / 2) for a in angles]
    rows = [row.replace(km_m=6, kn_m=kn_m) for row in small_ship().hydrostatics]
    curve = righting_curve(small_ship(hydrostatics=rows, kn_angles_deg=angles), 1500, 0)
    assert curve.levers_m(0.5)[curve.angles_deg == 25] == pytest.approx(0.35, abs=0.005)
    areas = [0.5 * (1 - c) + 3 * (1 / c + c - 2) / 2 for c in (cos(radians(30)), cos(radians(40)))]
    found = [reading.value for reading in righting_readings(curve, 0.5)]
    assert found[:3] == pytest.approx([*areas, areas[1] - areas[0]], rel=0.02)
    flooded = righting_readings(curve._replace(flooding_deg=25), 0.5)
    assert (flooded[1].value, flooded[2].value) == (pytest.approx(0.0614, rel=0.02), 0)
    assert least_gm_for_levers_m(curve._replace(flooding_deg=25)) == inf


@pytest.mark.parametrize(
    ("limits", "changes", "binding"),
    [
        ({}, {}, {"righting_lever", "draught", "propeller"}),
        (
            {
                "max_draught_m": 8.6,
                "max_air_draught_m": 40.75,
                "water_density_t_m3": 1,
                "max_gm_m": 3,
            },
            {"kn_angles_deg": ()},
            {"gm", "draught", "air_draught"},
        ),
    ],
)
def test_the_rules_break_just_outside_the_bounds(limits, changes, binding):
    rows = outfitted_ship().hydrostatics
    rows = [row.replace(**{"kn_m": ()} if changes else {"min_gm_m": None}) for row in rows]
    call = small_call(vessel=outfitted_ship(hydrostatics=rows, min_gm_m=None, **changes))
    ship, limits, weight_t = Ship.on_arrival(call), Limits(**limits), rows[8].displacement_t
    window = hull_bounds(call, limits, weight_t, heel_deg=1).hard
    inside = {"gm_m": window.min_gm_m + 1e-3, "trim_m": window.min_trim_m + 1e-3}
    state = condition(ship, {}).replace(displacement_t=weight_t, heel_deg=1, strength=(), **inside)

    def broken(**figures):
        return set(codes(ship_findings(ship, state.replace(**figures), limits)[0]))

    assert not broken() | broken(trim_m=window.max_trim_m - 1e-3)
    outside = [
        broken(gm_m=window.min_gm_m - 1e-3),
        broken(trim_m=window.min_trim_m - 1e-3),
        broken(trim_m=window.max_trim_m + 1e-3),
    ]
    assert [len(rules) for rules in outside] == [1, 1, 1]
    assert set.union(*outside) == binding


def test_an_upright_ship_may_still_be_twisted():
    vessel = small_ship(bays=[bay.replace(max_torsion_tm=20) for bay in small_ship().bays])
    fore = box("fore", weight_t=20), "0020102"
    plan = judge_whole(fore, (box("aft", weight_t=20), "0060202"), vessel=vessel)
    assert plan.objectives.heel_deg == 0
    assert [v.message for v in plan.violations] == [
        "Torsion at bay 02 is 25 t m, past its limit of 20 t m"
    ]
    assert judge_whole(fore, (box("aft", weight_t=20), "0060102"), vessel=vessel).seaworthy


def test_a_margin_that_is_used_up_warns_with_how_far():
    assert prudent_excess(judge_whole(limits=Limits(min_gm_m=2.6))) == 0
    assert prudent_excess(judge_whole(limits=Limits(min_gm_m=2.85))) == pytest.approx(0.5)
    listing = judge_whole((box("a", weight_t=30), "0020102"))
    (found,) = (warning for warning in listing.warnings if warning.excess)
    assert found.rule == "heel_margin"
    assert found.excess == pytest.approx(listing.objectives.heel_deg / 0.5 - 1, abs=1e-3)


def test_shear_near_its_limit_warns():
    bay = small_ship().bays[0].replace(min_shear_t=-100, max_bending_tm=None)
    bays = [
        bay.replace(number=number, lcg_m=lcg_m, lightship_t=weight_t, buoyancy_t=(400, 800))
        for number, lcg_m, weight_t in ((2, 14, 498), (6, 0, 204), (10, -14, 498))
    ]
    vessel = small_ship(bays=bays)
    found = [(w.rule, w.bay, w.excess) for w in judge_whole(vessel=vessel).warnings if w.excess]
    assert found == [("shear_margin", bay, pytest.approx(0.6)) for bay in (2, 6)]
    assert not prudent_excess(judge_whole(vessel=vessel, limits=Limits(strength_margin_pct=1)))


def test_bare_limits_keep_no_margin_and_guess_nothing():
    load, tight = (
        (box("a", weight_t=30), "0020182"),
        {"min_gm_m": 2.8, "prudent_loading_heel_deg": 0.1},
    )
    assert {"gm_margin", "heel_margin", "loading_heel", "ship_estimated"} <= set(
        codes(judge_whole(load, limits=Limits(**tight)).warnings)
    )
    bare = Limits(bare_limits=True, **tight)
    assert codes(judge_whole(load, limits=bare).warnings) == ["ship_unchecked"]
    hard, prudent, comfortable_gm_m = hull_bounds(small_call(), bare, 1000)
    assert (prudent, comfortable_gm_m) == (hard, inf)


def test_a_ship_is_stiff_once_it_rolls_in_under_18_seconds():
    def warned(beam_m):
        vessel = small_ship(dimensions=MEASURED.dimensions.replace(beam_m=beam_m))
        return "stiff" in codes(judge_whole(vessel=vessel).warnings)

    assert (warned(38), warned(39)) == (True, False)


def test_a_slack_tank_without_a_moment_is_named():
    vessel = small_ship(tanks=[small_ship().tanks[0].replace(free_surface_tm=0)])
    warned = [judge_whole(vessel=vessel, ballast_t={"DB": t}).warnings for t in (0, 100, 200)]
    assert ["free_surface" in codes(warnings) for warnings in warned] == [False, True, False]


def test_loads_in_guessed_cells_are_named():
    fore, aft = small_ship().bays
    stacks = [stack.replace(guessed_tiers=stack.tiers[1:]) for stack in fore.stacks]
    vessel = small_ship(bays=[fore.replace(stacks=stacks), aft])
    plan = judge_whole((box("a"), "0020102"), (box("b"), "0020104"), vessel=vessel)
    (found,) = (warning for warning in plan.warnings if warning.rule == "guessed_cells")
    assert found.message.endswith(": b in 0020104")


def test_dimensions_from_another_origin_than_the_bays_are_refused():
    with pytest.raises(ValueError, match="bay 06 at -7 m lies outside a hull that runs from 0"):
        small_ship(dimensions=MEASURED.dimensions.replace(aft_perpendicular_m=0))


def test_a_ship_without_cells_or_draughts_is_still_judged():
    rows = [row.replace(draught_m=0) for row in small_ship().hydrostatics]
    bays = [bay.replace(stacks=(), lcg_m=9 * bay.lcg_m) for bay in small_ship().bays]
    limits = Limits(max_draught_m=5, max_air_draught_m=5)
    assert judge_whole(vessel=small_ship(bays=bays, hydrostatics=rows), limits=limits).seaworthy
