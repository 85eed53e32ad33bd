import json

from baywise.formats.export import export_plan
from baywise.model import Limits
from baywise.rules import assess
from tests.small_ship import box, small_call

CALL = small_call(
    box("NEAR0000001", "B"),
    box("LATE0000001", "C"),
    box("HANG0000001", "C"),
    arrival={"NEAR0000001": "0020102", "LATE0000001": "0020104", "HANG0000001": "0060104"},
)
BAPLIE = export_plan(CALL, assess(CALL, Limits(), ()), "baplie", limits=Limits()).data
PROFILE = ("vessel.json", CALL.vessel.model_dump_json())


def sent(*files, choices="{}"):
    return {"files": [("files", file) for file in files], "data": {"choices": choices}}


def test_a_baplie_alone_is_drawn_and_nothing_is_stored(api):
    look = api.ok("POST", "/look", **sent(("ship.edi", BAPLIE)))
    assert look["call"]["arrival"]["stow"] == CALL.arrival
    assert look["call"]["ports"] == ["the open sea", "B", "C"]
    assert look["call"]["arrival"]["overstows"] == ["LATE0000001"]
    assert look["vessel_inferred"]
    assert [api.ok("GET", path)["total"] for path in ("/calls", "/vessels")] == [0, 0]


def test_a_fault_is_listed_once_and_the_port_order_decides_the_overstows(api):
    files = sent(PROFILE, ("ship.edi", BAPLIE), choices='{"ports": ["C", "B"]}')
    look = api.ok("POST", "/look", **files)
    assert [(f["rule"], f["slot"]) for f in look["faults"]] == [("unsupported", "0060104")]
    assert "unsupported" not in [warning["rule"] for warning in look["warnings"]]
    assert look["call"]["arrival"]["overstows"] == []
    assert api.post("/look/pdf", **files).content.startswith(b"%PDF")


def test_other_files_are_refused_by_name(api):
    load_list = ("loads.csv", "container,type,weight kg,pod\nMSCU1234566,42G1,9000,NLRTM\n")
    for file, cause in ((load_list, "Only a bay plan"), (PROFILE, "Add a BAPLIE")):
        detail = api.refused(422, "POST", "/look", **sent(file))["detail"]
        assert file[0] in detail
        assert cause in detail


def test_stability_is_no_fault_while_the_tanks_are_not_known(api):
    tender = ("vessel.json", CALL.vessel.replace(min_gm_m=50).model_dump_json())
    look = api.ok("POST", "/look", **sent(tender, ("ship.edi", BAPLIE)))
    assert "gm" not in [fault["rule"] for fault in look["faults"]]
    [gm] = [warning for warning in look["warnings"] if warning["rule"] == "gm"]
    assert gm["message"].startswith("With empty tanks: ")
    tanks = json.dumps({"tanks_t": {CALL.vessel.tanks[0].name: 0}})
    look = api.ok("POST", "/look", **sent(tender, ("ship.edi", BAPLIE), choices=tanks))
    assert "gm" in [fault["rule"] for fault in look["faults"]]
