"""Accounts and their credentials, made without the cost of hashing a password each time."""

from datetime import timedelta
from functools import cache

from baywise.api.access.identity import COOKIE, of_session
from baywise.store.accounts import passwords, sign_ins, tokens, users

PASSWORD = "forty foot high cube"
NAMES = {"admin": "ada", "planner": "pat", "viewer": "vic"}


@cache
def password_hash():
    return passwords.hashed(PASSWORD)


def add_users(database):
    with database.writing() as session:
        for role, name in NAMES.items():
            users.create(session, name, role, password_hash())


def with_token(database, name, *, role=None):
    with database.writing() as session:
        _, secret = tokens.create(session, users.find(session, name), "TOS", role=role, days=None)
    return {"Authorization": f"Bearer {secret}"}


def with_cookie(database, name, *, hours=1):
    with database.writing() as session:
        user = users.find(session, name)
        secret = sign_ins.begin(session, user.id, timedelta(hours=hours))
    return {"Cookie": f"{COOKIE}={secret}", "X-CSRF-Token": of_session(user, secret).csrf_token}
