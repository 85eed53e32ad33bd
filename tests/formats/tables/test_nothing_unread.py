"""Every row is accounted for, and a cell that bears on safety is understood whole or shown."""

import io

import pytest
import xlsxwriter
import xlwt

from baywise.formats import ReadOptions, assemble_call, read_file
from baywise.formats.tables.cells.stow_words import stow_words
from baywise.formats.tables.memory import worth_keeping
from baywise.model import Overhang
from tests.formats.samples import A, B, C, D, read, refusal
from tests.formats.tables.test_load_list import one_box, summary, xlsx
from tests.small_ship import small_ship

HEAD = "Container,Type,Weight (kg),POD"
FIRST, SECOND = f"{A},22G1,8000,NLRTM", f"{B},45R1,9000,BEANR"
BOTH = [(A, 20, 8000, "NLRTM"), (B, 40, 9000, "BEANR")]


def lines(*rows):
    return "\n".join([*rows, ""])


def said(document, rule):
    return [notice.message for notice in document.warnings if notice.rule == rule]


@pytest.mark.parametrize(
    "rows",
    [
        [HEAD, FIRST, "", "POD,Cntr,ISO,Wt (t)", f"BEANR,{B},45R1,9"],
        [f"{HEAD},,{HEAD}", f"{FIRST},,{SECOND}"],
        [
            "Container,Type,Weight,,Port",
            ",,Net,Gross,Discharge",
            f"{A},22G1,1,8000,NLRTM",
            f"{B},45R1,1,9000,BEANR",
        ],
        ["Kontti,Laatu,Paino,Satama", HEAD, FIRST, SECOND],
        ["POL,DEHAM,POD,NLRTM", HEAD, FIRST, SECOND, "Yhteensä,22G1,17000,NLRTM"],
        [HEAD, FIRST, SECOND, "", "POD,20',40',Total", "NLRTM,1,0,1", "BEANR,0,1,1"],
        [HEAD, FIRST, SECOND, "", "CANCELLED", HEAD, f"{C},22G1,8000,NLRTM"],
        [HEAD, FIRST, SECOND, "2,,17000,"],
    ],
    ids=[
        "reordered",
        "side by side",
        "two rows",
        "translated",
        "sum",
        "summary",
        "heading",
        "count",
    ],
)
def test_layouts(rows):
    document = read(lines(*rows))
    assert (summary(document), said(document, "total")) == (BOTH, [])
    tally = document.layout.tally
    assert (
        tally.headings + tally.box_rows + tally.set_aside
        == tally.rows
        == len([*filter(None, rows)])
    )


def test_a_stated_total_that_the_rows_do_not_reach_is_named():
    document = read(lines("3 containers", HEAD, FIRST, SECOND, "Gesamt,,27000,"))
    assert said(document, "total") == [
        "it states 3 boxes, but the rows add up to 2",
        "it states 27000 as the total weight, but the rows add up to 17000",
    ]


def test_no_box_is_taken_for_a_header_or_a_title():
    assert refusal(lines(FIRST, HEAD, SECOND)).place == "row 1"
    columns = {"size_type": 2, "weight": 3, "discharge_port": 4}
    assert summary(read(lines(FIRST, SECOND), columns=columns)) == BOTH


def test_a_further_table_adds_to_the_boxes_that_it_names():
    box, _ = read(lines(HEAD, FIRST, SECOND, "", "Container,Class,UN", f"{A},3,1263")).containers
    assert (box.weight_kg, box.dangerous_goods[0].un_number) == (8000, "1263")


def test_other_sheets_that_name_boxes_are_shown_or_read():
    rows = [line.split(",") for line in (HEAD, FIRST, SECOND)]
    data = xlsx(List=rows, Cold=[["Container", "Temp"], [B, -18]])
    assert "'Cold' names boxes too" in said(read(data), "sheet")[0]
    mended = read(data, sheet="*", answers={"Cold!B2": "-20"})
    assert (summary(mended), mended.containers[1].temperature_c) == (BOTH, -20)


@pytest.mark.parametrize(
    ("size", "cell", "field", "fact"),
    [
        ("22G1", "5.1", "imdg_class", lambda box: box.dangerous_goods[0].imdg_class == "5.1"),
        ("45R1", "12", "temperature", lambda box: box.temperature_c == 12),
        ("42P1", "35 cm", "over_left", lambda box: box.overhang == Overhang(left_cm=35)),
    ],
)
def test_a_column_is_noticed_by_its_values(size, cell, field, fact):
    text = lines(f"{HEAD},Xyzzy", f"{A},{size},9000,B,{cell}", f"{B},22G1,9000,B,")
    (question,) = refusal(text).layout.questions
    assert (question.key, question.answer, question.place) == ("column xyzzy", None, "row 2")
    assert fact(read(text, answers={question.key: field}).containers[0])
    assert read(text, answers={question.key: "ignore"}).box_count == 2


