"""Late changes to a stored call: what they change, what they keep, and their undoing."""

import json

import pytest

from baywise.model import DangerousGood
from tests.small_ship import box, small_call

HEADER = "container,size,weight kg,pod"
ACID = (DangerousGood(imdg_class="8", un_number="1830", packing_group="II"),)


@pytest.fixture
def hazardous(api):
    cold = box("MSCU1234566", kind="reefer", needs_plug=True, temperature_c=-18)
    call = small_call(box("CSQU3054383", dangerous_goods=ACID), cold, box("PLAIN"))
    api.ok("POST", "/calls", json={"call": call.model_dump(mode="json")})


def revision(api):
    return api.ok("GET", "/calls/1")["revision"]


def edit(api, **fields):
    return api.ok("PATCH", "/calls/1", json={"revision": revision(api), **fields})


def send(api, text, url="/calls/1/files", name="late.csv", replaces=(), **choices):
    choices["files"] = [{"replaces": replaces}]
    form = {"revision": revision(api), "choices": json.dumps(choices)}
    return api.ok("POST", url, files={"files": (name, text)}, data=form)


def preview(api, text, **choices):
    return send(api, text, "/calls/1/files/preview", **choices)


def boxes(api):
    return {item["id"]: item for item in api.ok("GET", "/calls/1/containers")["items"]}


def undo(api, number):
    return api.post(f"/calls/1/changes/{number}/undo", json={"revision": revision(api)})


def listed(difference):
    return [(each["container"], each["kind"]) for each in difference["boxes"]]


VERMAS = (
    "UNB+UNOA:2+LINE+TERM+261219:1200+1'UNH+1+VERMAS:D:16A:UN:SMDG10'BGM+749+V1+9'"
    "EQD+CN+CSQU3054383'MEA+AAE+VGM+KGM:12500'EQD+CN+MSCU1234566'MEA+AAE+VGM+KGM:13500'UNT+7+1'UNZ+1+1'"
)


@pytest.mark.parametrize(
    "text", ["Container;VGM (kg)\nCSQU3054383;12500\nMSCU1234566;13500\n", VERMAS]
)
def test_verified_weights_change_just_the_weights(api, hazardous, text):
    before = boxes(api)
    assert preview(api, text)["withheld"] == []
    send(api, text, "/calls/1/loads")
    assert boxes(api) == before | {
        "CSQU3054383": before["CSQU3054383"] | {"weight_kg": 12500, "weight_verified": True},
        "MSCU1234566": before["MSCU1234566"] | {"weight_kg": 13500, "weight_verified": True},
    }


def test_a_whole_list_leaves_the_fields_that_it_has_no_column_for(api, hazardous):
    shown = preview(api, f"{HEADER}\nCSQU3054383,40,10000,C\nMSCU1234566,40,11000,B\n")
    changed = [
        [field["field"] for field in each["fields"]] for each in shown["difference"]["boxes"]
    ]
    assert (changed, shown["withheld"]) == ([["discharge_port"], ["weight_kg"]], [])


def test_a_coprar_replaces_the_list_of_its_own_sender(api, call):
    def coprar(sender, function, *numbers):
        units = "".join(f"EQD+CN+{n}+42G1+++5'LOC+11+B'MEA+AAE+G+KGM:9000'" for n in numbers)
        head = f"UNB+UNOA:2+{sender}+T+261219:1200+1'UNH+1+COPRAR:D:00B:UN'BGM+45+L1+{function}'"
        return f"{head}{units}UNT+{3 + 3 * len(numbers)}+1'UNZ+1+1'"

    send(api, coprar("ONE", 9, "A1", "A2"))
    send(api, coprar("TWO", 9, "B1"))
    shown = preview(api, coprar("ONE", 5, "A2", "A3"))
    assert listed(shown["difference"]) == [("A1", "removed"), ("A3", "added")]
    assert "Say which list" in preview(api, coprar("OTHER", 5, "C1"))["error"]["detail"]


def test_a_list_takes_no_hazard_off_without_the_planners_word(api, hazardous):
    rows = "CSQU3054383,40,11000,B,,\nMSCU1234566,42R1,10000,B,,-20\n"
    table = f"{HEADER},imdg class,temperature\n{rows}"
    (kept,) = preview(api, table)["withheld"]
    assert (kept["container"], kept["fields"][0]["before"]) == ("CSQU3054383", "class 8 UN 1830")
    assert "safety_kept" in {warning["rule"] for warning in send(api, table)["warnings"]}
    acid = boxes(api)["CSQU3054383"]
    assert (acid["weight_kg"], acid["dangerous_goods"][0]["un_number"]) == (11000, "1830")
    assert boxes(api)["MSCU1234566"]["temperature_c"] == -20
    send(api, table, confirmed=["CSQU3054383"])
    assert boxes(api)["CSQU3054383"]["dangerous_goods"] == []


def test_a_bare_class_keeps_the_details_of_the_same_hazard(api, hazardous):
    shown = preview(api, f"{HEADER},imdg class\nCSQU3054383,40,10000,B,8\n")
    assert shown["withheld"] == []
    assert not any(each["safety"] for each in shown["difference"]["boxes"])


