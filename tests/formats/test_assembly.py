import csv

import pytest

from baywise.cli.console.inputs import load_assembly
from baywise.errors import InputError
from baywise.formats import assemble_call, write_vessel
from baywise.model import Yard, YardBay
from tests.formats.samples import A, B, C, D, baplie, coprar, order, read, slot, warned
from tests.small_ship import small_ship


def assemble(aboard=(), loads=(), **more):
    fields = {"vessel": small_ship(), "ports": ("A", "B", "C")} | more
    arrival, load_list = read(baplie(*aboard), "arrival"), read(coprar(*loads), "list")
    return assemble_call(arrival=arrival, load_lists=[load_list], **fields)


def test_the_port_order_is_proposed_from_the_stacks():
    aboard = [
        slot("0010202", A, size="22G1", port="FAR"),
        slot("0020204", B, port="MID"),
        slot("0020282", C, port="NEAR"),
    ]
    assembly = assemble(aboard, [order(D, port="NEW")], ports=None)
    assert assembly.call.ports == ("A", "NEAR", "MID", "FAR", "NEW")
    assert assembly.ports_proposed
    assert ("ports_proposed", None) in warned(assembly)


def test_a_missing_port_is_named_and_an_alias_mends_it():
    with pytest.raises(InputError, match=r"list, segment 6: .* give each an alias: USGLO \(1\)"):
        assemble(loads=[order(A, port="USGLO")], ports=("A", "USGLC"))
    call = assemble(
        loads=[order(A, port="USGLO")], ports=("a", "us glc"), aliases={"usglo": "USGLC"}
    ).call
    assert (call.ports, call.by_id[A].discharge_port) == (("A", "USGLC"), "USGLC")
    with pytest.raises(InputError, match="in a circle"):
        assemble(loads=[order(A)], aliases={"B": "C", "C": "B"})


def test_a_load_for_this_port_needs_a_second_call():
    with pytest.raises(InputError, match="does not call here again"):
        assemble(loads=[order(A, port="A")])
    assert assemble(loads=[order(A, port="A")], ports=("A", "B", "A")).call.leaves_at[A] == 2


def test_a_load_that_is_on_board_stays_there_for_the_lists_port():
    assembly = assemble([slot("0020202", A, port="A")], [order(A, port="C")])
    call = assembly.call
    assert (call.arrival, call.to_load, call.leaves_at) == ({A: "0020202"}, (), {A: 2})
    assert warned(assembly) == [("already_aboard", "segment 6")]


def test_the_yard_is_matched_whatever_the_spacing():
    yard = Yard(bays=(YardBay(block="K", bay="1", max_tiers=3, rows=((A, "tstu 000002-0", "X"),)),))
    assembly = assemble([slot("0020202", A)], [order(B), order(C)], yard=yard)
    assert assembly.call.yard.bays[0].rows == ((B, "X"),)
    assert [rule for rule, _ in warned(assembly)] == ["yard", "not_in_yard"]


def test_a_box_in_a_slot_of_the_wrong_length_is_fitted():
    aboard = [
        slot("0020202", A, size="22G1"),
        slot("0030202", B, size="22G1"),
        slot("0020102", C, size="22G1"),
        slot("0050102", D),
    ]
    assembly = assemble(aboard)
    assert assembly.call.arrival == {A: "0010202", B: "0030202", C: "0020102", D: "0060102"}
    assert assembly.call.by_id[C].length_ft == 40
    assert [rule for rule, _ in warned(assembly)] == ["slot"] * 3


def test_gaps_and_a_twenty_on_a_forty_only_warn():
    aboard = [slot("0020202", A), slot("0010204", B, size="22G1"), slot("0060104", C)]
    assert warned(assemble(aboard)) == [
        ("arrival_stow", "segment 12"),
        ("arrival_stow", "segment 17"),
    ]


def test_boxes_that_overlap_are_refused():
    with pytest.raises(InputError, match=f"arrival, segment 12: container {B} .* overlaps"):
        assemble([slot("0020202", A), slot("0010202", B, size="22G1")])


def test_a_box_outside_the_cells_extends_only_an_estimated_profile():
    aboard = [slot("0020286", A)]
    with pytest.raises(InputError, match=r"arrival, segment 7: .* which Two Bays does not have"):
        assemble(aboard)
    assembly = assemble(aboard, vessel=small_ship(estimated=("cells",)))
    assert "0020286" in assembly.call.vessel.places
    assert ("vessel_extended", None) in warned(assembly)


def test_a_list_for_another_ship_warns():
    assert ("other_ship", None) in warned(assemble(vessel=small_ship(imo="9152272")))


def test_a_file_in_the_wrong_role_is_refused():
    ship, loads = read(write_vessel(small_ship()), "ship"), read(coprar(order(A)), "list")
    for inputs, cause in (
        ({"vessel": loads}, "list: it is a load list, not a vessel profile"),
        ({"vessel": ship, "arrival": loads}, "not an arrival plan"),
        ({"vessel": ship, "load_lists": [ship]}, "ship: it is a vessel, not a load list"),
        ({"load_lists": [loads]}, "give a vessel profile, or an arrival bay plan"),
    ):
        with pytest.raises(InputError, match=cause):
            assemble_call(**inputs)


def test_a_real_call_needs_only_its_two_files(data_dir):
    folder = data_dir / "real-calls"
    with (folder / "index.csv").open(encoding="utf-8") as file:
        (row,) = (row for row in csv.DictReader(file) if row["call"] == "singapore")
    call = load_assembly(
        arrival=folder / "singapore-arrival.edi", load_lists=[folder / "singapore-load.csv"]
    ).call
    assert (len(call.to_load), call.ports) == (int(row["to_load"]), tuple(row["ports"].split()))
    assert "cells" in call.vessel.estimated