def test_columns_that_only_count_raise_no_question():
    text = lines(
        f"No,{HEAD},TEU,Seal", f"1,{FIRST},1,3001", f"2,{SECOND},2,", f"3,{C},22G1,9000,B,1,"
    )
    assert read(text).layout.questions == ()


@pytest.mark.parametrize(
    ("text", "requests"),
    [
        ("nicht an Deck", {"under_deck"}),
        ("Never stow below deck", {"on_deck"}),
        ("under deck only, away from heat", {"under_deck"}),
        ("on deck / no overstow", {"on_deck", "top"}),
        ("OD AFH", {"on_deck"}),
        ("on deck allowed", None),
        ("on deck not required", None),
        ("on deck, not allowed", None),
        ("ikke under deck", None),
        ("EI UD", None),
        ("NO UD", None),
        ("not on top", None),
        ("on hold", None),
    ],
)
def test_a_stow_request_is_understood_whole_or_not_at_all(text, requests):
    found = stow_words(text)
    assert (found and found.requests) == requests


def test_words_that_are_not_understood_are_shown_and_can_be_settled():
    text = lines(
        f"{HEAD},Stow,F/E,Status", f"{A},22G1,2200,B,ruumaan,Üres,OK", f"{SECOND},,F,Peruttu"
    )
    document = read(text)
    assert [(q.key, q.answer) for q in document.layout.questions] == [
        ("status üres", "empty"),
        ("stow ruumaan", "none"),
        ("status peruttu", "load"),
    ]
    assert "--answer 'status peruttu=load|empty|leave'" in str(document.warnings[-1])
    settled = read(text, answers={"stow ruumaan": "UD", "Status Peruttu": "leave"})
    assert ([box.requests for box in settled.containers], settled.cancelled) == (
        [("under_deck",)],
        (B,),
    )


def test_remarks_that_bear_on_safety_are_read_or_shown():
    rows = f"{FIRST},IMO 3 UN1263 paint", f"{SECOND},fish -20C", f"{C},22G1,,B,Booking cancelled"
    document = read(lines(f"{HEAD},Remarks", *rows, f"{D},22G1,9000,B,keep off the deck"))
    first, second, last = document.containers
    assert (first.dangerous_goods[0].un_number, second.temperature_c, last.id) == ("1263", -20, D)
    assert "'keep off the deck'" in said(document, "remark")[0]


def test_the_details_of_dangerous_goods():
    box = one_box("DG;PSN;EmS", "Class 3 (6.1) UN 1230 PG II;Methanol;F-E, S-D")
    (good,) = box.dangerous_goods
    assert (good.subsidiary_risks, good.un_number, good.packing_group) == (("6.1",), "1230", "II")
    assert (good.technical_name, good.ems) == ("Methanol", "F-ES-D")
    assert (
        "2 classes and 3 UN"
        in refusal(lines(f"{HEAD},IMO,UN", f"{FIRST},3/8,1263/1993/1760")).cause
    )


def test_priorities_may_count_up_or_down():
    text = lines(f"{HEAD},Priority", f"{FIRST},1", f"{SECOND},3")
    ways = read(text), read(text, answers={"priority": "lowest"})
    assert [[box.priority for box in way.containers] for way in ways] == [[1, 3], [9, 7]]


def test_all_odd_rows_are_named_at_once_and_can_be_mended_or_dropped():
    text = lines(HEAD, f"{A},22G1,,B", f"{B},99,9000,B", f"{C},22G1,9000,B", f"{D},22G1,9000,")
    error = refusal(text)
    refused = [(r.number, r.marks[0].column) for r in error.layout.rows if r.fate == "refused"]
    assert refused == [(2, 3), (3, 2), (5, 4)]
    assert all(place in str(error) for place in ("row 2:", "row 3:", "row 5:"))
    mended = read(text, answers={"C2": "7000", "row 3": "drop", "blank ports": "above"})
    assert summary(mended) == [(A, 20, 7000, "B"), (C, 20, 9000, "B"), (D, 20, 9000, "B")]
    assert "has no 'c9'" in refusal(text, answers={"C9": "1"}).cause


