import pytest

from tests.accounts import add_users

YARD = {"name": "North", "bays": []}


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST:8000", "127.0.0.1:1", "[::1]:8000"])
def test_with_no_accounts_it_answers_as_loopback(api, host):
    api.ok("POST", "/yards", json=YARD, headers={"Host": host})


@pytest.mark.parametrize("host", ["other.example", "localhost.example", "127.0.0.1.example", ""])
def test_with_no_accounts_it_answers_as_nothing_else(api, host):
    for url in ("/yards", "/health", "http://localhost/"):
        assert api.refused(403, "GET", url, headers={"Host": host})["code"] == "bad-host"


def test_with_accounts_it_answers_to_any_name(api, database):
    add_users(database)
    api.ok("GET", "/health", headers={"Host": "baywise.example"})


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://other.example"},
        {"Origin": "http://localhost:3000"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_may_not_write(api, headers):
    assert api.refused(403, "POST", "/yards", json=YARD, headers=headers)["code"] == "cross-site"
    assert api.ok("GET", "/yards", headers=headers)["total"] == 0


@pytest.mark.parametrize(
    "headers", [{}, {"Origin": "http://localhost"}, {"Sec-Fetch-Site": "same-origin"}]
)
def test_its_own_page_and_plain_clients_may_write(api, headers):
    api.ok("POST", "/yards", json=YARD, headers=headers)


@pytest.mark.parametrize("path", ["/", "/docs", "/api/v1/health", "/api/v1/nothing"])
def test_every_answer_allows_only_scripts_from_files_of_its_own(api, path):
    policy = api.get(f"http://localhost{path}").headers["content-security-policy"].split("; ")
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy)


@pytest.mark.parametrize(
    "header", ["X-Forwarded-For", "X-Forwarded-Proto", "Forwarded", "X-Real-IP", "Via"]
)
def test_a_request_through_a_proxy_is_refused_until_there_are_accounts(api, database, header):
    headers = {header: "127.0.0.1"}
    admin = {"name": "eve", "role": "admin", "password": "a long password"}
    assert api.refused(403, "POST", "/users", json=admin, headers=headers)["code"] == "forwarded"
    api.refused(403, "GET", "/yards", headers=headers)
    add_users(database)
    api.ok("GET", "/health", headers=headers)
