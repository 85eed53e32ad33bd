import numpy as np
import pytest

from baywise.model import Cranes, Limits, OrderedLift, Prestow, Projection, Settings, Yard, YardBay
from baywise.optimizer import solve
from baywise.optimizer.encoding import Problem
from baywise.optimizer.first_plans import starting_genes
from baywise.optimizer.prestow.encoding import PRICES
from baywise.optimizer.workspace import Workspace
from baywise.rules import departure_stow
from baywise.rules.prestow import compare_plan
from tests.small_ship import box, small_call


def wanted(slot, port="B", weight_t=10, **more):
    fields = {"discharge_port": port, "length_ft": 40, "weight_kg": 1000 * weight_t} | more
    return Projection(slot=slot, **fields)


def filled(call, limits=None):
    plan = solve(call, Settings(generations=1, limits=limits or Limits()))[0]
    assert plan.seaworthy and not plan.left_behind
    return plan, departure_stow(call, plan.moves)


def test_each_box_takes_the_slot_of_its_port_size_kind_and_weight():
    cargo = {
        "0020102": box("HEAVY", weight_t=21),
        "0020104": box("LIGHT", weight_t=9),
        "0020202": box("FAR", "C"),
        "0060202": box("TANK", kind="tank"),
        "0060204": box("HIGH", height_m=2.896),
        "0050102": box("SHORT", length_ft=20),
    }
    slots = [Projection.of(each, slot).replace(container=None) for slot, each in cargo.items()]
    _, stow = filled(small_call(*cargo.values(), prestow=Prestow(loads=slots)))
    assert stow == {each.id: slot for slot, each in cargo.items()}


@pytest.mark.parametrize("cranes", [None, Cranes(count=1)])
def test_like_boxes_take_their_slots_as_they_come_off_the_yard(cranes):
    slots = [wanted(f"00{bay}0{row}0{tier}") for bay in "26" for row in "12" for tier in "24"]
    yard = Yard(bays=[YardBay(block="Y", bay="1", max_tiers=4, rows=[[*"ACEG"], [*"HFDB"], []])])
    call = small_call(*map(box, "ABCDEFGH"), yard=yard, prestow=Prestow(loads=slots))
    plan, _ = filled(call, Limits(cranes=cranes))
    assert (plan.objectives.yard_relocations, compare_plan(call, plan).exact) == (0, 8)


def test_restows_and_void_slots_are_obeyed_and_the_rest_gets_other_slots():
    arrival = {"PLACED": "0020102", "FREE": "0020202"}
    prestow = Prestow(
        loads=[wanted("0020202")],
        restows=[OrderedLift(slot="0020102", to_slot="0060102"), OrderedLift(slot="0020202")],
        void_slots=["0020102", "0060202"],
    )
    cargo = box("PLACED", "D"), box("FREE", "C"), box("MEANT"), box("OVER", "C")
    call = small_call(*cargo, arrival=arrival, prestow=prestow)
    plan, stow = filled(call)
    report = compare_plan(call, plan)
    assert (stow["PLACED"], stow["MEANT"], report.restows_not_made) == ("0060102", "0020202", ())
    assert {each.container for each in report.proposed} == {"FREE", "OVER"}
    assert {*stow.values()}.isdisjoint(prestow.void_slots)
    assert "prestow" in {each.rule for each in plan.warnings}


def test_a_rule_comes_before_the_prestow():
    slots = [wanted("0020182", weight_t=5), wanted("0020184", weight_t=25), wanted("0060104", "C")]
    cargo = box("LIGHT", weight_t=5), box("HEAVY", weight_t=25), box("FLOATING", "C")
    _, stow = filled(small_call(*cargo, prestow=Prestow(loads=slots)))
    assert (stow["HEAVY"], stow["LIGHT"]) == ("0020182", "0020184")
    assert stow["FLOATING"] != "0060104"


@pytest.mark.parametrize(
    ("change", "price"),
    [
        ({}, 0),
        ({"discharge_port": "C"}, PRICES.slot),
        ({"height_m": 2.896}, PRICES.size),
        ({"empty": True}, PRICES.kind),
        ({"weight_kg": 17_000}, PRICES.weight + 2 * PRICES.tonne),
    ],
)
def test_the_kernel_prices_what_the_rules_call_a_difference(change, price):
    prestow = Prestow(loads=[wanted("0020102"), wanted("0060102", "D", 20)])
    call = small_call(box("X").replace(**change), prestow=prestow)
    problem, place = Problem(call, Settings()), call.vessel.places["0020102"]
    workspace = Workspace(problem)
    workspace.load(starting_genes(problem, np.random.default_rng(0)))
    workspace.cells[place.stack, place.level] = 0
    assert workspace.candidate().score.misplaced == pytest.approx(price)
