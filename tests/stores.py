"""Fixtures for an empty, migrated database."""

import shutil
from contextlib import closing

import pytest

from baywise.store import Config, Database


@pytest.fixture(scope="session")
def migrated_dir(tmp_path_factory):
    folder = tmp_path_factory.mktemp("migrated")
    with closing(Database(Config(data_dir=folder, database_url=None).url)) as database:
        database.migrate()
    return folder


@pytest.fixture
def config(migrated_dir, tmp_path):
    folder = shutil.copytree(migrated_dir, tmp_path / "data")
    return Config(data_dir=folder, database_url=None, web_dir=tmp_path / "web", heartbeat_s=0.01)


@pytest.fixture
def database(config):
    with closing(Database(config.url)) as database:
        yield database
