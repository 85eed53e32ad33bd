from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import delete, update

from baywise.store.db.tables import Base, GuessRow, TokenRow, UserRow
from tests.accounts import PASSWORD, add_users, with_cookie, with_token

NEW_PASSWORD = "twenty foot dry van"
LONG_AGO = datetime.now(UTC) - timedelta(days=1)


@pytest.fixture
def admin(database):
    add_users(database)
    return with_cookie(database, "ada")


def sign_in(api, name, password=PASSWORD, **request):
    return api.post("/session", json={"name": name, "password": password}, **request)


def test_the_first_account_is_an_admin_and_closes_the_server(api):
    assert not api.ok("GET", "/session")["accounts"]
    for unable in ({"password": PASSWORD}, {"role": "admin"}):
        assert (
            api.refused(409, "POST", "/users", json={"name": "a", **unable})["code"]
            == "needs-admin"
        )
    api.ok("POST", "/users", json={"name": " Ann ", "role": "admin", "password": PASSWORD})
    assert api.get("/jobs").headers["www-authenticate"] == "Bearer"
    assert sign_in(api, "ANN").json()["name"] == "ann"
    api.ok("GET", "/jobs")


def test_a_database_that_loses_its_users_does_not_open_the_server(api, database):
    add_users(database)
    api.refused(401, "GET", "/jobs")
    with database.writing() as session:
        session.execute(delete(UserRow))
    api.refused(401, "GET", "/jobs")


def test_a_session_ends_on_the_server_and_its_cookie_is_guarded(api, admin):
    answer = sign_in(api, "pat", headers={"Origin": "https://localhost"})
    cookie, *flags = answer.headers["set-cookie"].split("; ")
    assert {"HttpOnly", "SameSite=lax", "Secure"} <= set(flags)
    headers = {"Cookie": cookie, "X-CSRF-Token": answer.json()["csrf_token"]}
    api.ok("DELETE", "/session", headers=headers)
    api.refused(401, "GET", "/jobs", headers=headers)


def test_sessions_and_tokens_expire(api, database, admin):
    token = with_token(database, "pat")
    with database.writing() as session:
        session.execute(update(TokenRow).values(expires_at=LONG_AGO))
    for headers in (token, with_cookie(database, "pat", hours=-1)):
        api.refused(401, "GET", "/jobs", headers=headers)


def test_guesses_are_throttled_for_a_while_and_only_at_that_name(api, database, admin):
    wrong = [sign_in(api, "pat", "a guess") for _ in range(5)]
    assert {each.text for each in wrong} == {sign_in(api, "nobody").text}
    held = sign_in(api, "PAT")
    assert held.status_code == 429 and 0 < int(held.headers["retry-after"]) <= 301
    assert sign_in(api, "vic").is_success
    with database.writing() as session:
        session.execute(update(GuessRow).values(at=LONG_AGO))
    assert sign_in(api, "pat").is_success


def test_a_stranger_cannot_send_a_large_body(api):
    api.refused(413, "POST", "/session", json={"name": "a", "password": "x" * 30_000})


def test_no_secret_is_stored_as_it_is(api, database, admin):
    secret = api.ok("POST", "/tokens", json={"name": "TOS"}, headers=admin)["secret"]
    with database.reading() as session:
        stored = str(
            [session.execute(table.select()).all() for table in Base.metadata.sorted_tables]
        )
    assert "$argon2id$" in stored
    assert not any(each in stored for each in (secret, PASSWORD, admin["Cookie"].split("=")[1]))


def test_a_token_follows_its_user_until_it_is_revoked(api, admin):
    made = api.ok("POST", "/tokens", json={"name": "TOS", "user_id": 2}, headers=admin)
    token = {"Authorization": f"Bearer {made['secret']}"}
    assert api.ok("POST", "/yards", json={"bays": []}, headers=token)["updated_by"] == "pat"
    (listed,) = api.ok("GET", "/tokens", headers=admin)["items"]
    assert listed["last_used_at"] and "secret" not in listed
    api.ok("PATCH", "/users/2", json={"role": "viewer"}, headers=admin)
    api.refused(403, "POST", "/yards", json={"bays": []}, headers=token)
    api.ok("PATCH", "/users/2", json={"disabled": True}, headers=admin)
    api.refused(401, "GET", "/yards", headers=token)
    assert sign_in(api, "pat").status_code == 401
    api.ok("PATCH", "/users/2", json={"disabled": False}, headers=admin)
    api.ok("GET", "/yards", headers=token)
    api.ok("DELETE", f"/tokens/{made['id']}", headers=admin)
    assert api.refused(401, "GET", "/yards", headers=token)["code"] == "bad-token"


def test_no_one_gains_a_role_through_tokens(api, database, admin):
    admins_token, viewer = with_token(database, "ada"), with_cookie(database, "vic")
    api.refused(403, "POST", "/tokens", json={"name": "more"}, headers=admins_token)
    api.refused(422, "POST", "/tokens", json={"name": "up", "role": "planner"}, headers=viewer)
    api.refused(403, "POST", "/tokens", json={"name": "hers", "user_id": 1}, headers=viewer)
    api.refused(403, "DELETE", "/tokens/1", headers=viewer)
    assert api.ok("GET", "/tokens", headers=viewer)["items"] == []


def test_a_new_password_needs_the_old_one_and_ends_other_sessions(api, database, admin):
    here, elsewhere = with_cookie(database, "vic"), with_cookie(database, "vic")
    change = {"current_password": "a guess", "new_password": NEW_PASSWORD}
    api.refused(422, "PUT", "/session/password", json=change, headers=here)
    api.ok("PUT", "/session/password", json=change | {"current_password": PASSWORD}, headers=here)
    api.ok("GET", "/jobs")
    api.refused(401, "GET", "/jobs", headers=elsewhere)
    assert sign_in(api, "vic", NEW_PASSWORD).is_success


@pytest.mark.parametrize("edit", [{"role": "planner"}, {"disabled": True}])
def test_the_last_admin_stays(api, admin, edit):
    assert api.refused(409, "PATCH", "/users/1", json=edit, headers=admin)["code"] == "needs-admin"


@pytest.mark.parametrize(
    ("new", "status"),
    [
        ({"name": "PAT"}, 409),
        ({"name": "two words"}, 422),
        ({"name": "a", "password": "short"}, 422),
    ],
)
def test_a_bad_new_user_is_refused(api, admin, new, status):
    api.refused(status, "POST", "/users", json=new, headers=admin)
