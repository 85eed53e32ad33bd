"""A rule that fails a stow which really sailed is in doubt."""

import csv
from collections import Counter

import pytest

from baywise.formats import assemble_call, read_file
from baywise.formats.infer import infer_vessel
from baywise.model import Limits
from baywise.rules import assess
from baywise.rules.hull.caveats import in_guessed_cells
from baywise.rules.ship import Ship
from baywise.sequencing import build_moves


def read(path):
    return read_file(path.name, path.read_bytes())


# Two bay plans have boxes over an empty slot, and one has class 5.1 in the row next to class 2.1.
@pytest.mark.parametrize(
    ("name", "faults"),
    [
        ("singapore", {}),
        ("fuzhou", {"unsupported": 2, "move": 2}),
        ("shanghai", {"unsupported": 1, "move": 2, "segregation": 2}),
    ],
)
def test_a_stow_that_sailed_keeps_the_rules(data_dir, name, faults):
    folder = data_dir / "real-calls"
    index = csv.DictReader((folder / "index.csv").read_text().splitlines())
    row = next(row for row in index if row["call"] == name)
    sailed = read(data_dir / "edi" / row["sailed"])
    call = assemble_call(
        vessel=infer_vessel([sailed]),
        arrival=read(folder / f"{name}-arrival.edi"),
        load_lists=[read(folder / f"{name}-load.csv")],
        ports=row["ports"].split(),
    ).call
    stow = {box: slot for box, slot in sailed.slots.items() if box in call.by_id}
    # These planners put heavy boxes on light ones where the lashing allowed it.
    limits = Limits(deck_weight_tolerance_t=100)
    plan = assess(call, limits, build_moves(call, limits, stow))
    assert Counter(violation.rule for violation in plan.violations) == faults
    assert not {"lashing", "line_of_sight"} & {warning.rule for warning in plan.warnings}
    assert not in_guessed_cells(Ship(call, stow))
