import pytest

from baywise.errors import InputError
from baywise.model import Limits, Objectives, Plan, Settings, Voyage
from baywise.rules import assess
from baywise.rules.route import arriving_from, require_one_voyage, route_cost_min, route_shifts
from baywise.sequencing import build_moves
from tests.small_ship import box, small_call, small_ship


def planned(call, stow, **more):
    return assess(call, Limits(), build_moves(call, Limits(), stow), **more)


def shifts(voluntary, necessary):
    level = {"gm_m": 1, "heel_deg": 0, "trim_m": 0, "yard_relocations": 0}
    return Objectives(**level, voluntary_shifts=voluntary, necessary_shifts=necessary)


def test_an_overstow_is_counted_where_it_is_lifted_or_else_at_the_end():
    assert route_shifts([shifts(1, 5), shifts(5, 2), shifts(0, 3)]) == 1 + 5 + 0 + 3
    assert route_shifts([]) == 0


def test_the_next_call_gets_the_stow_and_the_tanks_but_not_what_was_left_behind():
    call = small_call(box("IMPORT", "A"), box("GOES"), box("STAYS"), arrival={"IMPORT": "0020102"})
    plan = planned(call, {"GOES": "0060102"}, ballast_t={"DB": 50})
    following = arriving_from(call, plan, small_call(box("NEW", "C"), ports=("B", "C")))
    assert following.arrival == {"GOES": "0060102"}
    assert [each.id for each in following.to_load] == ["NEW"]
    assert following.by_id["GOES"].load_port == "A"
    assert following.tanks_t == {"DB": 50}


def test_out_and_back_a_box_leaves_at_the_next_call_of_its_port():
    voyage = Voyage(name="V", pattern="out_and_back", ports=("A", "B", "C"))
    call = small_call(box("BACK", "B"), box("HOME", "A"), ports=voyage.ports_from(1))
    stow = {"BACK": "0020102", "HOME": "0060102"}
    at_c = arriving_from(call, planned(call, stow), small_call(ports=voyage.ports_from(2)))
    assert at_c.leaves_at == {"BACK": 1, "HOME": 2}
    at_b = arriving_from(at_c, planned(at_c, stow), small_call(ports=voyage.ports_from(3)))
    assert at_b.leaves_at == {"BACK": 0, "HOME": 1}


def test_ports_that_the_next_call_lacks_are_added_in_their_order():
    call = small_call(box("X", "D"), box("Y", "C"))
    plan = planned(call, {"X": "0020102", "Y": "0060102"})
    assert arriving_from(call, plan, small_call(ports=("B",))).ports == ("B", "C", "D")


def test_made_up_ids_may_repeat_between_calls():
    call = small_call(box("1", "C", numbered=False))
    later = small_call(box("1", "D", numbered=False), ports=("B", "C", "D"))
    require_one_voyage([call, later])
    assert arriving_from(call, planned(call, {"1": "0020102"}), later).arrival == {"1/2": "0020102"}


def test_a_lost_slot_is_passed_on_while_its_cause_stays():
    arrival = {"WIDE": "0020102", "GONE": "0060102"}
    lost_slots = {"0020202": "WIDE", "0060202": "GONE"}
    call = small_call(box("WIDE", "C"), box("GONE", "A"), arrival=arrival, lost_slots=lost_slots)
    plan = planned(call, {"WIDE": "0020102"})
    assert arriving_from(call, plan, small_call(ports=("B", "C"))).lost_slots == {"0020202": "WIDE"}


def test_a_container_may_be_loaded_again_only_once_it_has_left():
    first, again = small_call(box("X", "B")), small_call(box("X", "D"), ports=("C", "D"))
    require_one_voyage([first, small_call(ports=("B", "C", "D")), again])
    with pytest.raises(InputError, match="the call at C: container X arrives on board"):
        require_one_voyage([small_call(box("X", "D")), again])


def test_all_calls_have_one_ship():
    other = small_call(ports=("B", "C"), vessel=small_ship(min_gm_m=1))
    with pytest.raises(InputError, match="the call at B: it has another vessel profile"):
        require_one_voyage([small_call(), other])


def test_a_route_pays_for_an_overstow_once():
    plans = [Plan(objectives=each, moves=()) for each in (shifts(1, 5), shifts(5, 2))]
    assert route_cost_min(plans, Settings()) == 50 * (1 + 5 + 2)
