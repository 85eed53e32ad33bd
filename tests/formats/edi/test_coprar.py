from baywise.formats.calls.merging import merge_lists
from baywise.formats.intake.notices import Notices
from tests.formats.samples import (
    A,
    B,
    C,
    D,
    coprar,
    coprar_message,
    interchange,
    order,
    read,
    warned,
)


def merged(*texts):
    notices = Notices()
    entries = merge_lists([read(text, f"list{n}") for n, text in enumerate(texts, 1)], notices)
    return {e.box.id: e.box.weight_kg for e in entries}, [str(each) for each in notices.all()]


def test_the_feeder_leg_does_not_change_the_discharge_port():
    group = order(A, "MEA+AAE+T+KGM:3800", "TDT+10+1S", "LOC+11+ELSEWHERE", "NAD+CF+XYZ")
    document = read(coprar(group))
    (box,) = document.containers
    assert (document.kind, document.format) == ("load_list", "COPRAR D.00B")
    assert (box.load_port, box.discharge_port, box.operator) == ("A", "B", "XYZ")
    assert (box.weight_kg, list(box.source.segments)) == (10000, group)


def test_an_order_to_discharge_is_not_a_load_list():
    assert read(coprar(order(A), begin="BGM+118+1+9")).kind == "discharge_list"


def test_like_boxes_and_stand_in_names_each_count():
    assert read(coprar(order("", "EQN+3"), order("40OT1"), order("40OT1"))).box_count == 5


def test_a_wrong_total_warns():
    assert warned(read(coprar(order(A), ["CNT+16:2"]))) == [("count", "segment 9")]


def test_a_duplicate_is_reported_and_the_later_entry_used():
    boxes, warnings = merged(coprar(order(A), order(B)), coprar(order(B, weight_kg=12000)))
    assert boxes == {A: 10000, B: 12000}
    assert warnings == [
        f"list2, segment 6: {B} is also listed in list1, segment 9, with weight 12000 kg "
        "here and 10000 kg there. This later entry is used"
    ]


def test_unnumbered_boxes_of_two_lines_are_different_unless_one_file_is_given_twice():
    ours, theirs = coprar(order(""), order("TBN1")), coprar(order(""), order("TBN1"), sender="X")
    assert len(merged(ours, theirs)[0]) == 4
    assert len(merged(ours, ours)[0]) == 2


def test_a_replacement_takes_the_place_of_the_list_it_names_in_any_file_order():
    first, second = coprar(order(A)), coprar(order(B), begin="BGM+121+2+9")
    other_line = coprar(order(C), sender="XYZ")
    new = coprar(order(D), begin="BGM+121+3+5", head=["RFF+ACW:1"])
    boxes, warnings = merged(new, first, second, other_line)
    assert set(boxes) == {B, C, D}
    assert warnings == ["list1: this message replaces 1 of the boxes in list2"]


def test_cancelling_boxes_or_a_whole_list():
    listed = coprar(order(A), order(B))
    some = coprar([f"EQD+CN+{A}"], [f"EQD+CN+{C}"], begin="BGM+121+2+1")
    boxes, warnings = merged(listed, some)
    assert set(boxes) == {B}
    assert f"{C} is cancelled, but is on no load list" in warnings[0]
    assert merged(listed, coprar(begin="BGM+121+1+1"))[0] == {}


def test_messages_in_one_file_are_merged_and_can_amend_another_file():
    deletion = coprar_message(order(A), order(B), begin="BGM+45+3+3")
    text = interchange(coprar_message(order(B), order(C), begin="BGM+45+2+9"), deletion)
    assert [box.id for box in read(text).containers] == [C]
    assert set(merged(coprar(order(A), order(D)), text)[0]) == {C, D}
