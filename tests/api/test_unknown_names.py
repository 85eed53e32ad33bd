import json

import pytest

from tests.api.test_files import LOADS, PORTS, VESSEL, form, stored


@pytest.mark.parametrize(
    ("name", "hint"), [("loadlist", "Did you mean load_list?"), ("cargo", "files, vessel")]
)
@pytest.mark.parametrize("url", ["/jobs", "/calls/import", "/calls/preview"])
def test_a_file_under_an_unknown_name_is_refused(api, url, name, hint):
    problem = api.refused(422, "POST", url, files=[("vessel", VESSEL), (name, LOADS)])
    assert problem["place"] == name and hint in problem["cause"]
    assert stored(api) == [0, 0, 0, 0]


def test_a_second_file_is_refused_where_one_is_read(api):
    problem = api.refused(422, "POST", "/vessels/import", files=[("file", VESSEL)] * 2)
    assert problem["cause"] == "it takes one file, not 2"


def test_a_form_field_is_refused_if_it_is_a_near_miss_and_else_warned_of(api):
    request = form(VESSEL, LOADS, ports=PORTS)
    slip = request | {"data": request["data"] | {"setting": "{}"}}
    assert "mean settings?" in api.refused(422, "POST", "/jobs", **slip)["cause"]
    assert "form field settings" in api.refused(422, "POST", "/jobs?settings=1", **request)["cause"]
    request["data"]["operator"] = "Åse"
    answer = api.post("/jobs", **request)
    assert answer.status_code == 202
    assert json.loads(answer.headers["baywise-warnings"]) == [
        "The form field operator is unknown, and was ignored"
    ]


@pytest.mark.parametrize(
    ("slip", "meant"),
    [("fromat", "format"), ("Format", "format"), ("accept-outdated", "accept_outdated"),
     ("plen", "plan"), ("wiat", "wait"), ("baplieVersion", "baplie_version")],
)  # fmt: skip
def test_a_near_miss_in_a_query_is_refused(api, slip, meant):
    assert f"mean {meant}?" in api.refused(422, "GET", f"/jobs/1/export?{slip}=x")["cause"]


def test_other_query_parameters_get_a_warning_each(api, job):
    def warnings(url):
        return json.loads(api.get(url).raise_for_status().headers.get("baywise-warnings", "[]"))

    assert warnings("/jobs?status=done&status=queued&limit=5") == []
    assert warnings("/jobs?_=17") == ["The query parameter _ is unknown, and was ignored"]
    twice, odd = warnings("/jobs/1/export?format=pdf&format=json&%0D%0A%C3%A5=1")
    assert "format came 2 times" in twice and "\r\nå" in odd
