import csv

import pytest

from baywise.cli.console.inputs import read_path
from baywise.model import DangerousGood, Overhang
from tests.formats.samples import A, B, C, baplie, read, refusal, slot, warned


def test_every_listed_file_gives_its_counts(data_dir):
    with (data_dir / "counts.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            document = read_path(data_dir / row["file"])
            expected = int(row["containers"]), int(row["weight_kg"])
            assert (document.box_count, round(document.weight_kg)) == expected, row["file"]


def test_a_slot_group_is_read_and_kept_whole():
    group = slot("0020182", A, "NAD+CA+MSK", "FTX+ZZZ+++A?+B", size="45R1")
    group[1] = "MEA+WT++KGM:21000"
    group[2:2] = ["MEA+VGM++KGM:21500.5", "TMP+2+-004:FAH", "FTX+HAN+++OD", "DIM+7+CMT::15"]
    group.append("DGS+IMD+3+1203+050:FAH+2+++++3:6.1:MP")
    document = read(baplie(group))
    (box,) = document.containers
    assert (document.kind, document.format) == ("bay_plan", "BAPLIE 2.2")
    assert (document.slots, document.warnings) == ({A: "0020182"}, ())
    assert (box.weight_kg, box.temperature_c, box.needs_plug) == (21500.5, -20, True)
    assert (box.load_port, box.discharge_port, box.operator) == ("Z", "B", "MSK")
    assert (box.requests, box.overhang) == (("on_deck",), Overhang(right_cm=15))
    assert box.dangerous_goods == (
        DangerousGood(
            imdg_class="3",
            subsidiary_risks=("6.1",),
            un_number="1203",
            packing_group="II",
            flashpoint_c=10,
            marine_pollutant=True,
        ),
    )
    assert list(box.source.segments) == group
    header = document.header
    assert (header.vessel_name, header.imo, header.voyage) == ("NORDIC", "9000003", "7E")


def test_version_1_5_has_its_own_qualifiers():
    group = ["LOC+147+0190102::5", "MEA+WT++LBR:22046", "LOC+6+MYPKG", "LOC+12+INMAA"]
    group.append("EQD+CN+TSTU 0000014+2200+++5")
    head = ("TDT+20+1++ABCD:103::OLD SHIP++XYZ:172:20", "LOC+5+MYPKG")
    document = read(baplie(group, kind="BAPLIE:1:911:UN:SMDG15", head=head))
    (box,) = document.containers
    assert (box.id, box.discharge_port, round(box.weight_kg)) == (A, "INMAA", 10000)
    assert (document.header.call_sign, document.header.carrier) == ("ABCD", "XYZ")


def unit(number, size, *more):
    return [f"EQD+CN+{number}:6346:5+{size}+++5", "MEA+AAE+AET+KGM:5000", "LOC+11+B", *more]


def test_version_3_1_has_lost_slots_and_several_units_in_a_slot():
    hazard = ("DGS+IMD+5.1::40-20+1486", "MEA+AAE+G+KGM:800")
    flats = ["LOC+147+0060170", *unit(B, "42P1"), *unit(C, "42P1"), "CNT+8:2"]
    text = baplie(
        ["LOC+147+0020170", *unit(A, "42U1", "DIM+13+CMT:::90", *hazard), "CNT+8:1"],
        ["LOC+147+0020172", "FTX+AGW++LOST:BLOCKING:306", f"RFF+EQ:{A}", "CNT+8:0"],
        flats,
        kind="BAPLIE:D:13B:UN:SMDG31",
    )
    document = read(text)
    high, bundle = document.containers
    assert (document.box_count, document.lost_slots) == (3, {"0020172": A})
    assert (high.weight_kg, high.over_height_m) == (5000, 0.9)
    assert (bundle.weight_kg, bundle.bundled, list(bundle.source.segments)) == (10000, (C,), flats)
    assert document.warnings == ()


def test_a_repeated_slot_and_an_eqa_make_one_bundle():
    groups = slot("0020182", A, f"EQA+CN+{B}", size="42P3"), slot("0020182", C, size="42P3")
    (box,) = read(baplie(*groups)).containers
    assert (box.bundled, box.weight_kg) == ((B, C), 20000)
    assert list(box.source.segments) == groups[0] + groups[1]


def test_breakbulk_weighs_on_its_flat():
    cargo = ["LOC+147+0020182", "MEA+WT++KGM:30000", "LOC+11+B", "EQD+BB+1"]
    document = read(baplie(cargo, slot("0020182", A, size="42P3")))
    (box,) = document.containers
    assert (box.id, box.weight_kg, box.bears_load) == (A, 40000, False)
    assert (document.slots, document.box_count) == ({A: "0020182"}, 1)


def test_boxes_without_a_number_or_with_the_same_one_all_keep_their_slots():
    slots = ["0020182", "0020184", "0020282", "0020284"]
    document = read(baplie(*map(slot, slots, ["", "TBA", A, A])))
    assert list(document.slots.values()) == slots
    assert [box.numbered for box in document.containers] == [False, False, True, False]
    assert ("duplicate", "segment 22") in warned(document)


def test_blank_slots_make_a_load_list():
    document = read(baplie(slot("", A), slot("", "TBA"), slot("", "TBA")))
    assert (document.kind, len(document.containers)) == ("load_list", 3)


@pytest.mark.parametrize(
    ("more", "running"),
    [([], False), (["TMP+2"], True), (["TMP+2+5:CEL", "HAN+NOR"], False), (["TMP+2+0:CEL"], True)],
)
def test_whether_a_reefer_runs(more, running):
    assert read(baplie(slot("0020182", A, *more, size="45R1"))).containers[0].needs_plug == running


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        pytest.param("+++5", "+++4", "weight", id="a full box marked empty"),
        pytest.param("KGM:10000", "KGM:1000", "weight", id="a weight keyed too low"),
        pytest.param("KGM:10000", "KGM:100000", "weight", id="a weight keyed too high"),
        pytest.param(A, "TSTU0000017", "check_digit", id="a wrong check digit"),
        pytest.param("42G1", "22G1", "slot", id="a 20 in a 40 ft slot"),
    ],
)
def test_a_doubtful_box_warns_with_its_segment(old, new, rule):
    assert warned(read(baplie(slot("0020182", A)).replace(old, new))) == [(rule, "segment 7")]


