from typing import get_args

import pytest

from baywise.errors import InputError
from baywise.formats import Document, Header, assemble_call, read_file
from baywise.formats.infer import extend_vessel, infer_vessel
from baywise.formats.infer.pairing import pair_bays
from baywise.generate import Cargo, arrival_stow, container_ship, demo_call
from baywise.model import Limits, make_slot, split_slot
from baywise.model.vessel import Estimate
from baywise.rules import Ship, condition, stowage_faults
from tests.small_ship import box

LIMIT_RULES = {"stack_weight", "stack_height", "reefer_plug", "length"}


def bay_plan(boxes, slots, **header):
    return Document(
        name="plan",
        kind="bay_plan",
        format="BAPLIE 2.2",
        header=Header(**header),
        containers=tuple(boxes),
        slots=slots,
    )


def seen(*slots, header=None, **fields):
    boxes = [box(s, **({"length_ft": 20 if int(s[2]) % 2 else 40} | fields)) for s in slots]
    return bay_plan(boxes, {slot: slot for slot in slots}, **(header or {}))


def load_list(boxes):
    return Document(name="list", kind="load_list", format="CSV", containers=tuple(boxes))


def afloat(vessel, plan):
    ports = ["ZZZZZ", *{each.discharge_port for each in plan.containers}]
    call = assemble_call(vessel=vessel, arrival=plan, ports=ports).call
    return Ship(call, call.arrival)


@pytest.fixture(scope="module")
def demo():
    call = demo_call()
    return call, bay_plan((call.by_id[box_id] for box_id in call.arrival), call.arrival)


@pytest.mark.parametrize(
    ("numbers", "bays"),
    [
        ([14], [2, 6, 10, 14]),
        ([1, 3, 5], [2, 6]),
        ([1, 4, 8], [1, 4, 8]),
        ([6, 10, 14, 20, 24], [2, 6, 10, 14, 20, 24]),
        ([6, 9, 12], [2, 6, 9, 12]),
        ([2, 5, 7, 9, 12], [2, 6, 9, 12]),
    ],
)
def test_bays_pair_around_the_40s_that_were_seen(numbers, bays):
    assert pair_bays({number: {(1, 2)} for number in numbers}) == bays


def test_the_lone_20_ft_bay_is_the_one_stowed_unlike_its_neighbours():
    cells = {1: {(1, 82)}, 3: {(1, 2)}, 5: {(1, 2)}, 8: {(1, 2)}}
    assert pair_bays(cells) == [1, 4, 8]


def test_a_half_full_ship_is_recognised(demo):
    call, plan = demo
    vessel, real = infer_vessel([plan]), call.vessel
    assert vessel.estimated == get_args(Estimate)
    assert stowage_faults(afloat(vessel, plan), Limits()) == []
    assert len(vessel.places.keys() & real.places.keys()) > 0.85 * len(real.places)
    assert len(vessel.places.keys() - real.places.keys()) < 0.1 * len(real.places)
    assert vessel.hydrostatics[-1].km_m == pytest.approx(real.hydrostatics[-1].km_m, rel=0.05)
    assert all(row.min_lcg_m is None for row in vessel.hydrostatics)


def test_the_envelope_is_symmetric_and_stands_on_the_floors_that_were_seen():
    places = infer_vessel([seen("0020306", "0100102", "0100170", "0100578")]).places
    assert {"0020406", "0060202", "0100270", "0100678"} <= places.keys()
    assert "0020304" not in places
    for bay, row, tier in map(split_slot, places):
        assert make_slot(bay, row and row + (1 if row % 2 else -1), tier) in places


def steps(vessel):
    return {
        (bay.number, stack.row): (stack.missing_half, stack.step_tiers)
        for bay in vessel.bays
        for stack in bay.stacks
        if stack.step_tiers
    }


ON_STEP = "0030102", "0020104"
BOTH_SIDES = {(2, 1): ("fore", 1), (2, 2): ("fore", 1)}


@pytest.mark.parametrize(
    ("plans", "found"),
    [
        ([ON_STEP], BOTH_SIDES),
        ([(*ON_STEP, "0030202")], BOTH_SIDES),
        ([("0010002", "0010004", "0010006", "0030006")], {(2, 0): ("aft", 2)}),
        ([(*ON_STEP, "0020202")], {(2, 1): ("fore", 1)}),
        ([ON_STEP, ("0010102",)], {}),
        ([("0030102", "0030104")], {}),
        ([("0030182", "0020184")], {}),
    ],
)
def test_a_step_is_found_and_mirrored_unless_a_box_stood_in_it(plans, found):
    assert steps(infer_vessel([seen(*slots) for slots in plans])) == found


def test_a_lone_column_towards_a_narrow_end_has_no_other_half():
    places = infer_vessel([seen(*ON_STEP, "0030304", "0010506")]).places
    assert {slot[:3] for slot in places if slot[3:5] in ("03", "04") and slot[5:] < "60"} == {"003"}
    assert "0030506" in places


def test_a_lost_slot_or_a_40_given_a_20_ft_slot_is_no_step():
    lost = seen(*ON_STEP).replace(lost_slots={"0010102": None, "0030102": None})
    lost = lost.replace(slots=lost.slots | {"other": "0010182"})
    assert steps(infer_vessel([lost])) == {}
    assert steps(infer_vessel([seen(*ON_STEP, length_ft=40)])) == {}