def formatted_xlsx():
    with xlsxwriter.Workbook(data := io.BytesIO()) as book:
        sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": True})
        for at, row in enumerate(FORMATTED):
            sheet.write_row(at, 0, row, struck if at == 3 else None)
        sheet.write(1, 2, 8, book.add_format({"num_format": '0.0 "t"'}))
        sheet.merge_range("E2:E3", "3")
        sheet.write_rich_string("D3", struck, "NLRTM", book.add_format(), " BEANR")
        sheet.set_row(4, options={"hidden": True})
        sheet.write_comment("A2", "Leaks")
    return data.getvalue()


def formatted_xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("List", cell_overwrite_ok=True)
    for at, row in enumerate(FORMATTED):
        for column, value in enumerate(row):
            sheet.write(at, column, value, xlwt.easyxf(f"font: struck_out {at == 3}"))
    sheet.write(1, 2, 8, xlwt.easyxf(num_format_str='0.0 "t"'))
    sheet.write_merge(1, 2, 4, 4, "3")
    sheet.row(4).hidden = True
    book.save(data := io.BytesIO())
    return data.getvalue()


FORMATTED = [
    [*HEAD.split(","), "IMDG"],
    [A, "22G1", 0, "NLRTM"],
    [B, "45G1", 9000, "BEANR"],
    [C, "22G1", 9000, "NLRTM"],
    [D, "22G1", 9000, "NLRTM"],
]


@pytest.mark.parametrize("write", [formatted_xlsx, formatted_xls])
def test_a_workbook_is_read_as_a_person_sees_it(write):
    document = read(write())
    assert (summary(document), document.cancelled) == (BOTH, (C,))
    assert all(box.dangerous_goods for box in document.containers)
    assert len(said(document, "left_out")) == 2
    assert read(write(), answers={"hidden rows": "read", "row 4": "keep"}).box_count == 4


def test_comments_and_struck_words_are_shown():
    assert sorted(said(read(formatted_xlsx()), "cell")) == [
        "A2 has the comment 'Leaks'",
        "D3 has 'NLRTM' struck through, and is read as 'BEANR'",
    ]


def test_two_lists_that_disagree_name_both_values():
    first = read(lines(f"{HEAD},Temp", f"{A},45R1,9000,B,-18", f"{B},22G1,9000,B,"), "one")
    second = read(lines(f"{HEAD},Temp,Status", f"{A},45R1,9000,B,4,", f"{B},,,,,Rolled"), "two")
    call = assemble_call(vessel=small_ship(), load_lists=[first, second], ports=["A", "B"])
    differing, cancelled = said(call, "duplicate")
    assert "temperature 4 C here and -18 C there" in differing
    assert f"{B} is listed here, but is cancelled in two, row 3" in cancelled


def test_an_update_has_only_what_its_cells_give():
    document = read(lines("Container,VGM (t),Temp", f"{A},8,", f"{B},,-18"), kind="update")
    assert document.updates == {
        A: {"weight_kg": 8000, "weight_verified": True},
        B: {"temperature_c": -18, "needs_plug": True},
    }
    whole = read(lines(HEAD, FIRST), kind="update")
    assert (whole.kind, "dangerous_goods" in whole.given[A]) == ("load_list", False)


def test_what_was_said_of_a_layout_holds_for_the_next_list_but_not_its_mends():
    head = "Kontti,Laatu,Paino,Satama,Aine"
    options = {"columns": {"weight": 3, "discharge_port": 4}, "weight_unit": "t"}
    answers = {"column aine": "imdg_class", "C2": "7"}
    known = worth_keeping(read(lines(head, f"{C},22G1,x,B,8"), answers=answers, **options).layout)
    data = lines("Week 2", head, f"{A},22G1,8,NLRTM,3", f"{B},45G1,9,BEANR,").encode()
    document = read_file("next", data, known=known)
    assert (summary(document), document.containers[0].dangerous_goods[0].imdg_class) == (BOTH, "3")
    assert "weight is column 3" in said(document, "remembered")[0]
    told = read_file("next", data, options=ReadOptions(weight_unit="kg"), known=known)
    assert told.weight_kg == 17
    assert not read_file("other", lines(HEAD, FIRST).encode(), known=known).layout.remembered


def test_marks_and_units_in_columns_of_their_own():
    assert one_box("Deck", "Under").requests == ("under_deck",)
    assert one_box("Leer", "J").empty
    assert one_box("OH;Xyzzy", "10;in", size="42P1").overhang == Overhang(top_cm=25.4)
    assert one_box("Temp;UOM", "41;F", size="45R1").temperature_c == 5
    (question,) = read(lines(f"{HEAD},Xyzzy", f"{FIRST},X", f"{SECOND},")).layout.questions
    assert (question.answer, "dangerous" in question.choices) == ("ignore", True)
