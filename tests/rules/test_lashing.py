import numpy as np
import pytest

from baywise.model import Bay, Dimensions, Lashing, Limits, Move, Stack, make_slot
from baywise.rules import Ship, assess, condition, prudent_excess
from baywise.rules.deck.forces import Columns, forces_kn
from baywise.rules.deck.lashing import stack_lashing
from baywise.rules.deck.rig import rig
from tests.rules.judging import codes
from tests.small_ship import box, small_call, small_ship

TIERS = tuple(range(80, 98, 2))
LIGHT, HEAVY = (28, 24, 20, 14, 8, 4), (28, 28, 28, 28, 28, 24, 20, 14)


def large_ship(gm_m=2, **changes):
    """350 by 48 m at a draught of 14 m, with five deck stacks amidships and one in the hold."""
    limits = {"max_height_m": 30, "max_weight_20_t": 300, "max_weight_40_t": 300}
    stacks = [
        Stack(row=row, on_deck=True, tiers=TIERS, tcg_m=tcg_m, floor_m=33, **limits)
        for row, tcg_m in ((4, -5), (2, -2.5), (0, 0), (1, 2.5), (3, 5))
    ]
    stacks.append(Stack(row=0, on_deck=False, tiers=(2,), tcg_m=0, floor_m=2, **limits))
    bay = Bay(number=2, lcg_m=0, stacks=stacks, lightship_t=1e6, lightship_vcg_m=20)
    rows = [
        row.replace(displacement_t=t, km_m=20 + gm_m, draught_m=14)
        for row, t in zip(small_ship().hydrostatics, (1e6, 2e6), strict=True)
    ]
    dimensions = Dimensions(length_m=350, beam_m=48, depth_m=30, block=0.68)
    fields = {"bays": [bay], "hydrostatics": rows, "tanks": (), "dimensions": dimensions}
    return small_ship(**fields | changes)


def test_the_motions_of_a_worked_example():
    easy, stiff = (rig(large_ship(), 1e6, gm_m) for gm_m in (2, 6))
    assert easy.vertical_ms2[2] == pytest.approx(2.328, abs=1e-3)
    for found, expected in ((easy, (27.41, 13.16, 2.602)), (stiff, (15.82, 19.90, 4.491))):
        across_ms2 = found.motion.across_ms2(np.array(33 + 0.45 * 2.591))
        assert (*found.motion[:2], across_ms2) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("masses_t", "gm_m", "wind", "rods", "racking_rod_post_foot_lift"),
    [
        (LIGHT, 2, False, 0, (109.8, 0, 397.0, 607.9, 70.1)),
        (LIGHT, 2, False, 2, (47.2, 55.5, 324.2, 463.2, -7.0)),
        (LIGHT, 2, True, 2, (76.7, 106.3, 483.9, 656.8, 61.0)),
        (LIGHT, 6, False, 2, (83.5, 100.1, 418.4, 599.0, 16.7)),
        (LIGHT[::-1], 2, False, 2, (83.3, 85.1, 611.2, 661.7, 15.3)),
        (HEAVY, 2, False, 2, (135.5, 150.0, 1144.2, 1317.9, 106.3)),
    ],
)
def test_the_forces_of_worked_examples(masses_t, gm_m, wind, rods, racking_rod_post_foot_lift):
    mass_t = np.array([[*masses_t, 0]], float)
    sizes_m = (mass_t > 0) * 2.591, (mass_t > 0) * 12.192
    columns = Columns(np.array([2]), mass_t, *sizes_m, np.array([0 if wind else 99]))
    found = forces_kn(rig(large_ship(lashing=Lashing(rods=rods)), 1e6, gm_m), columns)
    assert found[0] == pytest.approx(racking_rod_post_foot_lift, abs=0.15)


def stacked(masses_t, *rows, port="B"):
    slots = {make_slot(2, row, t): m for row in rows for t, m in zip(TIERS, masses_t, strict=False)}
    return [box(slot, port, mass_t) for slot, mass_t in slots.items()]


def judged(vessel, loads=(), aboard=(), **limits):
    call = small_call(*aboard, *loads, vessel=vessel, arrival={b.id: b.id for b in aboard})
    moves = [Move("discharge", b.id, b.id) for b in aboard[::-1] if b.discharge_port == "A"]
    return assess(call, Limits(**limits), moves + [Move("load", b.id, b.id) for b in loads])


def lashing(findings):
    return [finding for finding in findings if finding.rule == "lashing"]


@pytest.mark.parametrize(
    ("rows", "foot_kn"), [((2, 1), 463.2), ((4, 3), 463.2), ((2,), 656.8), ((4, 2), 656.8)]
)
def test_a_stack_is_sheltered_by_near_stacks_on_both_sides(rows, foot_kn):
    boxes = stacked(LIGHT, 0, *rows)
    vessel = large_ship(lashing=Lashing(max_base_kn=500))
    ship = Ship(small_call(*boxes, vessel=vessel), {b.id: b.id for b in boxes})
    found = stack_lashing(ship, condition(ship, {}).replace(gm_m=2))
    assert found[2] == (pytest.approx(foot_kn / 500, abs=1e-3), "load on the foot")
    assert found[5] is None


def test_estimated_lashing_warns_and_the_ships_own_is_a_limit():
    guessed = judged(large_ship(), stacked(HEAVY, 0))
    assert guessed.seaworthy
    assert [(w.slot, w.excess) for w in lashing(guessed.warnings)] == [
        ("0020094", prudent_excess(guessed))
    ]
    assert prudent_excess(guessed) > 0.35
    assert not lashing(judged(large_ship(), stacked(HEAVY, 0), bare_limits=True).warnings)
    own = large_ship(lashing=Lashing())
    assert codes(judged(own, stacked(HEAVY, 0), bare_limits=True).violations) == ["lashing"]
    assert judged(own, stacked(LIGHT, 0)).seaworthy
    level = stacked((20,) * 6, 0)
    assert [judged(large_ship(gm_m, lashing=Lashing()), level).seaworthy for gm_m in (2, 12)] == [
        True,
        False,
    ]


@pytest.mark.parametrize("gear", [None, Lashing()])
def test_a_stack_that_arrived_so_is_the_plans_fault_once_it_adds_to_it(gear):
    *aboard, top = stacked((*HEAVY, 4), 0)
    left = judged(large_ship(lashing=gear), aboard=aboard)
    assert (left.violations, prudent_excess(left), len(lashing(left.warnings))) == ((), 0, 1)
    added = judged(large_ship(lashing=gear), [top], aboard)
    assert lashing(added.violations) if gear else prudent_excess(added)


def test_taking_a_stacks_shelter_away_is_the_plans_fault():
    vessel = large_ship(lashing=Lashing(max_base_kn=600))
    plan = judged(vessel, aboard=stacked(LIGHT, 0) + stacked(LIGHT, 1, 2, port="A"))
    assert [(v.rule, v.slot) for v in plan.violations] == [("lashing", "0020090")]


def test_a_ship_with_full_holds_is_said_to_be_too_full():
    assert "lashing_overfull" not in codes(judged(large_ship(), stacked(HEAVY, 0)).warnings)
    full = judged(large_ship(), [box("0020002"), *stacked(HEAVY, 0)])
    assert "lashing_overfull" in codes(full.warnings)
