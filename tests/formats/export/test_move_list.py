import csv
import io

import pytest
from openpyxl import load_workbook

from baywise.formats.export import export_plan
from baywise.model import Cranes, DangerousGood, Limits
from tests.sent_plans import exported, plan_for, working_call
from tests.small_ship import box, small_call, small_ship


def csv_rows(export):
    return list(csv.DictReader(io.StringIO(export.data.decode("utf-8-sig"))))


def test_the_rows_follow_each_box_through_ship_and_yard():
    wanted = ("Kind", "Container", "Slot", "Weight (kg)", "From yard", "To yard", "Remarks")
    rows = csv_rows(exported(*working_call(), "csv"))
    assert [tuple(row[title] for title in wanted) for row in rows] == [
        ("unload", "RESTOW", "0020184", "10000", "", "", "restow to 0020182"),
        ("discharge", "IMPORT", "0020182", "10000", "", "", ""),
        ("load", "RESTOW", "0020182", "10000", "", "", "restow from 0020184"),
        ("relocate", "OTHER", "", "", "E1.07.1.2", "E1.07.2.1", "for another ship"),
        ("load", "LOAD", "0060102", "12500", "E1.07.1.1", "", ""),
    ]
    assert {row["Caution"] for row in rows} == {""}


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "{=1}", "a;=1"])
def test_text_never_becomes_a_formula(text):
    call = small_call(box(text), vessel=small_ship(name=text))
    cell = csv_rows(exported(call, {text: "0020102"}, "csv"))[0]["Container"]
    assert cell.replace("'", "").strip() == text.strip()
    assert not any(part.lstrip().startswith(tuple("=+-@")) for part in cell.split(";"))
    book = load_workbook(io.BytesIO(exported(call, {text: "0020102"}, "xlsx").data))
    assert book["Moves"]["C2"].value == text
    assert all(cell.data_type != "f" for sheet in book for row in sheet.rows for cell in row)


def test_each_crane_has_a_work_list_with_times():
    export = exported(*working_call(), "xlsx", Limits(cranes=Cranes(count=1, move_s=90)))
    book = load_workbook(io.BytesIO(export.data))
    assert book.sheetnames[:3] == ["Moves", "Crane 1", "Summary"]
    rows = list(book["Crane 1"].values)[1:]
    assert [row[2] for row in rows] == ["RESTOW", "IMPORT", "RESTOW", "LOAD"]
    assert rows[0][12:15] == (1, "0:00:00", "0:01:30")


def test_violations_are_found_again_even_if_the_stored_plan_hides_them():
    call = small_call(box("COLD", needs_plug=True))
    plan = plan_for(call, {"COLD": "0020102"}).replace(violations=())
    rows = csv_rows(export_plan(call, plan, "csv", limits=Limits()))
    assert rows[0]["Caution"] == "NOT SEAWORTHY, DO NOT LOAD: 1 violation"
    book = load_workbook(io.BytesIO(export_plan(call, plan, "xlsx", limits=Limits()).data))
    assert book["Moves"]["A1"].value.startswith("NOT SEAWORTHY")


def test_a_plan_from_before_a_rule_gets_todays_verdict_beside_its_own_columns():
    chlorine = DangerousGood(imdg_class="2.3", un_number="1017")
    call = small_call(box("GAS", dangerous_goods=[chlorine]))
    plan = plan_for(call, {"GAS": "0020102"}).replace(violations=(), costs=None)
    export = export_plan(call, plan, "csv", limits=Limits())
    (row,) = csv_rows(export)
    assert (row["Caution"], row["By today's rules"]) == ("", export.warnings[0].partition(".")[0])
    assert row["By today's rules"].startswith("NOT SEAWORTHY, DO NOT LOAD")


def test_only_the_figures_that_rest_on_an_estimate_are_labelled():
    export = exported(*working_call(vessel=small_ship(estimated=("mtc",))), "xlsx")
    figures = dict(load_workbook(io.BytesIO(export.data))["Summary"].values)
    assert figures["Trim"].endswith("(estimate)")
    assert "estimate" not in figures["GM"]
