import time

import pytest
from sqlalchemy.exc import OperationalError

from baywise.errors import InputError
from baywise.store.queue import attempts, jobs
from baywise_worker import worker
from baywise_worker.worker import Worker
from tests.stored import laid_out, queue_job, read_job


@pytest.fixture
def job_id(database, config):
    return queue_job(database, config)


def until_stopped(first=lambda: None):
    def search(legs, report, stop):
        first()
        deadline = time.monotonic() + 30
        while not stop():
            assert time.monotonic() < deadline
            time.sleep(0.005)
        return laid_out(legs, report, stop)

    return {"call": search}


def raising(error):
    def search(*_):
        raise error

    return {"call": search}


def test_an_id_that_comes_twice_runs_once(database, config, job_id):
    runner = Worker(database, config, {"call": laid_out})
    runner.run(job_id)
    runner.run(job_id)
    job = read_job(database, job_id)
    assert (job.status, job.attempt, job.result["plan_count"]) == ("done", 1, 3)
    assert not runner.run_next()


def test_a_stop_keeps_the_plans_so_far(database, config, job_id):
    def stop():
        with database.writing() as session:
            jobs.stop(session, job_id)

    Worker(database, config, until_stopped(stop)).run_next()
    job = read_job(database, job_id)
    assert (job.status, job.result["plan_count"]) == ("stopped", 3)


def test_deleting_a_running_job_ends_its_search(database, config, job_id, caplog):
    def delete():
        with database.writing() as session:
            jobs.delete(session, job_id)

    with caplog.at_level("INFO"):
        Worker(database, config, until_stopped(delete)).run_next()
    assert caplog.messages[-1] == f"Job {job_id} was taken away"


def test_a_search_past_the_time_limit_is_stopped(database, config, job_id, monkeypatch):
    monkeypatch.setattr(worker, "OVERTIME_S", 0)
    Worker(database, config.model_copy(update={"max_job_s": 0.01}), until_stopped()).run_next()
    assert read_job(database, job_id).status == "stopped"


def test_bad_input_fails_at_once(database, config, job_id):
    Worker(database, config, raising(InputError("too few bays", place="cranes"))).run_next()
    job = read_job(database, job_id)
    assert (job.status, job.attempt, job.error) == ("failed", 1, "cranes: too few bays")


def test_a_crash_is_tried_again_and_then_explained(database, config, job_id):
    runner = Worker(database, config, raising(MemoryError("no room")))
    assert [runner.run_next() for _ in range(4)] == [True, True, True, False]
    error = read_job(database, job_id).error
    assert error == "The job failed 3 times. The search crashed with MemoryError: no room"


def test_older_jobs_go_first_and_later_ones_wait_for_their_message(database, config, job_id):
    ids = [job_id, queue_job(database, config), queue_job(database, config)]
    runner = Worker(database, config, {"call": laid_out})
    assert [runner.run_next(up_to=ids[1]) for _ in ids] == [True, True, False]
    assert [read_job(database, each).status for each in ids] == ["done", "done", "queued"]


def test_a_result_is_stored_once_though_its_first_commit_fails(
    database, config, job_id, monkeypatch
):
    finish, outages = attempts.finish, [OperationalError("COMMIT", None, OSError("gone"))]

    def flaky(*arguments, **options):
        kept = finish(*arguments, **options)
        if outages:
            raise outages.pop()
        return kept

    monkeypatch.setattr(attempts, "finish", flaky)
    monkeypatch.setattr(worker, "RETRY_S", 0)
    Worker(database, config, {"call": laid_out}).run_next()
    job = read_job(database, job_id)
    assert (job.status, job.attempt, job.result["plan_count"]) == ("done", 1, 3)
