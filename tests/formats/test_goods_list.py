import io
from importlib.resources import files

import pytest
import xlsxwriter

from baywise.errors import InputError
from baywise.formats import read_goods_list
from baywise.model.goods_list import ListedGood
from baywise.rules.dangerous.listing import built_in

AS_THE_CODE_HAS_IT = [
    ["Dangerous Goods List"],
    ["UN No. (1)", "Name", "Class or division", "Subsidiary hazard(s)", "Packing group",
     "Stowage and handling (16a)", "Segregation (16b)"],
    [1790, "An acid", 8, "6.1 P", "II", "Category D SW1 SW2 H2", "SGG1a, SG36 SG 49"],
    [81, "An explosive", "1.1D", "See SP63", "\u2013", "Category 04", "\u2013"],
]  # fmt: skip
GOODS = (
    ListedGood(
        un_number="1790",
        packing_group="II",
        imdg_class="8",
        subsidiary_risks=("6.1",),
        stowage_category="D",
        codes=("SW1", "SW2", "H2", "SGG1", "SG36", "SG49"),
    ),
    ListedGood(un_number="0081", imdg_class="1.1D", stowage_category="04"),
)


def as_workbook(rows):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        book.add_worksheet("Notes").write(0, 0, "Licensed")
        sheet = book.add_worksheet("List")
        for at, row in enumerate(rows):
            sheet.write_row(at, 0, row)
    return data.getvalue()


def as_text(rows):
    return "\r\n".join(";".join(map(str, row)) for row in rows).encode("utf-16")


@pytest.mark.parametrize("saved", [as_workbook, as_text])
def test_the_columns_of_the_code_read_as_they_are_printed(saved):
    found = read_goods_list("lists/42-24.xlsx", saved(AS_THE_CODE_HAS_IT))
    assert (found.name, found.goods) == ("42-24.xlsx", GOODS)


def test_the_built_in_table_reads_as_a_users_own():
    data = files("baywise.rules.dangerous").joinpath("us_table.csv").read_bytes()
    goods = read_goods_list("us.csv", data).goods
    assert set(goods) == {good for rows in built_in().values() for good in rows}


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("petrol,II,3,E,", "row 2: 'petrol' is not a UN number"),
        ("1203,IV,3,E,", "row 2: 'IV' is not a packing group"),
        ("1203,II,3,F,", "row 2: 'F' is not a stowage category"),
        ("1203,II,3,E,shaded", "row 2: 'SHADED' is not a code"),
        ("1203,II,fuel,E,", "row 2: 'FUEL' is not an IMDG class"),
        ("1203,II,3,E,SW1,SW2", "row 2: it has more cells than the header"),
        ("", "it lists no goods"),
    ],
)
def test_a_row_is_understood_whole_or_refused(row, said):
    with pytest.raises(InputError, match=said):
        read_goods_list("own.csv", f"un,pg,class,category,codes\n{row}\n".encode())


def test_a_subsidiary_risk_that_is_no_class_is_refused():
    with pytest.raises(InputError, match="row 2: 'TOXIC' is not an IMDG class"):
        read_goods_list("own.csv", b"un,class,subsidiary risk,category\n1790,8,toxic,D\n")


def test_a_missing_column_is_named():
    with pytest.raises(InputError, match="no column was recognised as the stowage category"):
        read_goods_list("own.csv", b"un_number,class\n1203,3\n")
