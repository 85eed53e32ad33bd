import io

import pytest
from openpyxl import load_workbook

from baywise.errors import InputError
from baywise.formats import read_file
from baywise.formats.vessel_workbook import write_vessel_workbook
from baywise.generate import feeder
from tests.rules.judging import stepped_ship
from tests.small_ship import small_ship


def typed(vessel, **sheets):
    """The profile after cells of its workbook were typed over."""
    book = load_workbook(io.BytesIO(write_vessel_workbook(vessel)))
    for sheet, cells in sheets.items():
        for address, value in cells.items():
            book[sheet][address] = value
    saved = io.BytesIO()
    book.save(saved)
    return read_file("ship.xlsx", saved.getvalue()).vessel


@pytest.mark.parametrize(
    "vessel",
    [
        feeder(),
        stepped_ship("aft", 2),
        small_ship(name="=1+1", imo="9000003", estimated=("plugs", "mtc")),
    ],
)
def test_a_profile_comes_back_the_same(vessel):
    assert read_file("ship.xlsx", write_vessel_workbook(vessel)).vessel == vessel


def test_real_particulars_are_typed_in_and_their_label_is_cleared():
    vessel = typed(
        small_ship(estimated=("plugs", "mtc")),
        Ship={"B10": "No"},
        Stacks={"D3": "82-88", "K3": 84, "L3": "82", "H3": "47,5"},
    )
    stack = vessel.stacks[1]
    assert vessel.estimated == ("mtc",)
    assert (stack.tiers, stack.plugs) == ((82, 84, 86, 88), {82: 2, 84: 1})
    assert stack.max_weight_20_t == 47.5


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "cause"),
    [
        ("Ship", "B1", None, "it is empty"),
        ("Ship", "B4", -1, "greater than or equal to 0"),
        ("Ship", "B6", 2, "a later version"),
        ("Ship", "B7", "perhaps", "neither yes nor no"),
        ("Bays", "A3", 4, "no bay 06"),
        ("Bays", "B3", 8, "less than the 7 m of bay 02"),
        ("Bays", "D2", "1,500", "decimal comma or a thousands mark"),
        ("Stacks", "B4", 1.5, "not a whole number"),
        ("Stacks", "D2", "02-07", "not a list of tiers"),
        ("Stacks", "D3", "04 82 84", "slot 0020204 is in row 2 too"),
        ("Stacks", "G5", "high", "not a number"),
        ("Stacks", "G5", 0, "greater than 0"),
        ("Stacks", "K2", "82", "not among the tiers"),
        ("Hydrostatics", "A3", 900, "more than in the row above"),
        ("Buoyancy", "C2", -5, "cannot be negative"),
        ("Tanks", "I2", "10=1", "no bay 10"),
    ],
)
def test_a_bad_cell_is_named(sheet, cell, value, cause):
    with pytest.raises(InputError, match=cause) as raised:
        typed(small_ship(), **{sheet: {cell: value}})
    # A renumbered bay is noticed where its stacks still have the old number.
    place = "Stacks, cell A6" if cause == "no bay 06" else f"{sheet}, cell {cell}"
    assert str(raised.value).startswith(f"ship.xlsx, sheet {place} (")


def test_a_step_is_typed_in():
    stack = typed(small_ship(), Stacks={"O2": "Fwd", "P2": 1}).stacks[0]
    assert (stack.missing_half, stack.step_tiers) == ("fore", 1)


@pytest.mark.parametrize(
    ("cells", "error"),
    [
        ({"O2": "port", "P2": 1}, "O2 .* neither fore nor aft"),
        ({"P2": 1}, "O2 .* but the stack has a step"),
        ({"O2": "aft"}, "P2 .* 1 to 2 tiers"),
        ({"O2": "aft", "P2": 3}, "P2 .* 1 to 2 tiers"),
    ],
)
def test_a_bad_step_is_named(cells, error):
    with pytest.raises(InputError, match=f"sheet Stacks, cell {error}"):
        typed(small_ship(), Stacks=cells)


def test_a_missing_column_is_named():
    with pytest.raises(InputError, match=r"sheet Stacks, row 1: the column TCG \(m\) is missing"):
        typed(small_ship(), Stacks={"E1": "Other"})
