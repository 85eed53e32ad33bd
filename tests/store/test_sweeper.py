from datetime import timedelta
from types import SimpleNamespace

import pytest
from sqlalchemy import update

from baywise.store.db.database import now
from baywise.store.db.tables import JobRow
from baywise.store.queue import attempts, sweeper
from tests.stored import queue_job, read_job


@pytest.fixture
def sweep_at(database, config, monkeypatch):
    """Sweeps at the given seconds, and returns the status of a job whose worker is silent."""
    job_id, clock = queue_job(database, config), SimpleNamespace(monotonic=lambda: 0)
    with database.writing() as session:
        attempts.claim(session, job_id)
        session.execute(update(JobRow).values(heartbeat_at=now(session) - timedelta(hours=1)))
    monkeypatch.setattr(sweeper, "time", clock)
    tending = sweeper.Sweeper(database, config, None)

    def sweep(*seconds):
        for second in seconds:
            clock.monotonic = lambda second=second: second
            tending.sweep()
        return read_job(database, job_id).status

    return sweep


def test_a_job_is_taken_once_the_sweeper_has_listened_for_long_enough(sweep_at):
    assert sweep_at(5, 10) == "running"
    assert sweep_at(15) == "queued"


def test_time_out_of_touch_with_the_database_does_not_count(sweep_at):
    assert sweep_at(5, 10, 100, 105, 110) == "running"
    assert sweep_at(115) == "queued"
