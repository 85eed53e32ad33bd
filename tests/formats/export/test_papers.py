import io

import pytest
from openpyxl import load_workbook

from baywise.formats.export.changes_export import export_changes
from baywise.formats.export.departure import PlanLabel
from baywise.model import DangerousGood, Limits, Overhang
from baywise.model.port_colours import port_colours
from tests.formats.export.test_pdf import pages
from tests.sent_plans import NOW, exported, plan_for, working_call
from tests.small_ship import box, small_call

PAINT = DangerousGood(
    imdg_class="3", un_number="1263", packing_group="II", flashpoint_c=0, technical_name="=PAINT"
)
BEADS = DangerousGood(imdg_class="9", un_number="9999", marine_pollutant=True)
STOW = {
    "GOODS": "0020182",
    "COLD": "0060282",
    "IDLE": "0060202",
    "TALL": "0060102",
    "SHORT": "0010202",
}


@pytest.fixture(scope="module")
def call():
    return small_call(
        box("GOODS", "B", 10, dangerous_goods=(PAINT, BEADS), operator="RED"),
        box("COLD", "B", 20, kind="reefer", needs_plug=True, temperature_c=0, operator="BLU"),
        box("IDLE", "C", 8, kind="reefer", operator="RED", height_m=2.896),
        box("TALL", "C", 12, kind="open_top", overhang=Overhang(top_cm=40), operator="RED"),
        box("SHORT", "C", 2.5, length_ft=20, empty=True),
        box("ASHORE", "B", 10, dangerous_goods=(PAINT,)),
    )


@pytest.fixture(scope="module")
def book(call):
    return load_workbook(io.BytesIO(exported(call, STOW, "xlsx").data))


def listed(sheet, *titles):
    heading, *rows = ([cell.value for cell in row] for row in sheet[sheet.auto_filter.ref])
    return [tuple(row[heading.index(title)] for title in titles) for row in rows]


def test_each_good_on_board_has_a_row(book):
    titles = "Slot", "Deck or hold", "UN no.", "Class", "Flashpoint, °C", "Remarks"
    assert listed(book["Dangerous goods"], *titles) == [
        ("0020182", "deck", "1263", "3", 0, None),
        ("0020182", "deck", "9999", "9", None, "marine pollutant, unknown UN number"),
    ]
    assert all(cell.data_type != "f" for sheet in book for row in sheet.rows for cell in row)


def test_a_reefer_at_zero_has_its_temperature_and_an_idle_full_one_is_named(book):
    assert listed(book["Reefers"], "Container", "Set to, °C", "Remarks") == [
        ("IDLE", None, "full, but taken as NOT RUNNING"),
        ("COLD", 0, None),
    ]


def test_an_overhang_is_listed_with_the_slots_that_it_costs(book):
    titles = "Container", "Top, cm", "Left, cm", "TEU lost", "Slots lost"
    assert listed(book["Out of gauge"], *titles) == [("TALL", 40, None, 2, "0060104")]


def test_the_summary_adds_up_by_port_size_and_operator(book):
    titles = "Discharge port", "Operator", "20 ft", "40 ft", "40 ft high", "TEU", "Tonnes"
    assert listed(book["Cargo by port and operator"], *titles) == [
        ("B", "BLU", 0, 1, 0, 2, 20),
        ("B", "RED", 0, 1, 0, 2, 10),
        ("B", "All", 0, 2, 0, 4, 30),
        ("C", "RED", 0, 1, 1, 4, 20),
        ("C", "Not given", 1, 0, 0, 1, 2.5),
        ("C", "All", 1, 1, 1, 5, 22.5),
        ("All", "BLU", 0, 1, 0, 2, 20),
        ("All", "RED", 0, 2, 1, 6, 30),
        ("All", "Not given", 1, 0, 0, 1, 2.5),
        ("All", "All", 1, 3, 1, 9, 52.5),
    ]


def test_a_port_has_its_own_colour_in_the_workbook(call, book):
    cells = (cell for row in book["Reefers"].rows for cell in row)
    fill = next(cell.fill.fgColor.rgb for cell in cells if cell.value == "C")
    assert fill[2:].lower() == port_colours(call.ports)["C"].colour[1:]


def test_a_restow_has_both_slots_and_both_moves():
    book = load_workbook(io.BytesIO(exported(*working_call(), "xlsx").data))
    moves = [(row[1], row[2]) for row in book["Moves"].values]
    lifted, loaded = (moves.index((kind, "RESTOW")) for kind in ("unload", "load"))
    titles = "Container", "From slot", "To slot", "Lifted at move", "Loaded at move"
    assert listed(book["Restows"], *titles) == [("RESTOW", "0020184", "0020182", lifted, loaded)]
    assert listed(book["Reefers"], "Container") == []


def test_the_pdf_has_the_same_lists_and_names_the_plan_on_every_page(call):
    label = PlanLabel("Job 3, plan 2", NOW, "OUTDATED, DO NOT LOAD")
    texts = pages(exported(call, STOW, "pdf", label=label))
    by_title = {text.partition("Two Bays")[0].strip(): text for text in texts}
    assert "=PAINT" in by_title["Dangerous goods"]
    assert "NOT RUNNING" in by_title["Reefers"]
    assert "0060104" in by_title["Out of gauge"]
    assert "Restows: none" in texts[0] and "Hatch-cover openings" in texts[0]
    assert all("Job 3, plan 2, made 2026-01-05 09:30" in t and "OUTDATED" in t for t in texts)


@pytest.mark.parametrize("bare", [False, True])
def test_lashing_is_printed_where_it_is_checked(call, bare):
    text = " ".join(pages(exported(call, STOW, "pdf", Limits(bare_limits=bare))))
    assert ("share of its estimated lashing limit" in text) != bare
    assert ("of the limit for" in text) != bare


def test_the_changes_between_two_plans_name_each_box_once():
    before, stow = working_call()
    after = before.replace(containers=(*before.containers[:3], box("LATE", "B")))
    later = {"RESTOW": "0020282", "STAYS": "0060202", "LATE": "0060102"}
    earlier = {"earlier_call": before, "earlier_plan": plan_for(before, stow), "limits": Limits()}
    xlsx, pdf = (
        export_changes(after, plan_for(after, later), format, earlier_name="plan 1", **earlier)
        for format in ("xlsx", "pdf")
    )
    sheet = load_workbook(io.BytesIO(xlsx.data))["Changes"]
    assert listed(sheet, "Change", "Container", "Slot before", "Slot now") == [
        ("removed", "LOAD", "0060102", None),
        ("added", "LATE", None, "0060102"),
        ("moved", "RESTOW", "0020182", "0020282"),
    ]
    assert "Since plan 1: 1 removed, 1 added, 1 moved" in pages(pdf)[0]
