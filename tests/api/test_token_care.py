import pytest

from tests.accounts import PASSWORD, add_users, with_cookie, with_token

NEW = "another long password"


@pytest.fixture
def token(database):
    add_users(database)
    return with_token(database, "pat")


@pytest.mark.parametrize(("revoke", "status"), [(False, 200), (True, 401)])
@pytest.mark.parametrize("edit", [{"password": NEW}, {"disabled": True}], ids=["reset", "off"])
def test_an_admin_revokes_tokens_or_is_told_that_they_last(
    api, database, token, edit, revoke, status
):
    admin = with_cookie(database, "ada")
    answer = api.patch("/users/2", json=edit | {"revoke_tokens": revoke}, headers=admin)
    assert answer.json()["token_count"] == (0 if revoke else 1)
    assert ("still has 1 API token" in answer.headers.get("baywise-warnings", "")) != revoke
    api.ok("PATCH", "/users/2", json={"disabled": False}, headers=admin)
    assert api.get("/jobs", headers=token).status_code == status


def test_users_revoke_only_their_own_tokens_with_their_password(api, database, token):
    others = with_token(database, "vic")
    change = {"current_password": PASSWORD, "new_password": NEW, "revoke_tokens": True}
    api.ok("PUT", "/session/password", json=change, headers=with_cookie(database, "pat"))
    assert [api.get("/jobs", headers=each).status_code for each in (token, others)] == [401, 200]
