import io
import zipfile

import openpyxl
import pytest
import xlwt

from baywise.formats import TableError
from baywise.model import Overhang
from tests.formats.samples import A, B, C, read, refusal, warned

ROWS = [
    ["Container No", "ISO Type", "Weight (kg)", "POD", "Operator"],
    [A, 2210, 21500, "NLRTM", "Müller"],
    [B, "45G1", 8000.5, "BEANR", "MSK"],
]
EXPECTED = [(A, 20, 21500, "NLRTM"), (B, 40, 8000.5, "BEANR")]
UNTIDY = [["Load list, voyage 7E"], [], *ROWS[:2], [], ROWS[0], ROWS[2], ["Total", "", 29500.5]]


def text_of(rows, separator=",", end="\n"):
    return "".join(separator.join(map(str, row)) + end for row in rows)


def xlsx(**sheets):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(data)
    return data.getvalue()


def xls(rows):
    book, data = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("List")
    for at, row in enumerate(rows):
        for column, value in enumerate(row):
            sheet.write(at, column, value)
    book.save(data)
    return data.getvalue()


def summary(document):
    return [(b.id, b.length_ft, b.weight_kg, b.discharge_port) for b in document.containers]


def one_box(headers, cells, size="42G1", **options):
    text = f"Container;ISO;Weight kg;POD;{headers}\n{A};{size};10000;B;{cells}\n"
    return read(text, **options).containers[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    ("separator", "end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n")]
)
def test_any_encoding_and_separator(encoding, separator, end):
    document = read(text_of(UNTIDY, separator, end).encode(encoding))
    assert (summary(document), document.containers[0].operator) == (EXPECTED, "Müller")
    assert ("skipped_row", "row 8") in warned(document)


def test_workbooks():
    for data in (xls(UNTIDY), xlsx(Notes=[["Call the agent"]], List=UNTIDY)):
        document = read(data)
        assert (summary(document), document.found_at[B]) == (EXPECTED, "row 7")


@pytest.mark.parametrize(
    ("headers", "encoding"),
    [
        ("CNTR NO.,SZ/TP,Gross Wt. [KGS],Port of Discharge", "utf-8"),
        ("container_id,sizeType,weight_kg,discharge_port", "utf-8"),
        ("Unit Nbr,Type ISO,VGM,Disch. Port", "utf-8"),
        ("Equipment No,Equipment Type,Container Gross Weight,POD Code", "utf-8"),
        ("Containernummer,Typ,Gewicht in kg,Löschhafen", "cp1252"),
        ("箱号,箱型,毛重,卸货港", "gbk"),
        ("Контейнер,Тип,Вес,Порт выгрузки", "cp1251"),  # noqa: RUF001
    ],
)
def test_the_usual_names(headers, encoding):
    text = f"{headers}\n" + text_of(row[:4] for row in ROWS[1:])
    assert summary(read(text.encode(encoding))) == EXPECTED


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        ("Weight (kg)", ["21,500", "8,000.5"]),
        ("Weight (kg)", ["21.500", "8.000,5"]),
        ("Weight (kg)", ["21\u00a0500", "8'000.50"]),
        ("Weight (kg)", ["2.15E+04", "8000,5"]),
        ("Weight (t)", ["21,500", "8,0005"]),
        ("VGM MT", ["21.5", "8.0005"]),
        ("Weight", ["21.500", "8.0005"]),
        ("Weight", ["21,500", "8000.5"]),
        ("Weight", ["21.5 t", "8000.5kg"]),
        ("Weight lbs", ["47,399.386", "17638.083"]),
    ],
)
def test_weights_as_people_write_them(header, cells):
    rows = [
        ["Container", "Type", header, "POD"],
        [A, "20DV", cells[0], "B"],
        [B, "40HC", cells[1], "B"],
    ]
    weights = [box.weight_kg for box in read(text_of(rows, ";")).containers]
    assert weights == pytest.approx([21500, 8000.5], abs=0.01)


def test_a_unit_may_have_its_own_row_or_column():
    below = f"Container,Type,Weight,POD\n-,-,t,-\n{A},20DV,21.5,B\n"
    beside = f"Container,Type,Weight,Unit,POD\n{A},20DV,21.5,MT,B\n"
    assert [(read(t).weight_kg, read(t).warnings) for t in (below, beside)] == [(21500, ())] * 2


def test_the_verified_mass_is_used_where_there_is_one():
    text = (
        f"Container,Type,Net weight,Gross kg,VGM kg,POD\n{A},20DV,1,9000,9500,B\n{B},20DV,1,9000,,B"
    )
    assert [box.weight_kg for box in read(text).containers] == [9500, 9000]


@pytest.mark.parametrize(
    ("header", "cells", "cause"),
    [
        ("Weight", ["21.5", "8000"], "mixes what look like tonnes and kilograms"),
        ("Weight", ["61000", "48000"], "may be pounds"),
        ("Weight (kg)", ["21.5", "8"], "in kilograms by its header"),
        ("Weight (t)", ["21500", "8000"], "in tonnes by its header"),
    ],
)
def test_an_unclear_unit_is_refused_until_it_is_given(header, cells, cause):
    text = f"Type,{header},POD\n20DV,{cells[0]},B\n20DV,{cells[1]},B\n"
    assert cause in refusal(text).cause
    assert read(text, weight_unit="kg").weight_kg == sum(map(float, cells))


def test_size_and_type_in_their_own_columns():
    rows = ["40,HC,", "45,GP,", "20',Reefer,", "40,DV,9'6", "40,45G1,"]
    text = "Size,Type,Height,Weight kg,POD\n" + "".join(f"{row},9000,B\n" for row in rows)
    found = [(box.length_ft, box.is_high_cube, box.kind) for box in read(text).containers]
    high_forty = (40, True, "dry")
    assert found == [high_forty, (45, True, "dry"), (20, False, "reefer"), high_forty, high_forty]


