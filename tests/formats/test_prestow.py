import pytest

from baywise.errors import InputError
from baywise.formats import assemble_call
from baywise.model import OrderedLift
from baywise.rules.prestow import compare_list, compare_plan
from tests.formats.samples import A, B, C, D, baplie, coprar, movins, order, projection, read, slot
from tests.sent_plans import exported, plan_for, working_call
from tests.small_ship import small_ship

ARRIVAL = baplie(slot("0020182", A, port="C"), slot("0020282", B, port="C"))


def assembled(prestow, *loads, vessel=small_ship(), **more):  # noqa: B008
    lists = [read(coprar(*(loads or [order(C)])))]
    given = {
        "arrival": read(ARRIVAL),
        "load_lists": lists,
        "prestow": read(prestow, kind="prestow"),
    }
    return assemble_call(vessel=vessel, ports="ABCD", **given, **more)


def test_every_section_of_a_movins_is_taken():
    text = movins(
        DIS=[["LOC+147+0020182", f"EQD+CN+{A}"]],
        COD=[["LOC+147+0020282", "LOC+11+D"]],
        VOI=[["LOC+147+0060202"]],
        LOA=[projection("0060102", "45R1", "OLD", more=["TMP+2+-18.0:CEL", "DGS+IMD+9"])],
    )
    assembly = assembled(text, aliases={"OLD": "B"})
    call, (wanted,) = assembly.call, assembly.call.prestow.loads
    assert [call.by_id[each].discharge_port for each in (A, B)] == ["A", "D"]
    assert [notice.rule for notice in assembly.warnings] == ["prestow"] * 2
    assert (wanted.discharge_port, wanted.needs_plug, wanted.imdg_classes) == ("B", True, ("9",))
    assert call.prestow.void_slots == ("0060202",)


@pytest.mark.parametrize(
    "text",
    [
        movins(RES=[["LOC+147+0020182+0060182"]]),
        movins(SHI=[["LOC+147+0020182", "RFF+ET:0060182"]]),
        movins(RES=[["LOC+147+0060182", f"EQD+CN+{A}"]]),
        movins(RES=[["LOC+147+0020182"]], LOA=[projection("0060182", port="C", number=A)]),
        baplie(slot("0060182", A, port="C"), projection("0020282", port="C")),
    ],
)
def test_each_way_of_ordering_a_restow(text):
    prestow = assembled(text).call.prestow
    assert [each.replace(container=None) for each in prestow.restows] == [
        OrderedLift(slot="0020182", to_slot="0060182")
    ]
    assert prestow.loads == ()


def test_our_own_movins_reads_back_as_the_plan():
    call, stow = working_call()
    saved = read(call.model_dump_json())
    call = assemble_call(load_lists=[saved], prestow=read(exported(call, stow, "movins").data)).call
    report = compare_plan(call, plan_for(call, stow))
    assert (report.exact, report.proposed, report.unfilled, report.inexact) == (1, (), (), ())


def test_a_load_list_is_no_prestow_and_an_unknown_section_is_refused():
    with pytest.raises(InputError, match="not a MOVINS or a BAPLIE with slots"):
        assembled(coprar(order(D)))
    with pytest.raises(InputError, match="the section 'XXX'"):
        assembled(movins(XXX=[projection("0060102")]))


def test_an_estimated_profile_gains_the_cells_and_plugs_and_a_real_one_does_not():
    text = movins(LOA=[projection("0060302", "42R1", more=["TMP+2+005:CEL"])])
    vessel = assembled(text, vessel=small_ship(estimated=("cells", "plugs"))).call.vessel
    assert vessel.stacks[vessel.places["0060302"].stack].plugs == {2: 1}
    (note,) = compare_list(assembled(text).call).notes
    assert (note.slot, note.note) == ("0060302", "It cannot be filled: Two Bays has no such slot")


def test_the_list_and_a_plan_are_compared_with_it():
    slots = projection("0060102", weight_kg=7500), projection("0060202", port="C", weight_kg=22500)
    text = movins(LOA=[*slots, projection("0020182")])
    call = assembled(text, order(C, weight_kg=20000), order(D, size="45G1")).call
    listed = compare_list(call)
    assert (listed.slots, listed.boxes, listed.boxes_over, listed.slots_over) == (2, 2, 1, 1)
    assert [
        (b.discharge_port, b.size, b.boxes, b.slots, b.other_weight) for b in listed.balances
    ] == [
        ("B", "40 ft high", 1, 0, 0),
        ("C", "40 ft", 0, 1, 0),
        ("B", "40 ft", 1, 1, 1),
    ]
    assert f"{A} stays on board there" in listed.notes[0].note
    report = compare_plan(call, plan_for(call, call.arrival | {C: "0060102", D: "0060104"}))
    assert (report.matched, report.exact) == (1, 0)
    assert [(each.container, each.slot) for each in (*report.proposed, *report.unfilled)] == [
        (D, "0060104"),
        (None, "0060202"),
    ]
