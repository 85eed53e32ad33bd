import pytest

from tests.formats.samples import A, B, read, refusal, warned
from tests.formats.tables.test_load_list import xls, xlsx

HEAD = "container,block,bay,row,tier\n"
STACKS = ((), (A, B), (), (), (), ())


@pytest.mark.parametrize(
    "data",
    [
        f"{HEAD}{B},K,1,2,2\n{A},K,01,02,1\n",
        f"Yard list\n\nCntr No;Yard Block;Bay;Stack;Level\n{A};k;1,0;B;1\n{B};K;1;B;2\nTotal;2\n",
        f"Unit\tYard Position\n{A}\tK-01-02-1\ntstu 000002-0\tK 1 2 2\n".encode("utf-16"),
        f"Container,Location\n{A},K01.02.1\n{B},K01B2\n",
        f"Container,Block,Slot\n{A},K,1/2/1\n{B},K,1/2/2\n",
        xls([HEAD.strip().split(","), [A, "K", 1, 2, 1], [B, "K", 1, 2, 2]]),
        xlsx(Yard=[["Container", "Position"], [A, "K/1/2/1"], [B, "K/1/2/2"]]),
    ],
    ids=["plain", "untidy", "one column", "run together", "two columns", "xls", "xlsx"],
)
def test_spellings(data):
    (bay,) = read(data, kind="yard").yard.bays
    assert (bay.block, bay.bay, bay.max_tiers, bay.rows) == ("K", "1", 5, STACKS)


def test_a_yard_grows_to_fit_unless_its_size_is_given():
    text = f"{HEAD}{A},K,1,8,1\n"
    document = read(text)
    assert (document.kind, len(document.yard.bays[0].rows)) == ("yard", 8)
    assert warned(document) == [("yard_size", None)]
    assert "row 2: TSTU0000014 is in row 8, but" in str(refusal(text, yard_rows=6))
    assert read(text, yard_rows=9, yard_tiers=3).yard.bays[0].max_tiers == 3


def test_a_gap_under_a_box_is_other_cargo():
    document = read(f"{HEAD}{A},K,1,1,3\n")
    assert (document.yard.positions[A], document.box_count) == ((0, 0, 2), 1)
    assert warned(document) == [("yard_gap", "row 2")]


def test_an_inventory_with_cargo_columns_can_be_read_as_a_yard():
    text = f"Container,Type,Weight,POD,Yard slot\n{A},,,,K-1-2-1\n{B},20DV,9000,B,K-1-2-2\n"
    assert read(text, kind="yard").yard.bays[0].rows == STACKS


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (f"{B},K,1,1,1", f"same position as {A} in row 2"),
        (f"{A},K,1,1,2", "another position in row 2"),
        (f"{B},K,1,0,1", "is in row 0"),
        (f"{B},K,1,1,top", "'top' is not a whole number"),
        (f"{B},K,#REF!,1,1", "not the number of a yard bay"),
        (f"{B},K,1,,1", "has no row"),
    ],
)
def test_a_bad_row_is_refused(row, cause):
    error = refusal(f"{HEAD}{A},K,1,1,1\n{row}\n")
    assert (error.place, cause in error.cause) == ("row 3", True), error


def test_a_position_without_separators_is_ambiguous():
    assert "where its parts end" in refusal(f"Container,Yard position\n{A},K01021\n").cause
