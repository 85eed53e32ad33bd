import pytest
from pydifact.segmentcollection import Interchange

from baywise.formats import assemble_call, read_file
from baywise.model import HIGH_CUBE_HEIGHT_M, DangerousGood, EdiParties, EdiSource, Overhang
from tests.sent_plans import exported, working_call
from tests.small_ship import box, small_call, small_ship

pytestmark = pytest.mark.filterwarnings("ignore:::pydifact")
VERSIONS = ("2.2", "3.1")
MESSAGES = (("baplie", "2.2"), ("baplie", "3.1"), ("movins", "2.2"))


def lines(export):
    return [line.removesuffix("'") for line in export.data.decode().splitlines()]


def by_pydifact(export, encoding="ascii"):
    return list(Interchange.from_str(export.data.decode(encoding)).segments)


def stow_by_pydifact(export, encoding="ascii"):
    """The slot of each unit, once the counts of the message are found right."""
    segments, stow = by_pydifact(export, encoding), {}
    assert segments[-1].elements == [str(len(segments)), segments[0].elements[0]]
    for segment in segments:
        if segment.tag == "LOC" and segment.elements[0] == "147":
            slot, units = segment.elements[1][0], 0
        elif segment.tag == "EQD":
            number = segment.elements[1]
            stow[number if isinstance(number, str) else number[0]] = slot
            units += 1
        elif segment.tag == "CNT":
            assert segment.elements == [["8", str(units)]]
    return stow


def slot_groups(export):
    text = lines(export)
    return text[next(at for at, line in enumerate(text) if line.startswith("LOC+147")) : -2]


def from_source(message, *segments, **fields):
    source = EdiSource(message=message, segments=segments)
    return small_call(box("TSTU1000003", source=source, **fields)), {"TSTU1000003": "0060102"}


def test_a_baplie_worked_by_hand():
    vessel = small_ship(name="TWO BAYS", imo="9000003")
    reefer = box("TSTU1000003", needs_plug=True, kind="reefer", temperature_c=-2.5, operator="ABC")
    call = small_call(reefer, vessel=vessel, voyage="7E", parties=EdiParties(carrier="XY"))
    assert lines(exported(call, {reefer.id: "0020182"}, "baplie", reference="260105093000")) == [
        "UNB+UNOA:2+BAYWISE+A+260105:0930+260105093000",
        "UNH+1+BAPLIE:D:95B:UN:SMDG22",
        "BGM++260105093000+9",
        "DTM+137:2601050930:201",
        "TDT+20+7E+++XY:172:20+++9000003:146:11:TWO BAYS",
        "LOC+5+A:139:6",
        "LOC+61+B:139:6",
        "DTM+133:2601050930:201",
        "RFF+VON:7E",
        "LOC+147+0020182::5",
        "MEA+WT++KGM:10000",
        "TMP+2+-02.5:CEL",
        "LOC+9+A",
        "LOC+11+B",
        "RFF+BM:1",
        "EQD+CN+TSTU1000003+42R1+++5",
        "NAD+CA+ABC:172:20",
        "UNT+17+1",
        "UNZ+1+260105093000",
    ]


@pytest.mark.parametrize("version", VERSIONS)
def test_special_cargo_reads_back_the_same(version):
    goods = DangerousGood(
        imdg_class="3",
        subsidiary_risks=("6.1", "8"),
        un_number="3286",
        packing_group="II",
        flashpoint_c=-4,
    )
    overhang = Overhang(front_cm=1, back_cm=2, left_cm=3, right_cm=4, top_cm=5)
    cargo = {
        "0020202": box("DG", dangerous_goods=(goods,), size_type="42G1", requests=("under_deck",)),
        "0020282": box("OOG", kind="flat", overhang=overhang, size_type="42P1"),
        "0050102": box("FLATS", length_ft=20, kind="flat", size_type="22P1", bundled=("F2", "F3")),
        "0060182": box("COLD", kind="reefer", size_type="42R1", needs_plug=True, temperature_c=0),
        "0060184": box("TOP", size_type="42G1", empty=True, requests=("on_deck", "top")),
        "0060202": box("UNNUMBERED-0060202", numbered=False, kind="reefer", size_type="42R1"),
    }
    stow = {each.id: slot for slot, each in cargo.items()}
    export = exported(small_call(*cargo.values()), stow, "baplie", baplie_version=version)
    back = read_file("sent", export.data)
    assert back.slots == stow
    assert stow_by_pydifact(export).items() >= {(b, s) for b, s in stow.items() if len(b) < 6}
    assert [b.replace(source=None, load_port=None) for b in back.containers] == [*cargo.values()]


