from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import func, select, update

from baywise.model import Settings
from baywise.store.db.database import now
from baywise.store.db.tables import JobRow, PlanRow
from baywise.store.queue import attempts, jobs
from tests.stored import CALL, laid_out, queue_job, read_job


@pytest.fixture
def job_id(database, config):
    return queue_job(database, config)


@pytest.fixture
def do(database):
    def in_transaction(action, *arguments, **options):
        with database.writing() as session:
            return action(session, *arguments, **options)

    return in_transaction


def found():
    return laid_out([jobs.JobInput(call=CALL, settings=Settings())], None, None)


def fall_silent(session):
    session.execute(update(JobRow).values(heartbeat_at=now(session) - timedelta(hours=1)))


def test_one_of_many_workers_gets_the_job(do, job_id):
    with ThreadPoolExecutor(8) as pool:
        claims = list(pool.map(lambda _: do(attempts.claim, job_id), range(8)))
    assert [claim.number for claim in claims if claim] == [1]


def test_a_job_with_a_fresh_heartbeat_is_left_alone(do, job_id, config, database):
    attempt = do(attempts.claim, job_id)
    do(fall_silent)
    assert do(attempts.heartbeat, attempt, None) == "go_on"
    assert do(attempts.requeue_stale, config) == []
    assert read_job(database, job_id).status == "running"


def test_a_worker_that_was_replaced_writes_nothing(do, job_id, config, database):
    stalled = do(attempts.claim, job_id)
    do(fall_silent)
    assert do(attempts.requeue_stale, config) == [job_id]
    replacement = do(attempts.claim, job_id)
    assert do(attempts.heartbeat, stalled, None) == "lost"
    assert not do(attempts.finish, stalled, found())
    do(attempts.fail, stalled, "late", max_attempts=1)
    do(attempts.release, stalled)
    assert do(attempts.finish, replacement, found())
    assert not do(attempts.finish, replacement, found())
    assert read_job(database, job_id).status == "done"
    assert do(lambda session: session.scalar(select(func.count(PlanRow.id)))) == 3


def test_a_job_that_kills_every_worker_fails_in_the_end(do, job_id, config, database):
    for _ in range(config.max_attempts):
        assert do(attempts.claim, job_id)
        do(fall_silent)
        do(attempts.requeue_stale, config)
    job = read_job(database, job_id)
    assert job.status == "failed"
    assert job.error.startswith("The job failed 3 times. Its worker stopped answering")


def test_restarts_do_not_count_against_a_job(do, job_id, database):
    for _ in range(5):
        do(attempts.release, do(attempts.claim, job_id))
    job = read_job(database, job_id)
    assert (job.status, job.attempt, job.failures) == ("queued", 5, 0)


def test_a_stopped_job_is_not_queued_again(do, job_id, database):
    attempt = do(attempts.claim, job_id)
    do(jobs.stop, job_id)
    assert do(attempts.heartbeat, attempt, None) == "stop"
    do(attempts.release, attempt)
    assert read_job(database, job_id).status == "cancelled"