def test_slips_in_the_header_and_trailer_only_warn():
    head = ("DTM+133", "DTM+137:2600050900:201", "TDT+20+UNKNOWN", "LOC+5+Z", "LOC+61+*****")
    document = read(baplie(slot("0020182", A), head=head).replace("UNT+", "UNT+9"))
    assert sorted(rule for rule, _ in warned(document)) == ["count"] + ["header"] * 5
    assert (document.box_count, document.header.next_port) == (1, None)


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("KGM:10000", "KGM", f"segment 7: {A} has no weight"),
        ("KGM:10000", "KGM:1O000", "segment 8: '1O000' in MEA is not a number"),
        ("KGM", "STN", "segment 8: the unit 'STN'"),
        ("42G1", "9999", "segment 7: the size-type '9999' gives no length"),
        ("LOC+11+B", "LOC+11", f"segment 7: {A} has no discharge port"),
        ("0020182", "010020182", "segment 7: '010020182' is not a slot"),
        ("RFF+BM:1", "DGS+IMD++1203", "segment 12: '' is not an IMDG class"),
        ("BAPLIE", "IFTMIN", "segment 2: it is a 'IFTMIN' message"),
    ],
)
def test_what_cannot_be_planned_is_refused(old, new, expected):
    assert expected in str(refusal(baplie(slot("0020182", A, "RFF+BM:1")).replace(old, new)))


def test_a_file_cut_anywhere_before_its_trailer_is_refused():
    text = baplie(slot("0020182", A), slot("0020184", B))
    for end in range(4, text.index("UNT") + 3):
        assert "cut off" in refusal(text[:end]).cause


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "latin-1"])
def test_accented_letters_are_kept(encoding):
    text = baplie(slot("0020182", A, "FTX+AAA+++CAFÉ")).replace("NORDIC", "MÆRSK")
    document = read(text.replace("UNOA", "UNOC").encode(encoding))
    assert document.header.vessel_name == "MÆRSK"
    assert document.containers[0].source.segments[-1] == "FTX+AAA+++CAFÉ"
