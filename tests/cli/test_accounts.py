import sys

import pytest
from sqlalchemy import select
from typer.testing import CliRunner

from baywise.cli import app
from baywise.errors import BaywiseError
from baywise.store.accounts import sign_ins, tokens
from baywise.store.db.tables import AuditRow
from tests.accounts import PASSWORD, add_users


@pytest.fixture
def run(config):
    def command(line, typed=None):
        arguments = [*line.split(), "--data-dir", str(config.data_dir)]
        result = CliRunner().invoke(app, arguments, input=typed, catch_exceptions=False)
        assert result.exit_code == 0, result.output
        return result.stdout

    return command


def test_users_are_added_changed_and_listed(run, database):
    assert "must now sign in" in run("user add Ann --role admin", f"{PASSWORD}\r\n")
    run("user add tos --no-password")
    run("user change tos --role viewer --disable")
    assert run("user list").split()[3:] == ["ann", "admin", "active", "tos", "viewer", "disabled"]
    assert sign_ins.check_password(database, "ann", PASSWORD, "here")
    with database.reading() as session:
        assert session.scalars(select(AuditRow.via)).all() == ["command line"] * 3


def test_a_token_is_printed_once_and_revoked(run, database):
    add_users(database)
    secret = run("token add pat --name Gate --days 30").strip()
    assert tokens.bearer_of(database, secret).role == "planner"
    assert "Gate" in (listed := run("token list")) and secret not in listed
    run("token revoke 1")
    assert tokens.bearer_of(database, secret) is None


def test_tokens_go_with_a_password_only_when_asked(run, database):
    add_users(database)
    secret = run("token add pat --name Gate").strip()
    run("user change pat --password", f"{PASSWORD}\n")
    assert tokens.bearer_of(database, secret)
    assert "Revoked 1 token" in run("user change pat --password --revoke-tokens", f"{PASSWORD}\n")
    assert tokens.bearer_of(database, secret) is None


@pytest.mark.skipif(sys.platform == "win32", reason="it has no file modes")
def test_an_existing_data_folder_is_made_private(run, config, database):
    add_users(database)
    paths = [config.data_dir, *config.data_dir.iterdir()]
    for path in paths:
        path.chmod(0o755)
    run("migrate")
    assert len(paths) == 4 and [path.stat().st_mode & 0o077 for path in paths] == [0] * 4


@pytest.mark.skipif(sys.platform == "win32", reason="it has no file modes")
def test_a_folder_for_everyone_stays_so_and_only_the_database_is_private(run, config):
    config.data_dir.chmod(0o1777)
    (database := config.data_dir / "baywise.sqlite").unlink()
    run("migrate")
    assert [path.stat().st_mode & 0o777 for path in (config.data_dir, database)] == [0o777, 0o600]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("user add new", "password: it needs 10"),
        ("user change ada --disable", "last admin"),
        ("token add nobody --name Gate", "no user nobody"),
        ("token add pat --name Gate --days 0", "days"),
        ("token revoke 7", "no token 7"),
    ],
)
def test_a_slip_is_explained(run, database, line, cause):
    add_users(database)
    with pytest.raises(BaywiseError, match=cause):
        run(line, "short\n")
