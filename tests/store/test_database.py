from datetime import UTC, datetime

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text

from baywise.errors import BaywiseError, InputError
from baywise.store import Config
from baywise.store.db import blobs, records
from baywise.store.db.database import now
from baywise.store.db.tables import Base, VesselRow
from baywise.store.planning import vessels
from tests.small_ship import small_ship
from tests.stored import CALL


def test_the_migrations_make_the_tables_of_the_models(database):
    database.migrate()
    with database.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


def test_a_database_from_a_later_version_is_refused(database):
    with database.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(BaywiseError, match="later version"):
        database.migrate()


def test_the_clock_is_in_utc(database):
    with database.reading() as session:
        assert abs((now(session) - datetime.now(UTC)).total_seconds()) < 600


def test_a_blob_comes_back_whole_unless_its_format_is_later():
    blob = blobs.pack(CALL)
    assert blobs.unpack(type(CALL), blob) == CALL
    with pytest.raises(BaywiseError, match="later version"):
        blobs.unpack(type(CALL), b"\x02" + blob[1:])


def test_the_id_of_a_deleted_row_is_not_used_again(database):
    with database.writing() as session:
        first = vessels.create(session, small_ship(), "ann").id
        vessels.delete(session, first, None)
    with database.writing() as session:
        assert vessels.create(session, small_ship(), "ann").id > first


def test_a_nul_from_a_file_is_kept_out_of_text_columns(database):
    with database.writing() as session:
        vessel_id = vessels.create(session, small_ship(name="A\0B"), "ann").id
    with database.reading() as session:
        row = records.find(session, VesselRow, vessel_id)
        assert (row.name, vessels.load(row).name) == ("A\ufffdB", "A\0B")


def test_a_bad_setting_names_its_variable(monkeypatch):
    monkeypatch.setenv("BAYWISE_MAX_JOB_S", "long")
    with pytest.raises(InputError, match="BAYWISE_MAX_JOB_S"):
        Config.load()