def test_a_later_plan_lowers_a_step_or_shows_one():
    vessel = infer_vessel([seen("0030104", "0030106", "0020108")])
    assert steps(extend_vessel(vessel, [seen("0010106")])) == BOTH_SIDES
    assert steps(extend_vessel(vessel, [seen("0020104")])) == {}
    assert steps(extend_vessel(vessel, [seen("0030102")]))[2, 2] == ("fore", 3)
    flat = infer_vessel([seen("0020104")])
    assert steps(extend_vessel(flat, [seen(*ON_STEP)])) == BOTH_SIDES
    assert steps(extend_vessel(flat, [seen("0010102", "0030102")])) == {}


@pytest.mark.parametrize("name", ["20-large-06", "20-mid-02", "20-projection-05"])
def test_the_boxes_on_real_steps_are_supported(data_dir, name):
    plan = read_file(name, (data_dir / f"edi/baplie{name}.edi").read_bytes())
    assembly = assemble_call(arrival=plan)
    faults = stowage_faults(Ship.on_arrival(assembly.call), Limits())
    assert not {fault.rule for fault in faults} & {"unsupported", "uneven_support"}
    assert not [notice for notice in assembly.warnings if "empty slot" in notice.message]


def test_no_limit_is_tighter_than_what_was_seen():
    slots = [make_slot(2, 1, tier) for tier in (2, 4, 6, 8, 82, 84, 86)]
    plan = seen(*slots, weight_t=39, length_ft=45, height_m=3.1, needs_plug=True)
    twenties = seen("0050102", "0070102", weight_t=38, needs_plug=True)
    vessel = infer_vessel([plan, twenties])
    for each in (plan, twenties):
        assert stowage_faults(afloat(vessel, each), Limits()) == []


def test_a_load_list_gets_the_plugs_and_the_room_that_it_needs(demo):
    _, plan = demo
    alone = infer_vessel([plan])
    reefers = [box(f"R{n}", needs_plug=True, load_port="DEHAM") for n in range(550)]
    fitted = infer_vessel([plan, load_list(reefers)])
    plugs = [sum(sum(stack.plugs.values()) for stack in v.stacks) for v in (alone, fitted)]
    assert plugs[1] > 1.5 * plugs[0]
    assert alone.teu < fitted.teu < 1.25 * alone.teu


def test_the_hatch_covers_follow_the_blocks_of_ports():
    real = container_ship("Big", length_m=290, beam_m=40.1, depth_m=21, draught_m=13)
    boxes, stow = arrival_stow(real, "ABCDEF", "XYZ", Cargo(), fill=0.7)
    vessel = infer_vessel([bay_plan(boxes, stow)])
    for slot in (slot for slot in stow.values() if 20 < split_slot(slot)[0] < 52):
        covers = {v.stacks[v.places[slot].stack].hatch_cover for v in (real, vessel)}
        assert len(covers) == 1


@pytest.mark.parametrize(
    ("documents", "cause"),
    [
        ([load_list([box("A")])], "no box has a slot"),
        ([seen("0020102", "0040202")], "02 and 04 are both in use"),
        ([seen("0020148")], "slot 0020148, which no ship has"),
        ([seen("9990102")], "slot 9990102, which no ship has"),
        ([seen("0020102", header={"imo": n}) for n in "12"], "for the ship 2, but plan is for 1"),
    ],
)
def test_evidence_that_shows_no_one_ship_is_refused(documents, cause):
    with pytest.raises(InputError, match=cause):
        infer_vessel(documents)


def test_a_later_plan_adds_its_cells_and_leaves_the_rest(demo):
    vessel = infer_vessel([demo[1]])
    later = seen("0140198", "0141382", "0390182", "0420182")
    extended = extend_vessel(vessel, [later])
    assert {*later.slots, "0140298", "0141482", "0380282"} <= extended.places.keys()
    assert extended.bays[:3] == vessel.bays[:3]
    assert extend_vessel(vessel, [demo[1]]) is vessel


# The 56 m wide ship sailed with a quarter of its deadweight, and is as stiff as that implies.
@pytest.mark.parametrize(
    ("name", "most_gm_m"),
    [
        ("15-large-02", 6),
        ("15-large-03", 18),
        ("20-large-03", 6),
        ("20-large-06", 6),
        ("20-mid-02", 6),
        ("20-projection-05", 6),
    ],
)
def test_plans_that_sailed_are_seaworthy_on_their_own_profile(data_dir, name, most_gm_m):
    plan = read_file(name, (data_dir / f"edi/baplie{name}.edi").read_bytes())
    ship = afloat(infer_vessel([plan]), plan)
    state = condition(ship, {})
    assert 0.5 < state.gm_m < most_gm_m
    assert abs(state.trim_m) < 1.5
    assert abs(state.heel_deg) < 5
    assert state.displacement_t < ship.vessel.hydrostatics[-1].displacement_t
    assert not {fault.rule for fault in stowage_faults(ship, Limits())} & LIMIT_RULES
