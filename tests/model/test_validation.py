import pytest
from pydantic import ValidationError

from baywise.model import Call, Cranes, DangerousGood, Limits, Move, Yard, YardBay
from tests.small_ship import box, small_call, small_ship

VESSEL = small_ship()
FORE, AFT = VESSEL.bays
STACK, ROW, TANK = FORE.stacks[0], VESSEL.hydrostatics[0], VESSEL.tanks[0]
YARD_BAY = YardBay(block="A", bay="1", max_tiers=1, rows=[["a"]])


def with_bays(**changes):
    return small_ship(bays=[bay.replace(**changes) for bay in VESSEL.bays])


REFUSED = [
    (lambda: STACK.replace(tiers=(4, 2)), "tiers of row 02 must rise"),
    (lambda: STACK.replace(plugs={6: 1}), "row 02 has no tier 06"),
    (lambda: STACK.replace(tiers_45=(6,)), "row 02 has no tier 06"),
    (lambda: FORE.replace(stacks=[STACK, STACK]), "slot 0020202 appears 2 times"),
    (lambda: ROW.replace(min_lcg_m=1, max_lcg_m=0), "min_lcg_m is above max_lcg_m"),
    (lambda: small_ship(bays=[FORE, AFT.replace(number=4)]), "bay 04 overlaps or precedes bay 02"),
    (lambda: small_ship(bays=[FORE, AFT.replace(lcg_m=7)]), "bay 06 must lie aft of bay 02"),
    (lambda: small_ship(hydrostatics=[ROW, ROW]), "must rise in displacement"),
    (lambda: with_bays(lightship_t=0), "no bay has any lightship weight"),
    (lambda: with_bays(buoyancy_t=(1,)), "bay 02 has 1 buoyancy values for 2"),
    (lambda: with_bays(buoyancy_t=(0, 1)), "no buoyancy in any bay"),
    (lambda: small_ship(tanks=[TANK, TANK]), "tank DB appears 2 times"),
    (lambda: small_ship(tanks=[TANK.replace(bay_shares={10: 1})]), "bay 10, which does not exist"),
    (lambda: box("a", weight_t=float("nan")), "weight_kg"),
    (lambda: box("a", weight_t=-1), "weight_kg"),
    (lambda: box("a", length_ft=41), "length_ft"),
    (lambda: box("a", colour="red"), "colour"),
    (lambda: DangerousGood(imdg_class="5.3"), "imdg_class"),
    (lambda: YARD_BAY.replace(rows=[["a", "b"]]), "row 1 holds 2 boxes but has 1 tiers"),
    (lambda: Yard(bays=[YARD_BAY, YARD_BAY]), "yard bay A 1 appears 2 times"),
    (lambda: Yard(bays=[YARD_BAY, YARD_BAY.replace(bay="2")]), "container a appears 2 times"),
    (lambda: small_call(box("a"), box("a")), "container a appears 2 times"),
    (lambda: small_call(box("a", "Z")), "is for Z, which is not among the ports A, B, C, D"),
    (lambda: small_call(box("a", "A")), "the ship does not call here again"),
    (lambda: small_call(arrival={"a": "0020102"}), "a, which is not among the containers"),
    (lambda: small_call(box("a"), arrival={"a": "0020106"}), "which the vessel lacks"),
    (lambda: small_call(box("a"), arrival={"a": "0010102"}), "does not fit slot 0010102"),
    (
        lambda: small_call(
            box("a"), box("b", length_ft=20), arrival={"a": "0020102", "b": "0030102"}
        ),
        "containers a and b both take slot 0030102",
    ),
    (
        lambda: small_call(box("a"), arrival={"a": "0020102"}, yard=Yard(bays=[YARD_BAY])),
        "both on board and in the yard",
    ),
    (lambda: small_call(tanks_t={"AP": 1}), "the vessel has no tank AP"),
    (lambda: small_call(tanks_t={"DB": 201}), "tank DB takes 200 t, not 201 t"),
    (lambda: Limits(free_order=True, cranes=Cranes(count=2)), "cannot go with a free order"),
    (lambda: Limits(min_gm_m=2, max_gm_m=1), "the most GM is below the least GM"),
    (lambda: Cranes(count=0), "count"),
    (lambda: Move("load", "a", "20102"), "pattern"),
]


@pytest.mark.parametrize(("make", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_a_bad_value_is_refused_with_its_cause(make, cause):
    with pytest.raises(ValidationError, match=cause):
        make()


def test_a_call_survives_json():
    call = small_call(box("a"), box("b"), arrival={"b": "0020102"}, yard=Yard(bays=[YARD_BAY]))
    assert Call.model_validate_json(call.model_dump_json()) == call


def test_a_copy_forgets_what_was_looked_up():
    call = small_call(box("a"))
    assert list(call.by_id) == ["a"]
    assert list(call.replace(containers=[box("b")]).by_id) == ["b"]


def test_a_box_leaves_at_the_next_call_of_its_port():
    boxes = box("import", "A"), box("round", "A"), box("next", "B")
    call = small_call(*boxes, ports=("A", "B", "C", "B", "A"), arrival={"import": "0020102"})
    assert call.leaves_at == {"import": 0, "round": 4, "next": 1}


def test_an_odd_bay_has_twenty_foot_slots_only():
    vessel = small_ship(bays=[FORE.replace(number=1), AFT], tanks=())
    assert (vessel.teu, "0020102" in vessel.places) == (24, False)
    lcgs_m = [vessel.places[slot].lcg_m for slot in ("0010102", "0050102", "0060102", "0070102")]
    assert lcgs_m == pytest.approx([7, -3.95, -7, -10.05])


def test_the_least_gm_is_the_planners_then_the_vessels_then_the_default():
    stiff = small_ship(min_gm_m=1)
    assert [Limits(min_gm_m=0).required_gm_m(stiff), Limits().required_gm_m(stiff)] == [0, 1]
    assert Limits().required_gm_m(VESSEL) == 0.15
