import pytest


def change(kind, container, **more):
    return {"kind": kind, "container": container, **more}


SWAP = change("swap", "NEAR", other="FAR")
ASHORE = change("leave_ashore", "FAR")


def preview(api, *changes, plan_id=3):
    return api.ok("POST", f"/plans/{plan_id}/preview", json={"changes": changes})


@pytest.mark.parametrize("plan_id", [1, 2, 3])
def test_no_change_gives_the_same_plan(api, job, plan_id):
    edit = api.ok("POST", f"/plans/{plan_id}/preview?moves=true", json={"changes": []})
    assert edit["moves"] == api.ok("GET", f"/plans/{plan_id}")["moves"]
    assert edit["against_original"]["sentence"] == "Its figures are the same."


@pytest.mark.parametrize(
    "edit", [SWAP, {"kind": "arrange", "slots": {"NEAR": "0020104", "FAR": "0020102"}}]
)
def test_a_swap_rebuilds_the_order_and_stores_nothing(api, job, edit):
    swapped, second = preview(api, edit), api.ok("GET", "/plans/2/view")
    assert (swapped["figures"], swapped["departure"]) == (second["figures"], second["departure"])
    assert api.ok("GET", "/jobs/1/plans")["total"] == 3


def test_a_box_is_left_ashore_and_placed_again(api, job):
    assert preview(api, ASHORE)["left_behind"] == {"FAR": "The planner left it ashore"}
    placed = preview(api, ASHORE, change("place", "FAR", slot="0020202"))
    assert (placed["left_behind"], placed["violations"]) == ({}, [])
    assert list(preview(api, ASHORE, SWAP)["left_behind"]) == ["NEAR"]


def test_moving_a_box_that_arrived_is_a_restow(api, job):
    moved = preview(api, change("move", "ABOARD", slot="0020202"))
    assert (moved["restows"], moved["figures"]["objectives"]["voluntary_shifts"]) == (["ABOARD"], 1)


def test_a_change_that_breaks_a_rule_shows_where(api, job):
    edit = preview(api, change("move", "NEAR", slot="0020202"))
    assert not edit["figures"]["seaworthy"]
    assert ("unsupported", "0020104") in {(v["rule"], v["slot"]) for v in edit["violations"]}


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        (change("move", "NONE", slot="0020202"), "NONE is not a container of this call"),
        (change("move", "IMPORT", slot="0020202"), "IMPORT is discharged at A"),
        (change("move", "FAR", slot="0990202"), "the vessel has no slot 0990202"),
        (change("move", "FAR", slot="0010202"), "does not fit slot 0010202"),
        (change("move", "FAR", slot="0060202"), "ABOARD is in slot 0060202"),
        (change("place", "FAR", slot="0020202"), "on board already"),
        (change("swap", "FAR", other="FAR"), "with itself"),
        (change("leave_ashore", "ABOARD"), "must sail"),
        ({"kind": "arrange", "slots": {"NEAR": "0020202", "FAR": "0020202"}}, "NEAR is in slot"),
    ],
)
def test_a_change_with_no_meaning_is_refused(api, job, bad, cause):
    problem = api.refused(422, "POST", "/plans/3/edits", json={"changes": [SWAP, bad]})
    assert problem["place"] == "changes[1]"
    assert cause in problem["cause"]


def test_two_edits_of_one_plan_stand_beside_it(api, job):
    original = api.ok("GET", "/plans/3")
    first = api.ok("POST", "/plans/3/edits", json={"changes": [SWAP], "note": "No overstow"})
    second = api.ok("POST", "/plans/3/edits", json={"changes": [], "ballast_t": {"DB": 200}})
    assert (first["number"], first["parent_id"], first["author"]) == (4, 3, job["created_by"])
    assert (second["number"], second["ballast_change_t"], second["names"]) == (5, 200, [])
    assert api.ok("GET", "/plans/3") == original
    api.ok("DELETE", "/plans/4")
    api.refused(409, "DELETE", "/plans/3")


def test_a_preview_can_leave_the_stow_out(api, job):
    whole = preview(api, SWAP)
    short = api.ok("POST", "/plans/3/preview?stow=false", json={"changes": [SWAP]})
    assert whole["departure"]["stow"]
    assert short == whole | {"departure": whole["departure"] | {"stow": {}}}
