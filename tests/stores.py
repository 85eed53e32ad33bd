"""Fixtures for an empty, migrated database. The store and job tests get one of each kind."""

import os
import shutil
from contextlib import closing
from pathlib import Path

import pytest

from baywise.store import Config, Database

ON_BOTH = ("store/*", "worker/*", "api/test_jobs.py", "api/test_audit.py", "api/test_pruning.py")
"""With BAYWISE_TEST_POSTGRES=all, every test that has a database."""


def pytest_generate_tests(metafunc):
    path = metafunc.definition.path.relative_to(Path(__file__).parent)
    wanted = os.environ.get("BAYWISE_TEST_POSTGRES") == "all" or any(map(path.match, ON_BOTH))
    if wanted and "database_url" in metafunc.fixturenames:
        kinds = ["sqlite", pytest.param("postgres", marks=pytest.mark.services)]
        metafunc.parametrize("database_url", kinds, indirect=True)


@pytest.fixture(scope="session")
def migrated_dir(tmp_path_factory):
    folder = tmp_path_factory.mktemp("migrated")
    with closing(Database(Config(data_dir=folder, database_url=None).url)) as database:
        database.migrate()
    return folder


@pytest.fixture(scope="session")
def postgres():
    """With a database named `migrated`, to copy."""
    from tests.servers import Postgres

    with Postgres("-c", "fsync=off") as server:
        with closing(Database(server.create("migrated"))) as database:
            database.migrate()
        yield server


@pytest.fixture
def database_url(request):
    if getattr(request, "param", "sqlite") == "postgres":
        return request.getfixturevalue("postgres").create(template="migrated")
    return None


@pytest.fixture
def config(migrated_dir, database_url, tmp_path):
    return Config(
        data_dir=shutil.copytree(migrated_dir, tmp_path / "data"),
        database_url=database_url,
        broker_url=None,
        web_dir=tmp_path / "web",
        heartbeat_s=0.01,
    )


@pytest.fixture
def database(config):
    with closing(Database(config.url)) as database:
        yield database