def test_a_corrected_list_replaces_the_earlier_one_and_names_a_box_that_comes_back(api, call):
    rows = {name: f"{name},40,9000,B" for name in ("ONE", "TWO", "THREE", "FOUR")}
    send(api, "\n".join([HEADER, rows["ONE"], rows["TWO"], rows["THREE"]]))
    edit(api, cancel_loads=["THREE"])
    corrected = "\n".join([HEADER, "ONE,40,9500,B", rows["THREE"], rows["FOUR"]])
    before = api.ok("GET", "/calls/1")
    shown = preview(api, corrected, name="v2.csv", replaces=["late.csv"])
    assert api.ok("GET", "/calls/1") == before
    assert shown["sources"][0] == {"name": "late.csv", "box_count": 2, "shared": [1]}
    assert listed(shown["difference"]) == [
        ("THREE", "added"), ("TWO", "removed"), ("FOUR", "added"), ("ONE", "changed"),
    ]  # fmt: skip
    assert "comes back" in shown["difference"]["boxes"][0]["note"]
    send(api, corrected, name="v2.csv", replaces=["late.csv"], skip=["THREE"])
    assert boxes(api).keys() == {"IMPORT", "ABOARD", "NEAR", "FAR", "ONE", "FOUR"}


def test_any_field_is_edited_and_any_change_is_undone_without_the_later_ones(api, job):
    api.ok("PUT", "/plans/1/choice", json={})
    edit(api, change_boxes=[{"container": "ABOARD", "discharge_port": "b", "slot": "0020202"}])
    edit(api, change_boxes=[{"container": "ABOARD", "weight_kg": 5000}], cancel_loads=["NEAR"])
    assert undo(api, 1).json()["outdated"]
    aboard = boxes(api)["ABOARD"]
    assert (aboard["discharge_port"], aboard["weight_kg"]) == ("D", 5000)
    assert api.ok("GET", "/calls/1/view")["arrival"]["stow"]["ABOARD"] == "0060202"
    assert undo(api, 1).json()["code"] == "already-undone"
    edit(api, change_boxes=[{"container": "ABOARD", "weight_kg": 6000}])
    assert undo(api, 2).json()["code"] == "changed-since"
    titles = [change["title"] for change in api.ok("GET", "/calls/1/changes")["items"]]
    assert titles[1:3] == ["Undid change 1: Changed ABOARD", "Cancelled NEAR, changed ABOARD"]


def test_undoing_the_last_changes_makes_the_plans_current_again(api, job):
    api.ok("PUT", "/plans/1/choice", json={})
    edit(api, cancel_loads=["NEAR"])
    edit(api, tanks_t={"DB": 10})
    assert undo(api, 2).json()["outdated"]
    assert not undo(api, 1).json()["outdated"]
    assert not api.ok("GET", "/jobs/1")["outdated"]


def test_a_corrected_arrival_keeps_the_edits_and_the_late_changes(api, job):
    sailed = api.get("/plans/1/export?format=baplie").text
    choices = json.dumps({"ports": list("BCD"), "vessel_id": 1})
    files = {"arrival": sailed, "load_list": f"{HEADER}\nNEW,40,9000,D\n"}
    url = f"/calls/{api.ok('POST', '/calls/import', files=files, data={'choices': choices})['id']}"
    changes = [{"container": "FAR", "discharge_port": "D"}]
    api.ok("PATCH", url, json={"revision": 1, "change_boxes": changes})
    corrected = {"files": ("second.edi", sailed.replace("KGM:12000", "KGM:13000"))}
    (far,) = api.ok("POST", f"{url}/files/preview", files=corrected)["difference"]["boxes"]
    assert [(f["before"], f["after"]) for f in far["fields"]] == [("12000 kg", "13000 kg")]
    call = api.ok("POST", f"{url}/files", files=corrected, data={"revision": 2})
    assert (call["on_board"], call["to_load"]) == (3, 1)


def test_pasted_numbers_are_found_however_they_are_spelled(api, call):
    edit(api, add_loads=[box("CSQU3054383").model_dump(mode="json")])
    text = "csqu 305438-3\t9,000\tB\r\n\r\nnear, ABOARD\nMSCU1234566"
    found = api.ok("POST", "/calls/1/containers/find", json={"text": text})
    assert [item["id"] for item in found["to_load"]] == ["CSQU3054383", "NEAR"]
    assert (found["on_board"][0]["id"], found["missing"]) == ("ABOARD", ["MSCU1234566"])


def test_one_limit_changes_alone_and_a_dropped_one_is_named(api, call):
    edit(api, limits={"blocked_slots": ["0020102"], "cranes": {"count": 1, "move_s": 90}})
    limits = edit(api, change_limits={"min_gm_m": 1, "cranes": {"count": 2}})["limits"]
    assert (limits["blocked_slots"], limits["cranes"]["move_s"]) == (["0020102"], 90)
    assert edit(api, change_limits={"cranes": None})["limits"]["cranes"] is None
    body = {"revision": revision(api), "change_limits": {"min_gm": 1}}
    assert "min_gm" in api.refused(422, "PATCH", "/calls/1", json=body)["place"]
    answer = api.patch("/calls/1", json={"revision": revision(api), "limits": {"min_gm_m": 2}})
    assert "blocked_slots of Two Bays at A was 0020102" in answer.headers["Baywise-Warnings"]


def test_a_call_is_found_by_its_own_reference(api, call):
    edit(api, reference="VISIT-7")
    assert [item["id"] for item in api.ok("GET", "/calls?reference=VISIT-7")["items"]] == [1]
    twin = {"call": small_call().model_dump(mode="json"), "reference": "VISIT-7"}
    assert api.refused(409, "POST", "/calls", json=twin)["code"] == "reference-taken"
