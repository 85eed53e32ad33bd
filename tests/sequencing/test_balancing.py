from baywise.model import Cranes, Limits, make_slot
from baywise.rules import assess
from baywise.sequencing import build_moves
from tests.rules.judging import codes, ship_of
from tests.sequencing.random_calls import VESSEL
from tests.small_ship import box, small_call


def planned(call, stow, **limits):
    limits = Limits(**limits)
    return assess(call, limits, build_moves(call, limits, stow, load_order=list(stow)))


def order_of(plan):
    return " ".join(move.container for move in plan.moves)


def test_the_other_side_goes_first_only_when_it_must():
    stow = {"s1": "0020102", "s2": "0020104", "p1": "0020202", "p2": "0020204"}
    call = small_call(*map(box, stow))
    # One box of 10 t heels the ship 0.24 degrees.
    assert order_of(planned(call, stow, max_loading_heel_deg=0.5)) == "s1 s2 p1 p2"
    tight = planned(call, stow, max_loading_heel_deg=0.3)
    assert (order_of(tight), tight.violations) == ("s1 p1 s2 p2", ())


def test_discharges_keep_the_limit_too():
    weights_t = {"0020284": 5, "0020282": 5, "0020184": 5, "0020182": 5}
    weights_t |= {"0020204": 20, "0020202": 20, "0020104": 10, "0020102": 30}
    boxes = [box(slot, "A", weight_t) for slot, weight_t in weights_t.items()]
    call = small_call(*boxes, arrival={slot: slot for slot in weights_t})
    assert planned(call, {}).worst_loading_heel_deg > 0.6
    assert planned(call, {}, max_loading_heel_deg=0.5).seaworthy


def test_it_leans_the_other_way_before_a_heavy_box():
    # Only p1 first makes room for the 20 t of s, and p1 with p2 would be too much to port.
    stow = {"t": "0020102", "s": "0020104", "p1": "0020202", "p2": "0020204"}
    call = small_call(
        box("t", weight_t=2), box("s", weight_t=20), box("p1"), box("p2", weight_t=12)
    )
    plan = planned(call, stow, max_loading_heel_deg=0.3)
    assert (order_of(plan), plan.violations) == ("t p1 s p2", ())


def test_one_crane_makes_up_in_advance_for_a_lopsided_bay_of_another():
    def hold(bay, *rows):
        return [make_slot(bay, row, tier) for row in rows for tier in (2, 4, 6)]

    slots = hold(2, 3, 1) + hold(18, 0, 3, 4, 2) + hold(2, 0)
    call = small_call(*map(box, slots), vessel=VESSEL)
    stow, cranes = {slot: slot for slot in slots}, Cranes(count=2, hatch_cover_s=0)
    free = planned(call, stow, cranes=cranes)
    limit_deg = 1.1 * abs(free.objectives.heel_deg)
    assert free.worst_loading_heel_deg > 2 * limit_deg
    assert planned(call, stow, cranes=cranes, max_loading_heel_deg=limit_deg).seaworthy


def test_a_limit_that_no_order_keeps_is_reported():
    stow = {"fore": "0020102", "aft": "0060202"}
    plan = planned(small_call(*map(box, stow)), stow, max_loading_heel_deg=0.1)
    assert [v.rule for v in plan.violations] == ["loading_heel"]


def test_the_prudent_heel_is_kept_by_default():
    stow = {"s1": "0020102", "s2": "0020104", "p1": "0020202", "p2": "0020204"}
    call = small_call(*(box(name, weight_t=25) for name in stow))
    assert order_of(planned(call, stow)) == "s1 s2 p1 p2"
    assert order_of(planned(call, stow, prudent_loading_heel_deg=0.7)) == "s1 p1 s2 p2"
    bare = planned(call, stow, prudent_loading_heel_deg=0.7, bare_limits=True)
    assert order_of(bare) == "s1 s2 p1 p2"


def test_a_lopsided_bay_waits_for_one_that_leans_the_other_way():
    stow = {"s1": "0020102", "s2": "0060102", "p1": "0100202", "p2": "0140202"}
    call = small_call(*(box(name, weight_t=30) for name in stow), vessel=ship_of(21, 7, -7, -21))
    plan = planned(call, stow, prudent_loading_heel_deg=0.7)
    assert (order_of(plan), plan.violations) == ("s1 p1 s2 p2", ())
    assert "loading_heel" not in codes(plan.warnings)


def test_a_ship_that_arrives_listing_is_reordered_only_for_what_the_cranes_add():
    """Each box heels it by half a degree or so, and it arrives with two to starboard."""
    aboard = {"a1": "0060102", "a2": "0060104"}

    def order(*loads):
        slots = {"s1": "0020102", "s2": "0020104", "p1": "0020202", "p2": "0020204"}
        call = small_call(*(box(name, weight_t=25) for name in (*aboard, *loads)), arrival=aboard)
        stow = aboard | {name: slots[name] for name in loads}
        return order_of(planned(call, stow, prudent_loading_heel_deg=0.7))

    assert order("s1", "p1") == "s1 p1"
    assert order("s1", "s2", "p1", "p2") == "p1 s1 p2 s2"
