import pytest

from baywise.formats import write_vessel
from tests.small_ship import small_ship
from tests.stored import CALL


def profile(**changes):
    return small_ship(**changes).model_dump(mode="json")


def test_a_vessel_is_created_listed_edited_and_deleted(api):
    api.ok("POST", "/vessels", json=profile())
    edited = api.ok("PUT", "/vessels/1", json={"revision": 1, "profile": profile(name="New")})
    assert (edited["revision"], edited["teu"]) == (2, 32)
    assert api.ok("GET", "/vessels/1") == edited
    assert [item["name"] for item in api.ok("GET", "/vessels")["items"]] == ["New"]
    api.ok("DELETE", "/vessels/1")
    api.refused(404, "GET", "/vessels/1")


def test_the_second_of_two_edits_is_refused(api):
    api.ok("POST", "/vessels", json=profile())
    api.ok("PUT", "/vessels/1", json={"revision": 1, "profile": profile(name="First")})
    late = api.refused(409, "PUT", "/vessels/1", json={"revision": 1, "profile": profile()})
    assert late["code"] == "edited-meanwhile"
    api.refused(409, "DELETE", "/vessels/1?revision=1")
    assert api.ok("GET", "/vessels/1")["name"] == "First"


def test_lists_are_paged_and_searched(api):
    for name in ("MÆRSK", "100% full", "Other"):
        api.ok("POST", "/vessels", json=profile(name=name))

    def names(**query):
        return [item["name"] for item in api.ok("GET", "/vessels", params=query)["items"]]

    assert names(limit=1, offset=1) == names(search="%") == ["100% full"]
    assert names(search="mærsk") == ["MÆRSK"]
    assert api.ok("GET", "/vessels?limit=1")["total"] == 3


@pytest.mark.parametrize("format", ["json", "xlsx"])
def test_a_profile_goes_out_and_comes_back(api, format):
    name = 'Bø/../"ship"; é'
    sent = api.ok("POST", "/vessels/import", files={"file": write_vessel(small_ship(name=name))})
    file = api.get("/vessels/1/export", params={"format": format})
    assert file.headers["content-disposition"] == f'attachment; filename="B-ship-e.{format}"'
    back = api.ok("PUT", "/vessels/1/import", files={"file": file.content}, data={"revision": 1})
    assert back["profile"] == sent["profile"]


def test_a_profile_is_inferred_from_a_bay_plan(api, job):
    files = {"files": api.get("/plans/1/export?format=baplie").content}
    vessel = api.ok("POST", "/vessels/infer", files=files, data={"name": "Drafted"})
    assert vessel["name"] == "Drafted"
    assert "hydrostatics" in vessel["estimated"]


@pytest.mark.parametrize("url", ["/vessels/1", "/yards/1"])
def test_what_a_call_uses_is_not_deleted(api, call, url):
    assert "Two Bays at A" in api.refused(409, "DELETE", url)["detail"]


def test_a_yard_edit_outdates_plans_but_a_new_name_does_not(api, job):
    yard = CALL.yard.replace(name="Renamed").model_dump(mode="json")
    api.ok("PUT", "/yards/1", json={"revision": 1, "yard": yard})
    assert not api.ok("GET", "/calls/1")["outdated"]
    yard["bays"][0]["rows"] = [["FAR"], ["NEAR", "OTHER"]]
    assert api.ok("PUT", "/yards/1", json={"revision": 2, "yard": yard})["container_count"] == 3
    assert api.ok("GET", "/calls/1")["outdated"]
    assert api.ok("GET", "/calls/1/view")["yard"] == yard
    assert api.ok("GET", "/jobs/1/call")["yard"] == CALL.yard.model_dump(mode="json")


def test_a_newer_yard_list_replaces_the_bays(api):
    header = "container,block,bay,row,tier\n"
    api.ok("POST", "/yards/import", files={"file": ("north.csv", header + "X1,A,1,1,1\n")})
    newer = {"file": ("newer.csv", header + "X1,A,1,1,1\nX2,A,2,1,1\n")}
    form = {"revision": 1, "options": '{"yard_rows": 4}'}
    yard = api.ok("PUT", "/yards/1/import", files=newer, data=form)
    assert (yard["name"], yard["bay_count"]) == ("north.csv", 2)
    assert len(yard["yard"]["bays"][0]["rows"]) == 4


def test_a_vessel_edit_that_no_longer_fits_a_call_is_explained(api, call):
    smaller = profile(bays=small_ship().bays[:1], tanks=())
    api.ok("PUT", "/vessels/1", json={"revision": 1, "profile": smaller})
    assert "0060102" in api.refused(422, "POST", "/calls/1/jobs", json={})["cause"]
    assert api.ok("GET", "/calls/1")["state"] == "no_plan"
