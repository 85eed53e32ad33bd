import json

import pytest

from baywise.errors import InputError
from baywise.formats import assemble_call, read_plans, write_call, write_plans, write_vessel
from baywise.model import Limits, Move, PlansFile
from baywise.rules import assess
from tests.formats.samples import read, refusal
from tests.small_ship import box, small_call, small_ship

CALL = small_call(box("on"), box("new"), arrival={"on": "0020202"}, tanks_t={"DB": 50}, name="7E")


def plans_file():
    plan = assess(CALL, Limits(), [Move("load", "new", "0060102")])
    capsized = plan.replace(objectives=plan.objectives.replace(heel_deg=None))
    return PlansFile(plans=(plan, capsized), call=CALL)


def test_a_plans_file_has_the_promised_fields_and_no_padding():
    written = json.loads(write_plans(plans_file()))
    plan = written["plans"][1]
    assert written["format_version"] == 1
    assert (len(plan["objectives"]), plan["objectives"]["heel_deg"]) == (6, None)
    assert (plan["violations"], plan["left_behind"], plan["ballast_t"]) == ([], [], {})
    assert plan["moves"] == [{"kind": "load", "container": "new", "slot": "0060102"}]
    assert set(written["call"]["containers"][0]) == {
        "id",
        "length_ft",
        "weight_kg",
        "discharge_port",
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_plans_file_reads_back(encoding):
    assert read_plans("p", write_plans(plans_file()).decode().encode(encoding)) == plans_file()


def test_a_vessel_reads_back():
    assert read(write_vessel(small_ship())).vessel == small_ship()


def test_a_call_or_a_plans_file_is_a_whole_input():
    for data in (write_call(CALL), write_plans(plans_file())):
        assembly = assemble_call(load_lists=[read(data)])
        assert (assembly.call.model_dump(), assembly.warnings) == (CALL.model_dump(), ())


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ('"length_ft":40', '"length_ft":53', "containers[0].length_ft: it should be 20, 30, 40"),
        ('"id":"on",', "", "containers[0].id: it is missing"),
        ('"id":"on"', '"id":"on","id":"x"', "the key 'id' appears twice"),
        ('"lcg_m":7.0', '"lcg_m":NaN', "vessel.bays[0].lcg_m: it should be a finite number"),
        ('"0020202"', '"0990202"', "on is in slot 0990202, which the vessel lacks"),
        ('"format_version":1', '"format_version":2', "this version of Baywise reads 1"),
        ('"ports":', '"ports"', "line 1 column"),
    ],
)
def test_bad_json_names_its_place(old, new, expected):
    assert expected in str(refusal(write_call(CALL).decode().replace(old, new)))


def test_another_file_is_not_a_plans_file():
    with pytest.raises(InputError, match=r"ship\.json: it is not a plans file"):
        read_plans("ship.json", write_vessel(small_ship()))
