"""Three real departures. If one of them fails a rule, the rule is in doubt."""

from collections import Counter

import pytest

from baywise.formats import read_file
from baywise.formats.infer import infer_vessel
from baywise.model import Call, Limits
from baywise.rules import Ship, stowage_faults


@pytest.mark.parametrize(
    ("name", "broken"),
    [
        ("baplie20-large-06.edi", {"request": 5}),
        ("baplie15-large-02.edi", {"unsupported": 5}),
        ("baplie15-large-03.edi", {"unsupported": 7, "segregation": 2}),
    ],
)
def test_a_stow_that_sailed_breaks_no_rule_of_size_or_un_number(data_dir, name, broken):
    """Their files do have gaps, unmet requests, and aerosols beside class 5.1."""
    sailed = read_file(name, (data_dir / "edi" / name).read_bytes())
    ports = dict.fromkeys(box.discharge_port for box in sailed.containers)
    call = Call(vessel=infer_vessel([sailed]), ports=("HERE", *ports), containers=sailed.containers)
    faults = stowage_faults(Ship(call, sailed.slots), Limits(deck_weight_tolerance_t=1000))
    assert Counter(fault.rule for fault in faults) == broken
