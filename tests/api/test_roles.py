"""Every route, as each kind of caller. A new route needs a planner unless it is named here."""

import re

import pytest
from fastapi.routing import iter_route_contexts

from baywise.store.accounts import users
from tests.accounts import NAMES, add_users, with_cookie, with_token

PUBLIC = {
    *("get_health", "get_readiness", "get_session", "sign_in"),
    *("openapi", "reference_page", "reference_start", "reference_script", "reference_style"),
}
ADMINS = {"list_users", "create_user", "edit_user", "list_audit"}
STORES_NOTHING = {
    "check_instructions",
    "find_containers",
    "look_at_ship",
    "preview_files",
    "preview_edit",
    "preview_forecast",
    "print_ship",
    "rank_plans",
    "read_instructions",
}
OWN_ACCOUNT = {"sign_out", "change_password", "create_token", "revoke_token"}


@pytest.fixture
def guarded(app, database):
    """The method, URL and least role of each route that is not public."""
    add_users(database)
    found = [
        (method, "http://localhost" + re.sub(r"\{\w+\}", "99", route.path), least(route, method))
        for route in iter_route_contexts(app.routes)
        for method in route.methods
        if route.name not in PUBLIC
    ]
    assert len(found) > 60
    return found


def least(route, method):
    if route.name in ADMINS:
        return "admin"
    return "viewer" if method == "GET" or route.name in STORES_NOTHING | OWN_ACCOUNT else "planner"


def test_every_route_refuses_the_anonymous_before_it_reads_the_body(api, guarded):
    for method, url, _ in guarded:
        problem = api.refused(401, method, url, content=b"{", headers={"content-type": "text/json"})
        assert problem["code"] == "not-signed-in", url


@pytest.mark.parametrize(
    ("role", "credentials"),
    [
        ("viewer", lambda database: with_cookie(database, NAMES["viewer"])),
        ("viewer", lambda database: with_token(database, NAMES["admin"], role="viewer")),
        ("planner", lambda database: with_token(database, NAMES["planner"])),
        ("admin", lambda database: with_cookie(database, NAMES["admin"])),
    ],
)
def test_every_route_admits_just_the_roles_that_it_should(
    api, database, guarded, role, credentials
):
    headers = credentials(database)
    for method, url, needed in sorted(guarded, key=lambda route: route[1].endswith("/session")):
        answer = api.request(method, url, headers=headers)
        assert answer.status_code != 401, (method, url)
        forbidden = answer.status_code == 403 and answer.json()["code"] == "forbidden"
        assert forbidden != users.covers(role, needed), (method, url)


def test_every_write_with_a_cookie_needs_the_csrf_token_of_that_session(api, database, guarded):
    cookie, other = (with_cookie(database, NAMES["admin"]) for _ in range(2))
    for sent in ({"Cookie": cookie["Cookie"]}, other | {"Cookie": cookie["Cookie"]}):
        for method, url, _ in guarded:
            if method != "GET":
                assert api.refused(403, method, url, headers=sent)["code"] == "bad-csrf-token"


def test_the_openapi_document_says_what_each_route_needs(app):
    document = app.openapi()
    start = document["paths"]["/api/v1/jobs"]["post"]
    assert (start["x-role"], start["security"][0]) == ("planner", {"token": []})
    assert document["components"]["securitySchemes"]["token"]["scheme"] == "bearer"
    assert "security" not in document["paths"]["/api/v1/health"]["get"]