@pytest.mark.parametrize(
    ("given", "fields", "written"),
    [
        ("4510", {"height_m": HIGH_CUBE_HEIGHT_M}, "4510"),
        ("40HC", {"height_m": HIGH_CUBE_HEIGHT_M}, "45G1"),
        ("45GP", {"height_m": HIGH_CUBE_HEIGHT_M, "length_ft": 45}, "L5G1"),
        (None, {"kind": "tank"}, "42K1"),
    ],
)
def test_a_trade_name_becomes_an_iso_code(given, fields, written):
    call = small_call(box("X", size_type=given, **fields))
    assert f"EQD+CN+X+{written}+++5" in lines(exported(call, {"X": "0020102"}, "baplie"))


@pytest.mark.parametrize(("format", "version"), MESSAGES)
@pytest.mark.parametrize(
    ("name", "syntax", "encoding"),
    [
        ("O'NEIL+SON: WHY?", "UNOA:2", "ascii"),
        ("Sjøfart Århus", "UNOC:3", "latin-1"),
        ("中远 *Łódź*", "UNOY:4", "utf-8"),
    ],
)
def test_text_survives_in_the_plainest_character_set(format, version, name, syntax, encoding):
    call, stow = working_call(vessel=small_ship(name=name))
    export = exported(call, stow, format, baplie_version=version)
    assert export.data.startswith(f"UNB+{syntax}+".encode())
    segments = by_pydifact(export, encoding)
    assert next(s for s in segments if s.tag == "TDT").elements[7][3] == name
    assert segments[-1].elements[0] == str(len(segments))
    if format == "baplie":
        assert read_file("sent", export.data).header.vessel_name == name


@pytest.mark.parametrize("version", VERSIONS)
def test_pydifact_reads_the_departure_stow(version):
    call, stow = working_call(lost_slots={"0060204": "STAYS"})
    assert stow_by_pydifact(exported(call, stow, "baplie", baplie_version=version)) == stow


@pytest.mark.parametrize(("format", "version"), MESSAGES)
@pytest.mark.parametrize(
    ("sender", "encoding"), [("O'NEIL+CO: ?", "ascii"), ("Århus", "latin-1"), ("中远*", "utf-8")]
)
def test_the_parties_that_are_given_replace_the_call_s(format, version, sender, encoding):
    call, stow = working_call(parties=EdiParties(sender="OLD", recipient="QUAY", carrier="OLD"))
    parties = EdiParties(sender=sender, carrier="A+B")
    export = exported(call, stow, format, baplie_version=version, parties=parties)
    message = Interchange.from_str(export.data.decode(encoding))
    assert (message.sender, message.recipient) == (sender, "QUAY")
    code_list = ["LINES", "306"] if version == "3.1" else ["172", "20"]
    assert message.get_segment("TDT").elements[4] == ["A+B", *code_list]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    ("address", "found"),
    [
        ("LINE+QUAY", {"sender": "LINE", "recipient": "QUAY"}),
        ("LINE:ZZ+A", {"sender": "LINE"}),
        ("X" * 36 + "+", {}),
    ],
)
def test_a_call_takes_its_parties_from_the_arrival_plan(version, address, found):
    call, stow = working_call(parties=EdiParties(carrier="ABC"))
    data = exported(call, stow, "baplie", baplie_version=version).data
    arrival = read_file("sent", data.replace(b"BAYWISE+A", address.encode()))
    assembled = assemble_call(vessel=call.vessel, arrival=arrival, ports=call.ports).call
    assert assembled.parties == EdiParties(carrier="ABC", **found)
    saved = read_file("call.json", assembled.model_dump_json().encode())
    assert assemble_call(arrival=saved).call.parties == assembled.parties


def test_a_line_break_in_text_cannot_start_a_segment():
    call, stow = working_call(vessel=small_ship(name="A'\nUNZ+1"))
    assert lines(exported(call, stow, "baplie"))[4].endswith(":A?' UNZ?+1")


def test_version_15_is_respelled_and_keeps_what_the_model_lacks():
    call, stow = from_source(
        "BAPLIE 1.5",
        *("LOC+147+0020102::5", "FTX+ZZZ+++HL", "MEA+WT++KGM:10000", "DIM+9+CM:::46", "LOC+6+Z"),
        *("LOC+12+B", "LOC+83+FAR", "RFF+BM:77", "EQD+CN+TSTU 1000003+4260+++5"),
        overhang=Overhang(top_cm=46),
    )
    assert slot_groups(exported(call, stow, "baplie")) == [
        *("LOC+147+0060102::5", "FTX+ZZZ+++HL", "MEA+WT++KGM:10000", "DIM+9+CMT:::46", "LOC+9+Z"),
        *("LOC+11+B", "LOC+83+FAR", "RFF+BM:77", "EQD+CN+TSTU1000003+4260+++5"),
    ]


