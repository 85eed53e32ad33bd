import pytest

from baywise.errors import InputError
from baywise.formats.calls.rotation import Aliases
from baywise.formats.tables.forecast import read_forecast, with_forecast, write_forecast
from baywise.model import ForecastLine
from baywise.model.forecast import forecast_lines
from tests.small_ship import box, small_call

LINES = (
    ForecastLine(discharge_port="B", type="40HC", weight_t=21.5, count=1200),
    ForecastLine(discharge_port="C", type="20RF", weight_t=4, count=3),
)


@pytest.mark.parametrize(
    "data",
    [
        write_forecast(LINES),
        "Week 12\r\n\r\nPOD;Size type;Gross (kg);Qty\r\nb;45G1;21.500;1.200\r\nC;22R1;4000;3\r\n"
        "D;20DV;9000;0\r\nTotal;;;1203\r\n".encode("utf-16"),
        b"Boxes\tPort\tType\tTotal weight\tWeight\n1,200\tB\t40HC\t1\t21,5\n3\tC\t20RF\t1\t4000\n",
    ],
)
def test_a_table_is_read_as_people_save_it(data):
    assert read_forecast("f.csv", data) == LINES


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B,40HC,400,2", "not that of one box"),
        ("B,40HC,,2", "is not a number"),
        ("B,40HC,0.2,2", "less than that of an empty box"),
        ("B,40HC,20,2.5", "not a whole number"),
        ("B,40HC,20,-2", "greater than or equal to 1"),
        ("B,big,20,2", "gives no length"),
        (",40HC,20,2", "no discharge port"),
    ],
)
def test_a_bad_row_is_named(row, cause):
    with pytest.raises(InputError, match=f"f.csv, row 2.*{cause}"):
        read_forecast("f.csv", f"port,type,weight,count\n{row}\n".encode())


def test_a_table_without_the_columns_is_refused():
    with pytest.raises(InputError, match="needs a header row with port, type, weight and count"):
        read_forecast("f.csv", b"container,weight\nX,1\n")


def test_a_forecast_replaces_the_last_one_and_leaves_real_loads():
    call = with_forecast(small_call(box("REAL")), LINES, Aliases({}))
    call = with_forecast(call, LINES[1:], Aliases({}))
    real, *expected = call.to_load
    assert real.id == "REAL" and not real.forecast
    assert forecast_lines(expected) == LINES[1:]
    assert all(each.forecast and each.needs_plug and not each.numbered for each in expected)


def test_too_large_a_forecast_is_refused_before_its_boxes_are_made():
    with pytest.raises(InputError, match="for 120,000 boxes, and the most is 20,000"):
        with_forecast(small_call(), LINES[:1] * 100, Aliases({}))