def test_special_cargo():
    box = one_box("IMDG;UN No;Sub risk;OH (cm);Over width;Stow", "3/5,1;1203/2880;8;40;10;On deck")
    goods = [(g.imdg_class, g.un_number, g.subsidiary_risks) for g in box.dangerous_goods]
    assert goods == [("3", "1203", ("8",)), ("5.1", "2880", ("8",))]
    assert box.overhang == Overhang(top_cm=40, left_cm=10, right_cm=10)
    assert box.requests == ("on_deck",)
    assert one_box("DG;OOG;Temp;Stow", "N;No;0;NO") == one_box("Remark", "")


@pytest.mark.parametrize(
    ("headers", "cells", "expected"),
    [
        ("Temp (F)", "−4", (True, -20)),
        ("Temp", "-18,5 °C", (True, -18.5)),
        ("Temp", "0", (True, 0)),
        ("Temp", "", (False, None)),
        ("Temp", "NOR", (False, None)),
        ("Reefer", "Y", (True, None)),
        ("Reefer", "+4", (True, 4)),
        ("Remark", "", (True, None)),
        ("F/E", "E", (False, None)),
    ],
)
def test_whether_a_reefer_runs(headers, cells, expected):
    box = one_box(headers, cells, size="40RH")
    assert (box.needs_plug, box.temperature_c) == expected


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (f"{C},22G1,,B,", "has no weight"),
        (f"{C},22G1,0,B,", "has no weight"),
        (f"{C},22G1,-9000,B,", "below zero"),
        (f"{C},22G1,heavy,B,", "'heavy' is not a number"),
        (f"{C},53HC,9000,B,", "gives no length"),
        (f"{C},22G1,9000,,", "has no discharge port"),
        (f"{C},22G1,9000,5,B,MSK", "needs quotation marks"),
        (f'{C},22G1,9000,"B,', "never closed"),
        (f"{C},22G1,9000,NL", "cut off"),
        ("TSTU00", "cut off"),
    ],
)
def test_a_bad_row_is_refused_with_its_number(row, cause):
    error = refusal(text_of(ROWS) + row)
    assert (error.place, cause in error.cause) == ("row 4", True), error


@pytest.mark.parametrize("headers", ["DG", "UN No", "OOG"])
def test_a_mark_of_special_cargo_without_its_details_is_refused(headers):
    mark = "1203" if headers == "UN No" else "Y"
    assert refusal(f"Type,Weight kg,POD,{headers}\n20DV,9000,B,{mark}\n").place == "row 2"


def test_an_ambiguous_table_shows_enough_to_map_its_columns():
    text = f"Box,Type,Weight,Wt,Whither\n{A},20DV,9000,9500,B\n"
    error = refusal(text)
    assert isinstance(error, TableError)
    assert error.layout.headers == ("Box", "Type", "Weight", "Wt", "Whither")
    assert error.layout.sample_rows == ((A, "20DV", "9000", "9500", "B"),)
    assert (error.layout.missing, error.layout.candidates) == (
        ("discharge_port",),
        {"weight": (3, 4)},
    )
    assert "could be column 3" in refusal(text, columns={"discharge_port": 5}).cause
    mapped = read(text, columns={"discharge_port": "whither", "weight": 4})
    assert summary(mapped) == [(A, 20, 9500, "B")]


def test_a_table_without_a_header_is_read_once_mapped():
    columns = {"container": 1, "size_type": 2, "weight": 3, "discharge_port": 4}
    assert summary(read(text_of(ROWS[1:]), header_row=0, columns=columns)) == EXPECTED


def test_two_sheets_of_boxes_need_a_choice():
    data = xlsx(First=ROWS, Second=ROWS[:2])
    assert refusal(data).layout.sheets == ("Sheet", "First", "Second")
    assert read(data, sheet="second").box_count == 1


def test_a_repeated_row_counts_once_and_a_quantity_multiplies():
    assert warned(read(text_of([*ROWS, ROWS[1]]))) == [("duplicate", "row 4")]
    assert read("Type,Qty,Weight (t),POD\n40HC,12,20,B\n").box_count == 12


def test_positions_make_a_bay_plan_or_bring_a_yard():
    head = f"Container,Type,Weight kg,POD,Position\n{A},40DV,9000,B,"
    assert read(head + "20182\n").slots == {A: "0020182"}
    assert read(head + "K-2-3-1\n").yard.positions == {A: (0, 2, 0)}


def test_workbooks_past_the_limits_are_refused_unopened():
    packed = io.BytesIO(xlsx(List=ROWS))
    with zipfile.ZipFile(packed, "a") as archive:
        archive.writestr("xl/large.xml", "")
        archive.getinfo("xl/large.xml").file_size = 200_000_000
    assert "larger than 150 MB" in refusal(packed.getvalue()).cause
    book, far = openpyxl.Workbook(), io.BytesIO()
    book.active["A1"] = book.active["XFD90000"] = "x"
    book.save(far)
    assert "5,000,000 cells" in refusal(far.getvalue()).cause


def test_a_cut_off_workbook_is_refused():
    for data in (xls(ROWS), xlsx(List=ROWS)):
        assert "cannot be opened" in refusal(data[: len(data) // 2]).cause


def test_headers_that_only_hint_are_used_and_a_net_weight_never_is():
    assert one_box("IMDG Cl.;T/S", "8;Y").dangerous_goods[0].imdg_class == "8"
    assert refusal("Type,Weight (net),POD\n20DV,9000,B\n").layout.missing == ("weight",)
