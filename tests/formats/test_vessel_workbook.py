import io

import pytest
from openpyxl import load_workbook

from baywise.errors import InputError
from baywise.formats import read_file
from baywise.formats.vessel_workbook import write_vessel_workbook
from baywise.generate import feeder
from baywise.model import Lashing, Mast
from tests.outfitted_ship import outfitted_ship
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
        outfitted_ship(),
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
        ("Ship", "B6", 3, "a later version"),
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
        ("Bays", "K2", "3 10", "not a list of classes"),
        ("Bays", "L2", "5,1", "one class or two"),
        ("Particulars", "B1", -4, "greater than 0"),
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
    with pytest.raises(InputError, match=r"the column Most torsion \(t m\) is missing"):
        typed(small_ship(), Bays={"I1": "Torsion"})
    with pytest.raises(InputError, match="sheet Ship, cell A4: 'GM' is not a particular"):
        typed(small_ship(), Ship={"A4": "GM", "B4": 0.6})


def test_a_part_is_given_by_any_of_its_cells():
    vessel = typed(small_ship(), Particulars={"B20": -5, "B21": "31,5", "B34": 942})
    assert (vessel.mast, vessel.bridge) == (Mast(lcg_m=-5, top_m=31.5), None)
    assert vessel.lashing == Lashing(max_post_kn=942)


@pytest.mark.parametrize(
    ("cells", "error"),
    [
        ({"B20": -5}, r"B21 .* Top of the mast \(m\) is empty, but other cells under Mast"),
        ({"A21": "Mast hight", "B21": 30}, "A21: 'Mast hight' is not a particular"),
        ({"B41": 5, "B42": -5}, "B41 .* must lie forward of its aft end"),
    ],
)
def test_half_a_part_is_named(cells, error):
    with pytest.raises(InputError, match=f"sheet Particulars, cell {error}"):
        typed(small_ship(), Particulars=cells)


def cross_curves(*rows):
    cells = {
        f"{c}{n}": v for n, row in enumerate(rows, 2) for c, v in zip("ABCDE", row, strict=True)
    }
    return typed(small_ship(), **{"Cross Curves": cells | {"B1": "KN 12,5°"}})


def test_cross_curves_may_have_their_own_angles_and_displacements():
    vessel = cross_curves((0, 1, 2, 3, 4), (4000, 5, 6, 7, 8))
    assert vessel.kn_angles_deg == (12.5, 20, 30, 40)
    assert [row.kn_m for row in vessel.hydrostatics] == [(2, 3, 4, 5), (3, 4, 5, 6)]
    with pytest.raises(InputError, match="must span those of Hydrostatics, from 1000 to 2000 t"):
        cross_curves((0, 1, 2, 3, 4), (1500, 5, 6, 7, 8))
    with pytest.raises(InputError, match=r"sheet Cross Curves, cell C3 .* it is empty"):
        cross_curves((0, 1, 2, 3, 4), (4000, 5, None, 7, 8))


def test_a_workbook_of_the_first_release_lacks_the_later_sheets_and_columns():
    book = load_workbook(io.BytesIO(write_vessel_workbook(small_ship())))
    del book["Particulars"], book["Cross Curves"]
    for sheet, first_later in (("Bays", 9), ("Stacks", 17), ("Hydrostatics", 8)):
        book[sheet].delete_cols(first_later, 9)
    book["Ship"]["B6"] = 1
    book.save(saved := io.BytesIO())
    assert read_file("ship.xlsx", saved.getvalue()).vessel == small_ship()
