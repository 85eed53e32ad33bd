from tests.accounts import add_users, with_cookie, with_token


def told(api, **request):
    entries = reversed(api.ok("GET", "/audit", **request)["items"])
    return [(each["action"], each["resource"], each["name"], each["detail"]) for each in entries]


def test_it_tells_who_chose_and_changed_what_even_once_that_is_deleted(api, database, job):
    add_users(database)
    pat, ada = with_token(database, "pat"), with_cookie(database, "ada")
    api.ok("PUT", "/plans/2/choice", json={"note": "Agreed", "chosen_by": "ada"}, headers=pat)
    api.ok("DELETE", "/plans/2/choice", headers=pat)
    api.ok("PATCH", "/calls/1", json={"revision": 1, "cancel_loads": ["FAR"]}, headers=pat)
    api.ok("POST", "/jobs/1/rerun", headers=pat)
    api.ok("POST", "/jobs/2/stop", headers=pat)
    api.ok("DELETE", "/calls/1", headers=pat)
    assert told(api, params={"actor": "pat"}, headers=ada) == [
        ("chose", "plan", "Two Bays at A, plan 2", "Agreed"),
        ("withdrew", "plan", "Two Bays at A, plan 2", ""),
        ("changed", "call", "Two Bays at A", "contents, now 1 to load"),
        ("started", "job", "Two Bays at A", ""),
        ("stopped", "job", "Two Bays at A", ""),
        ("deleted", "call", "Two Bays at A", ""),
    ]
    assert api.ok("GET", "/audit", headers=ada)["items"][0]["via"] == "token TOS"


def test_it_tells_of_accounts_and_tokens(api, database):
    add_users(database)
    ada = with_cookie(database, "ada")
    api.ok("POST", "/users", json={"name": "tos"}, headers=ada)
    api.ok("POST", "/tokens", json={"name": "Gate", "user_id": 4}, headers=ada)
    api.ok("DELETE", "/tokens/1", headers=ada)
    api.ok("PATCH", "/users/4", json={"role": "viewer", "disabled": True}, headers=ada)
    assert told(api, headers=ada) == [
        ("created", "user", "tos", "role planner"),
        ("created", "token", "Gate", "of tos, as planner"),
        ("revoked", "token", "Gate", "of tos, as planner"),
        ("changed", "user", "tos", "role viewer, disabled"),
    ]


def test_what_is_refused_or_repeated_leaves_no_entry(api, call):
    for _ in range(2):
        api.ok("POST", "/calls/1/jobs", json={}, headers={"Idempotency-Key": "once"})
    api.configure(max_queued_jobs=1)
    api.refused(429, "POST", "/calls/1/jobs", json={})
    assert told(api, params={"resource": "job"}) == [("started", "job", "Two Bays at A", "")]
