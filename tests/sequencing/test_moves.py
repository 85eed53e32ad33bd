import pytest

from baywise.model import Limits, Move, Yard, YardBay
from baywise.rules import assess
from baywise.sequencing import build_moves
from tests.small_ship import box, small_call


def steps(call, stow, limits=None, **more):
    moves = build_moves(call, limits or Limits(), stow, **more)
    return ", ".join(
        f"{m.kind} {m.container}" + (f" {m.to_row}" if m.to_row else "") for m in moves
    )


def call_of(ids, arrival=None, **more):
    """Boxes whose id begins with i are imports."""
    boxes = [box(id, "A" if id[0] == "i" else "B") for id in ids.split()]
    return small_call(*boxes, arrival=arrival or {}, **more)


def yard_of(*rows, max_tiers=3):
    return Yard(
        bays=[YardBay(block="A", bay="1", max_tiers=max_tiers, rows=[r.split() for r in rows])]
    )


def test_nothing_to_do():
    assert build_moves(call_of("a", {"a": "0020182"}), Limits(), {"a": "0020182"}) == ()


def test_moves_are_equal_to_validated_ones():
    moves = build_moves(call_of("a", yard=yard_of("a x", "")), Limits(), {"a": "0020102"})
    assert moves == (Move("relocate", "x", to_row=2), Move("load", "a", "0020102"))


def test_a_cover_is_cleared_only_in_the_bay_whose_hold_is_worked():
    arrival = {"on": "0020282", "other": "0060282", "beside": "0020202"}
    call = call_of("on other beside new", arrival)
    assert steps(call, arrival | {"new": "0020102"}) == "unload on, load new, load on"


def test_a_forty_ties_both_columns_but_a_twenty_only_its_own():
    twenties = [box(id, "A" if id == "i" else "B", length_ft=20) for id in ("i", "aft", "top")]
    arrival = {"i": "0010182", "aft": "0030182"}
    call = small_call(*twenties, arrival=arrival | {"top": "0030184"})
    assert steps(call, {"aft": "0030182", "top": "0030184"}) == "discharge i"
    call = small_call(*twenties, box("long"), arrival=arrival | {"long": "0020184"})
    stow = {"aft": "0030182", "top": "0010182", "long": "0020184"}
    assert steps(call, stow) == "unload long, discharge i, load top, load long"


def test_landings_take_the_sides_in_turn():
    arrival = {"i1": "0020282", "i2": "0020284", "i3": "0020182", "i4": "0020184"}
    expected = "discharge i2, discharge i4, discharge i1, discharge i3"
    assert steps(call_of("i1 i2 i3 i4", arrival), {}) == expected


def test_a_bay_is_discharged_as_it_is_reached():
    call = call_of("i1 i2 a b", {"i1": "0020182", "i2": "0060182"})
    stow = {"a": "0020182", "b": "0060182"}
    assert steps(call, stow) == "discharge i1, load a, discharge i2, load b"
    assert steps(call, stow, load_order=["b", "a"]) == "discharge i2, load b, discharge i1, load a"
    free = Limits(free_order=True)
    assert steps(call, stow, free) == "discharge i1, discharge i2, load a, load b"


def test_a_bay_with_a_restow_for_an_earlier_bay_is_discharged_first():
    call = call_of("i r", {"i": "0020182", "r": "0060182"})
    assert steps(call, {"r": "0020182"}) == "unload r, discharge i, load r"


def test_an_order_that_cannot_be_worked_is_a_priority():
    stow = {"low": "0020102", "high": "0020104", "deck": "0020282", "aft": "0060102"}
    order = ["deck", "high", "gone", "aft", "low"]
    found = steps(call_of("low high deck aft"), stow, Limits(free_order=True), load_order=order)
    assert found == "load aft, load low, load high, load deck"


def test_a_restow_that_the_order_omits_goes_in_at_once():
    call = call_of("r hold deck", {"r": "0020282"})
    stow = {"r": "0020282", "hold": "0020102", "deck": "0020182"}
    found = steps(call, stow, load_order=["hold", "deck"])
    assert found == "unload r, load hold, load r, load deck"


def test_an_overhang_goes_in_after_the_lower_box_beside_it():
    call = small_call(box("under"), box("wide", overhang={"left_cm": 20}), box("beside"))
    stow = {"under": "0020182", "wide": "0020184", "beside": "0020282"}
    assert steps(call, stow, load_order=list(stow)) == "load under, load beside, load wide"


def test_a_floating_box_is_left_for_the_rules_to_report():
    call = call_of("a")
    plan = assess(call, Limits(), build_moves(call, Limits(), {"a": "0020184"}))
    assert {v.rule for v in plan.violations} == {"unsupported", "move"}


@pytest.mark.parametrize(
    ("row", "expected"), [("a b", "load b, load a"), ("b a", "load a, load b")]
)
def test_with_no_order_the_top_of_the_yard_goes_first(row, expected):
    assert (
        steps(call_of("a b", yard=yard_of(row, "")), {"a": "0020102", "b": "0020202"}) == expected
    )


ORDER = {"a": "0020102", "b": "0020202", "c": "0020104", "d": "0020204", "e": "0020182"}


@pytest.mark.parametrize(
    ("rows", "to_row"),
    [
        (("a c", "e", "d", "b", ""), 3),
        (("a e", "b", "d", "c"), 3),
        (("a c", "b", "", "x"), 4),
        (("a c", "x y z", "", ""), 3),
        (("a x", "e", ""), 3),
        (("a c", "d b", "e"), 3),
    ],
)
def test_a_blocker_goes_where_it_is_least_in_the_way(rows, to_row):
    moves = build_moves(
        call_of("a b c d e", yard=yard_of(*rows)), Limits(), ORDER, load_order=list(ORDER)
    )
    assert moves[0] == Move("relocate", rows[0][-1], to_row=to_row)


@pytest.mark.parametrize(("dig", "to_row"), [("next-needed", 2), ("by-port", 3)])
def test_the_paper_digs_by_port(dig, to_row):
    boxes = box("a"), box("b", "C"), box("c", "D"), box("d", "B")
    call = small_call(*boxes, yard=yard_of("a b", "c", "d"))
    stow = {id: ORDER[id] for id in "abcd"}
    assert build_moves(call, Limits(), stow, load_order=list(stow), dig=dig)[0].to_row == to_row


def test_a_full_yard_bay_is_opened_by_another_load():
    call = call_of("a b", yard=yard_of("a x", "y b", max_tiers=2))
    stow = {"a": "0020102", "b": "0020202"}
    assert steps(call, stow, load_order=["a", "b"]) == "load b, relocate x 2, load a"
    assert steps(call, {"a": "0020102"}) == "load a"
