"""What senders really put in their messages."""

import pytest

from baywise.errors import InputError
from baywise.formats import assemble_call
from baywise.formats.cargo.handling import handling
from baywise.formats.cargo.size_types import HALF_HEIGHT_M, size_type
from tests.formats.samples import (
    SHIP,
    A,
    B,
    C,
    baplie,
    coprar,
    interchange,
    message,
    order,
    read,
    refusal,
    slot,
    warned,
)
from tests.small_ship import small_ship

BOAT = ["LOC+147+0020182", "MEA+WT++KGM:21000", "LOC+11+B", "RFF+ET:0020182", "EQD+BB+Z1"]
ITS_OTHER_CELL = ["LOC+147+0020282", "MEA+WT++KGM:0", "RFF+ET:0020182", "EQD+BB+Z1"]


def edition(function, *groups):
    body = (each for group in groups for each in group)
    return message("BAPLIE:D:95B:UN:SMDG22", f"BGM++1+{function}", SHIP, "LOC+5+Z", *body)


def call_of(**documents):
    return assemble_call(vessel=small_ship(), ports="ABCD", **documents)


@pytest.mark.parametrize(
    ("function", "groups", "expected"),
    [
        (5, [slot("0020282", A), slot("0060182", C)], {A: "0020282", C: "0060182"}),
        (9, [slot("0020182", A), slot("0020184", C)], {A: "0020182", C: "0020184"}),
        (9, [slot("0060182", C)], {A: "0020182", B: "0020184", C: "0060182"}),
        (2, [slot("0060182", C)], {A: "0020182", B: "0020184", C: "0060182"}),
        (4, [slot("0060182", B)], {A: "0020182", B: "0060182"}),
        (4, [slot("0020184", C)], {A: "0020182", C: "0020184"}),
        (3, [["LOC+147+0020184", f"EQD+CN+{B}"]], {A: "0020182"}),
        (3, [["LOC+147+0020184"]], {A: "0020182"}),
    ],
)
def test_a_later_baplie_is_applied_as_its_function_says(function, groups, expected):
    first = edition(9, slot("0020182", A), slot("0020184", B))
    plan = read(interchange(first, edition(function, *groups)))
    assert (plan.slots, plan.box_count, plan.header.partial) == (expected, len(expected), False)


@pytest.mark.parametrize("begin", ["BGM+659+1", "BGM++1+2", "BGM++1+4"])
def test_a_partial_plan_is_never_the_whole_ship(begin):
    part = read(baplie(slot("0020182", A)).replace("BGM++1+9", begin))
    with pytest.raises(InputError, match="partial bay plan"):
        call_of(arrival=part)
    with pytest.raises(InputError, match="give a vessel profile"):
        assemble_call(load_lists=[part])
    assert [box.id for box in call_of(load_lists=[part]).call.to_load] == [A]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", ""])
@pytest.mark.parametrize("lost", ["NAD+CA+ABC:172:20", "DGS+IMD+3+1203", "MEA+WT++KGM:10000"])
def test_a_lost_terminator_swallows_nothing(lost, line_end):
    text = baplie(slot("0020182", A, "NAD+CA+ABC:172:20", "DGS+IMD+3+1203"), slot("0020184", B))
    document = read(text.replace(f"{lost}'", lost, 1).replace("\n", line_end))
    assert document.containers == read(text).containers
    assert [rule for rule, _ in warned(document)] == ["syntax"]


def test_a_box_is_not_bundled_with_itself():
    assert read(baplie(slot("0020182", A, f"EQA+CN+{A}"))).containers[0].bundled == ()


@pytest.mark.parametrize("groups", [(BOAT, ITS_OTHER_CELL), (ITS_OTHER_CELL, BOAT)])
def test_break_bulk_takes_up_all_its_cells(groups):
    document = read(baplie(*groups))
    (piece,) = document.containers
    assert (piece.weight_kg, piece.discharge_port, piece.breakbulk) == (21000, "B", True)
    assert (document.slots, document.lost_slots) == ({piece.id: "0020182"}, {"0020282": piece.id})
    assert not call_of(load_lists=[document]).call.to_load


