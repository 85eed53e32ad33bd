"""What a strict receiver needs. `exported` checks each message against the UN directory."""

import pytest

from baywise.formats import assemble_call
from baywise.formats.export.edi import baplie as writer
from baywise.model import DangerousGood, Overhang
from tests import edi_directory
from tests.formats.edi.test_real_messages import BOAT, ITS_OTHER_CELL
from tests.formats.export.test_edi import MESSAGES, VERSIONS, lines
from tests.formats.samples import A, B, baplie, coprar, order, read, slot, warned
from tests.sent_plans import exported, working_call
from tests.small_ship import box, small_call, small_ship

every_message = pytest.mark.parametrize(("format", "version"), MESSAGES)


def sent(load, format="baplie", version="2.2"):
    return exported(small_call(load), {load.id: "0020182"}, format, baplie_version=version)


def only_box(data):
    (found,) = read(data).containers
    return found


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        (b"RFF+BM:1'\n", b"", "RFF is missing"),
        (b"MEA+", b"RNG+5+CEL:1:2'\nMEA+", "MEA is missing"),
        (b"EQD+CN+STAYS", b"EQD+CN+" + b"X" * 18, "is not an..17"),
        (b"KGM:10000", b"KGM:TEN", "is not n..18"),
        (b"STAYS", b"stays", "not all UNOA"),
    ],
)
def test_the_check_itself_finds_faults(old, new, fault):
    data = exported(*working_call(), "baplie").data
    assert fault in " ".join(edi_directory.faults(data.replace(old, new)))


@pytest.mark.parametrize("version", VERSIONS)
def test_what_a_list_says_reads_back(version):
    goods = DangerousGood(
        imdg_class="3",
        un_number="1203",
        technical_name="PETROL",
        ems="F-ES-E",
        limited_quantity=True,
        marine_pollutant=True,
        net_weight_kg=80,
    )
    said = {
        "weight_verified": True,
        "handling_codes": ("AFH", "OT"),
        "requests": ("on_deck", "top"),
        "dangerous_goods": (goods,),
        "optional_ports": ("B", "C"),
    }
    back = only_box(sent(box(A, **said), version=version).data)
    assert {field: getattr(back, field) for field in said} == said


@every_message
def test_a_long_field_is_cut_with_a_warning(format, version):
    export = sent(box(A, operator="Example Overseas Container Carriers Limited"), format, version)
    assert any("+EXAMPLE OVERSEAS CONTAINER CARRIERS:" in line for line in lines(export))
    assert "is cut to 35 characters" in export.warnings[0]


@every_message
def test_a_load_order_keeps_its_weight_goods_and_texts(format, version):
    more = "LOC+147+0060182", "RNG+5+CEL:2:8", "FTX+AAA+++" + "fresh fruit " * 9, "FTX+HAN++AL::184"
    goods = "DGS+IMD+3+UN1203+5:CEL+2+F-E,S-E", "FTX+AAD+++PETROL"
    text = coprar(order(A, "RFF+BN:1", "RFF+BM:2", *more, *goods)).replace("AAE+G", "AAE+VGM")
    data = sent(only_box(text), format, version).data.decode()
    assert data.count("FRUIT") == 9
    assert all(each in data for each in ("+VGM+", "+1203+", "5:CEL+2+F-ES-E", "PETROL", "HAN+++AL"))
    assert "TMP+2'\nRNG" in data


@every_message
def test_a_unit_of_3_1_fits_every_message(format, version):
    unit = [
        *("LOC+147+0020102:9711:5", f"EQD+CN+{A}:6346:5+42R1:6346:5+++5", "MEA+AAE+VGM+KGM:9000"),
        *("HAN+ZZZ:HANDLING:306:KEEP AWAY FROM FOOD", "GDS+09", "TMP+2+-18:CEL"),
        *("LOC+11+B+ABC:TERMINALS:306", "NAD+CF+ABC:LINES:306", "CNT+8:1"),
    ]
    load = only_box(baplie(unit, kind="BAPLIE:D:13B:UN:SMDG31"))
    assert b"KEEP AWAY FROM FOOD" in sent(load, format, version).data


@pytest.mark.parametrize("source", ["2.2", "3.1", "COPRAR"])
@pytest.mark.parametrize(
    "edit",
    [
        {"weight_kg": 12000, "weight_verified": False},
        {"temperature_c": -5},
        {"needs_plug": False, "temperature_c": None},
        {"dangerous_goods": ()},
        {"dangerous_goods": (DangerousGood(imdg_class="8"),)},
        {"overhang": Overhang(top_cm=9), "requests": ("top",), "operator": "NEW"},
        {"size_type": "42G1", "kind": "dry", "empty": True},
    ],
)
def test_an_edit_is_written_over_the_source(source, edit):
    more = "TMP+2+004:CEL", "FTX+HAN+++OD", "DGS+IMD+3+1203"
    load = only_box(coprar(order(A, *more, size="42R1")).replace("AAE+G", "AAE+VGM"))
    if source != "COPRAR":
        load = only_box(sent(load, version=source).data)
    load = load.replace(**edit)
    assert only_box(sent(load).data).replace(source=None) == load.replace(source=None)


@pytest.mark.parametrize("version", VERSIONS)
@pytest.mark.parametrize(
    "flats", [(), (slot("0020182", A, size="42P1"), slot("0020282", B, size="42P1"))]
)
def test_break_bulk_is_passed_on_in_all_its_cells(version, flats):
    given = read(baplie(BOAT, ITS_OTHER_CELL, *flats))
    call = assemble_call(vessel=small_ship(), arrival=given, ports="AB").call
    back = read(exported(call, call.arrival, "baplie", baplie_version=version).data)
    assert (back.slots, back.lost_slots) == (given.slots, given.lost_slots)
    assert [(b.weight_kg, b.breakbulk) for b in back.containers] == [
        (b.weight_kg, True) for b in given.containers
    ]


@every_message
def test_a_revised_message_replaces_the_one_before(format, version):
    first = exported(*working_call(), format, baplie_version=version)
    second = exported(*working_call(), format, baplie_version=version, replaces=first.reference)
    header = read(second.data).header
    assert read(first.data).header.function == "original"
    assert (header.function, header.references) == ("replace", (second.reference, first.reference))
    assert second.reference != first.reference


@every_message
def test_a_caution_is_on_the_boxes_too_and_is_not_passed_on(format, version):
    export = exported(
        small_call(box(A, needs_plug=True)), {A: "0020102"}, format, baplie_version=version
    )
    assert b"DO NOT LOAD" in export.data.partition(b"LOC+147")[2]
    back = read(export.data)
    assert "header" in dict(warned(back))
    for each in back.containers:
        assert b"DO NOT LOAD" not in sent(each.replace(needs_plug=False)).data


def test_a_plan_too_large_for_one_message_goes_as_several(monkeypatch):
    monkeypatch.setitem(writer.MOST_GROUPS, "2.2", 2)
    call, stow = working_call()
    data = exported(call, stow, "baplie", replaces="1").data
    assert (data.count(b"UNH+"), read(data).slots) == (2, stow)
