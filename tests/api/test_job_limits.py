import json

import pytest

OWN = {"min_gm_m": 1, "blocked_slots": ["0060184"]}


@pytest.fixture
def start(api, call):
    api.ok("PATCH", "/calls/1", json={"revision": 1, "limits": OWN})

    def started(**request):
        answer = api.post("/calls/1/jobs", json=request).raise_for_status()
        limits = answer.json()["settings"]["limits"]
        warnings = json.loads(answer.headers.get("baywise-warnings", "[]"))
        return {name: limits[name] for name in OWN}, warnings

    return started


def test_limits_in_part_drop_the_call_s_with_a_warning(start):
    limits, (warning,) = start(settings={"limits": {"min_gm_m": 2}})
    assert limits == {"min_gm_m": 2, "blocked_slots": []}
    assert "blocked_slots" in warning and "0060184" in warning


def test_one_limit_is_changed_for_one_job(api, start):
    assert start(change_limits={"min_gm_m": 2}) == (OWN | {"min_gm_m": 2}, [])
    assert start() == (OWN, [])
    slip = api.refused(422, "POST", "/calls/1/jobs", json={"change_limits": {"min_gm": 2}})
    assert "min_gm" in slip["detail"]