def test_nothing_stands_on_the_flats_under_break_bulk():
    flats = slot("0020182", A, size="42P1"), slot("0020282", B, size="42P1")
    document = read(baplie(BOAT, ITS_OTHER_CELL, *flats))
    assert [(b.id, b.weight_kg, b.bears_load) for b in document.containers] == [
        (A, 31000, False),
        (B, 10000, False),
    ]


def test_break_bulk_in_a_load_order_is_named_and_not_planned():
    document = read(coprar(order(A), ["EQD+BB", "LOC+11+B", "MEA+WT+G+KGM:17000"]))
    assert (document.box_count, warned(document)) == (1, [("breakbulk", "segment 9")])


@pytest.mark.parametrize("open_port", ["LOC+97+XXOPT", "LOC+11+ZZOPT"])
def test_optional_cargo_is_stowed_for_the_port_that_comes_first(open_port):
    text = baplie(slot("0020182", A, "LOC+64+D", "LOC+68+C")).replace("LOC+11+B", open_port)
    assert warned(read(text)) == [("optional_port", "segment 7")]
    (box,) = call_of(arrival=read(text)).call.containers
    assert (box.discharge_port, box.optional_ports) == ("C", ("D", "C"))


@pytest.mark.parametrize(
    ("code", "requests"),
    [
        ("OT", ("on_deck", "top")),
        ("OP", ("on_deck",)),
        ("UT", ("top", "under_deck")),
        ("UW", ("under_deck",)),
        ("AL", ()),
    ],
)
def test_standard_stow_codes(code, requests):
    (box,) = read(coprar(order(A, f"FTX+HAN++{code}::184"))).containers
    assert (box.requests, box.handling_codes) == (requests, (code,))


@pytest.mark.parametrize("text", ["DO NOT STOW UNDER DECK", "UNDER DECK NOT ALLOWED", "NO ON DECK"])
def test_a_negated_request_is_never_read_as_its_opposite(text):
    assert not handling(text).requests
    assert warned(read(coprar(order(A, f"FTX+HAN+++{text}")))) == [("handling", "segment 9")]


def test_low_boxes_and_the_trade_s_types_after_an_iso_size():
    assert [size_type(code)[:2] for code in ("48U1", "4860")] == [(40, HALF_HEIGHT_M)] * 2
    assert [size_type(code).kind for code in ("22OT", "42FR")] == ["open_top", "flat"]
    assert "not known" in size_type("22X1").doubt


def test_a_listed_box_that_is_on_board_names_both_weights():
    arrival, listed = read(baplie(slot("0020182", A))), read(coprar(order(A, weight_kg=31000)))
    (notice,) = call_of(arrival=arrival, load_lists=[listed]).warnings
    assert "31000 kg here and 10000 kg" in notice.message


def test_all_odd_boxes_are_named_and_can_be_dropped_or_mended():
    text = baplie(slot("0020182", A, size="9999"), slot("0020184", B), slot("0060182", C, port=""))
    error = refusal(text)
    assert [question.key for question in error.questions] == ["segment 7", "segment 17"]
    assert "segment 7: the size-type" in str(error) and f"segment 17: {C} has no" in str(error)
    document = read(text, answers={"segment 7": "drop", "segment 20": "LOC+11+D"})
    assert [(box.id, box.discharge_port) for box in document.containers] == [(B, "B"), (C, "D")]
    assert document.lost_slots == {"0020182": None}


def test_a_vermas_updates_only_weights():
    def weighing(number, weight, sent):
        segments = "BGM+749+1+9", f"DTM+137:20260105{sent}:203", f"EQD+CN+{number}", weight
        return message("VERMAS:D:16A:UN:SMDG10", *segments)

    document = read(
        interchange(
            weighing(A, "MEA+AAE+VGM+KGM:21000", "1000"),
            weighing(A, "MEA+AAE+VGM+KGM:19000", "0900"),
            weighing(B, "MEA+AAE+VGM+TNE:8.5", "0900"),
        )
    )
    assert (document.kind, document.containers) == ("update", ())
    assert document.updates == {
        A: {"weight_kg": 21000, "weight_verified": True},
        B: {"weight_kg": 8500, "weight_verified": True},
    }
    assert "21,000 kg here and 19,000 kg" in document.warnings[0].message
