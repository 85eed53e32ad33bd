from pytest import approx

from baywise.rules.strength import strength, tank_shares
from tests.rules.judging import judge, ship_of
from tests.small_ship import box, small_ship


def three_bays(**limits):
    vessel = ship_of(14, 0, -14)
    buoyancy_t = (300, 600), (400, 800), (300, 600)
    bays = [b.replace(buoyancy_t=t, **limits) for b, t in zip(vessel.bays, buoyancy_t, strict=True)]
    return vessel.replace(bays=bays)


def test_a_load_amidships():
    bays = strength(three_bays(), [400, 460, 400], 1260)
    assert [bay.buoyancy_t for bay in bays] == approx([378, 504, 378])
    assert [bay.shear_t for bay in bays] == approx([22, -22, 0])
    assert [bay.bending_tm for bay in bays] == approx([0, 308, 0], abs=1e-9)


def test_buoyancy_tilts_to_lie_under_a_load_forward():
    bays = strength(three_bays(), [450, 400, 400], 1250)
    assert [bay.buoyancy_t for bay in bays] == approx([400, 500, 350])
    assert [bay.shear_t for bay in bays] == approx([50, -50, 0])
    assert [bay.bending_tm for bay in bays] == approx([0, 700, 0], abs=1e-9)


def test_each_limit_is_held_against_its_own_bay_and_sign():
    def broken(**limits):
        plan = judge((box("a", weight_t=50), "0020102"), vessel=three_bays(**limits))
        return [(v.rule, v.bay) for v in plan.violations]

    assert broken(max_shear_t=51, min_shear_t=-51, max_bending_tm=701) == []
    assert broken(max_shear_t=49) == [("shear", 2)]
    assert broken(min_shear_t=-49) == [("shear", 6)]
    assert broken(max_bending_tm=699) == [("bending", 6)]


def test_no_weight_of_a_tank_is_lost():
    vessel, tank = three_bays(), small_ship().tanks[0]
    thirds = tank.replace(bay_shares={2: 0.333, 6: 0.333, 10: 0.333})
    assert tank_shares(vessel, thirds) == approx([1 / 3] * 3)
    assert tank_shares(vessel, tank.replace(bay_shares={}, lcg_m=-9)) == [0, 0, 1]
