import re
import subprocess
import sys

import pytest
from fastapi.testclient import TestClient

from baywise.api import create_app
from baywise.api.transport.static_page import WebPage
from baywise.store import Config

JSON = {"content-type": "application/json"}


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (rb'{"name": "a\u0000", "ports": ["A", "B"]}', "NUL"),
        (rb'{"name": "\ud800", "ports": ["A", "B"]}', "not valid JSON"),
        (b'{"name": "\xff", "ports": ["A", "B"]}', "not valid JSON"),
        (b'{"name": "a", "ports": ["A", "B"], "vessel_id": NaN}', "not valid JSON"),
        (b'{"name": "a", "ports": ["A", "B"], "vessel_id": 1e999}', "finite"),
        (b'{"name": "a", "ports": ["A", "B"], "vessel_id": %b}' % (b"9" * 30), "less than"),
        (b"9" * 5000, "not valid JSON"),
        (b"[" * 5000, "not valid JSON"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_odd_json_is_bad_input(api, body, cause):
    assert cause in api.refused(422, "POST", "/voyages", content=body, headers=JSON)["cause"]


def test_a_backslash_before_u0000_is_only_text(api):
    assert api.ok("POST", "/voyages", json={"name": r"\u0000", "ports": ["A", "B"]})["id"] == 1


def test_a_problem_names_the_place(api):
    problem = api.refused(422, "POST", "/yards", json={"bays": [{"block": "A", "bay": "1"}]})
    assert problem["detail"] == "bays[0].max_tiers: Field required"
    assert api.refused(422, "GET", f"/jobs/{2**64}")["place"] == "job_id"
    api.refused(404, "GET", "/nothing")
    api.refused(405, "PUT", "/jobs")


def test_a_body_over_the_limit_is_refused_whether_it_says_so_or_not(config):
    app = create_app(config.model_copy(update={"max_upload_mb": 1}))
    with TestClient(app, base_url="http://localhost/api/v1") as api:
        assert api.get("/health").json()["limits"]["max_upload_bytes"] == 1_000_000
        stated = api.post("/jobs", files={"files": b"x" * 1_000_001})
        chunked = api.post("/yards", content=iter([b" " * 600_000] * 2), headers=JSON)
    assert stated.json()["code"] == chunked.json()["code"] == "too-large"


def test_a_database_that_is_down_is_not_a_server_error(tmp_path):
    app = create_app(Config(data_dir=tmp_path / "missing"))
    assert TestClient(app, base_url="http://localhost").get("/api/v1/jobs").status_code == 503


def test_the_page_answers_for_its_own_urls_but_never_for_the_api(api, app, tmp_path, monkeypatch):
    monkeypatch.setattr(app.router, "default", WebPage(tmp_path))
    assert "not built" in api.get("http://localhost/").text
    (tmp_path / "assets").mkdir()
    (tmp_path / "assets" / "app-1.js").write_text("run()")
    (tmp_path / "index.html").write_text("the page")
    for path in ("/", "/plans/3", "/%00", "/" + "x" * 400):
        page = api.get(f"http://localhost{path}")
        assert (page.text, page.headers["cache-control"]) == ("the page", "no-cache")
    assert "immutable" in api.get("http://localhost/assets/app-1.js").headers["cache-control"]
    for path in ("/assets/gone.js", "/api", "/api/v2/jobs"):
        api.refused(404, "GET", f"http://localhost{path}")


def test_the_reference_page_is_served_whole_from_here(api):
    links = re.findall(r'(?:src|href)="(?!data:)([^"]+)"', api.get("http://localhost/docs").text)
    assert len(links) == 3
    assert all(link[0] == "/" and api.get(f"http://localhost{link}").is_success for link in links)


def test_the_api_loads_no_search_code():
    script = "import sys, baywise.api; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert "baywise.api.app" in loaded.split()
    assert not {"numba", "deap", "baywise.optimizer", "baywise_worker"} & set(loaded.split())