def test_version_31_goes_to_22_and_says_what_has_no_place():
    call, stow = from_source(
        "BAPLIE 3.1",
        *("LOC+147+0020102:9711:5", "EQD+CN+TSTU1000003:6346:5+42G1:6346:5+++5"),
        *("MEA+AAE+VGM+KGM:10000", "HAN+KCO:HANDLING:306", "DIM+19+CMT:::60", "LOC+9+Z"),
        *("LOC+11+ALIAS", "DGS+IMD+3+1263", "ATT+26+PSN:DGATT:306+:::PAINT", "MEA+AAE+AAA+KGM:80"),
        "CNT+8:1",
        dangerous_goods=(DangerousGood(imdg_class="3", un_number="1263"),),
    )
    export = exported(call, stow, "baplie")
    assert slot_groups(export) == [
        *("LOC+147+0060102::5", "FTX+HAN+++KC", "MEA+VGM++KGM:10000", "LOC+9+Z", "LOC+11+B"),
        *("RFF+BM:1", "EQD+CN+TSTU1000003+42G1+++5", "DGS+IMD+3+1263", "FTX+AAD+++PAINT:80"),
    ]
    assert export.warnings[0] == "The D.95B messages have no place for DIM+19, so it is left out"


def test_a_load_order_gives_its_references_but_not_its_feeder_leg():
    call, stow = from_source(
        "COPRAR D.00B",
        *("EQD+CN+TSTU1000003+42G1++2+5", "RFF+BN:BOOKED", "LOC+11+B", "LOC+8+FAR"),
        *("MEA+AAE+VGM+KGM:10000", "FTX+AAA+++TEA", "TDT+10+1S", "LOC+76+FEEDER"),
    )
    assert slot_groups(exported(call, stow, "baplie")) == [
        *("LOC+147+0060102::5", "FTX+AAA+++TEA", "MEA+VGM++KGM:10000", "LOC+9+A", "LOC+11+B"),
        *("LOC+83+FAR", "RFF+BN:BOOKED", "EQD+CN+TSTU1000003+42G1+++5"),
    ]


def test_a_slot_stays_lost_only_while_its_cause_stays():
    call, stow = working_call(lost_slots={"0060204": "STAYS", "0020284": "IMPORT"})
    back = read_file("sent", exported(call, stow, "baplie", baplie_version="3.1").data)
    assert back.lost_slots == {"0060204": "STAYS"}
    assert "no place for a lost slot" in exported(call, stow, "baplie").warnings[0]


def test_movins_lists_a_restow_where_it_leaves_and_where_it_lands():
    found = []
    for segment in by_pydifact(exported(*working_call(), "movins")):
        if segment.tag == "HAN":
            section = segment.elements[0]
        elif segment.tag == "LOC" and segment.elements[0] == "147":
            slot = segment.elements[1][0]
        elif segment.tag == "EQD":
            found.append((section, slot, segment.elements[1], segment.elements[4]))
    assert found == [
        ("DIS", "0020182", "IMPORT", ""),
        ("RES", "0020184", "RESTOW", "5"),
        ("LOA", "0020182", "RESTOW", "5"),
        ("LOA", "0060102", "LOAD", ""),
    ]


@pytest.mark.parametrize("format", ["baplie", "movins"])
def test_a_plan_with_violations_says_so_in_the_message(format):
    export = exported(small_call(box("COLD", needs_plug=True)), {"COLD": "0020102"}, format)
    assert "FTX+AAI+++NOT SEAWORTHY, DO NOT LOAD?: 1 VIOLATION" in lines(export)
    assert "running reefer with no plug" in export.warnings[0]


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    "name", ["edi-small/baplie22.edi", "edi-small/baplie31.edi", "edi/baplie20-large-06.edi"]
)
def test_real_plans_pass_through_whole(data_dir, name, version):
    given = read_file(name, (data_dir / name).read_bytes())
    ports = ["ZZZZZ", *{each.discharge_port for each in given.containers}]
    call = assemble_call(arrival=given, ports=ports).call
    back = read_file("sent", exported(call, call.arrival, "baplie", baplie_version=version).data)
    assert (back.slots, back.box_count) == (given.slots, given.box_count)
    for each in back.containers:
        before = call.by_id[each.id]
        assert each.replace(source=None) == before.replace(source=None)
        if given.format[:8] == back.format[:8]:
            assert each.source.segments == before.source.segments
