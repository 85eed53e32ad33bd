"""No work is lost or done twice, whatever fails. A whole result is three plans."""

import signal
import time

import pytest

from baywise.store.queue.broker import QUEUE, Broker
from tests.servers import until
from tests.services.team import STALE_AFTER_S, Team

DONE_AT_ONCE = ("done", 1, 3)


@pytest.fixture(scope="module")
def shared(tmp_path_factory, postgres):
    team = Team(tmp_path_factory.mktemp("team"), postgres)
    yield team
    team.take_down()


@pytest.fixture
def team(shared):
    shared.bring_up()
    yield shared
    if not shared.postgres.running:
        shared.postgres.start()


@pytest.fixture
def busy(team):
    """A running job for each worker."""
    jobs = [team.submit() for _ in team.workers]
    assert {job.worker() for job in jobs} == set(team.workers)
    yield jobs
    for job in jobs:
        job.end()


def test_the_logs_of_the_api_and_the_worker_carry_the_id_of_the_job(team):
    job = team.submit(end="")
    assert job.outcome() == DONE_AT_ONCE
    assert job.messages(team.server) == [f"Job {job.id} is queued"]
    until(lambda: len(job.messages(job.worker())) == 2)
    assert job.messages(job.worker())[-1] == f"Job {job.id} has ended"


def test_a_message_delivered_again_while_the_job_runs_or_after_it(team):
    job, broker = team.submit(), Broker(team.redis.url)
    job.worker()
    for _ in ("while it runs", "after it"):
        broker.send([job.id, job.id])
        until(lambda: not team.redis.client.llen(QUEUE))
        job.end()
        assert job.outcome() == DONE_AT_ONCE
    assert team.submit(end="").outcome() == DONE_AT_ONCE
    assert len(job.runs) == 1


def test_a_stalled_worker_that_wakes_after_it_was_replaced_writes_nothing(team):
    job = team.submit()
    stalled = job.worker()
    stalled.popen.send_signal(signal.SIGSTOP)
    try:
        job.worker(run=2)
    finally:
        stalled.popen.send_signal(signal.SIGCONT)
    until(lambda: f"Job {job.id} was taken away" in job.messages(stalled))
    assert job.state()["status"] == "running"
    job.end()
    assert job.outcome() == ("done", 2, 3)


def test_a_queued_job_is_cancelled_and_a_running_one_keeps_its_best_so_far(team, busy):
    queued = team.submit()
    assert team.api.post(f"/jobs/{queued.id}/stop").json()["status"] == "cancelled"
    team.api.post(f"/jobs/{busy[0].id}/stop").raise_for_status()
    assert busy[0].outcome() == ("stopped", 1, 3)
    assert team.submit(end="").outcome() == DONE_AT_ONCE
    assert (queued.outcome(), queued.runs) == (("cancelled", 0, 0), [])


def test_redis_emptied_while_a_job_waits(team, busy):
    job = team.submit(end="")
    until(lambda: team.redis.client.llen(QUEUE))
    team.redis.client.flushall()
    busy[0].end()
    assert job.outcome() == DONE_AT_ONCE


def test_redis_down_at_submission_and_under_a_running_job(team):
    running = team.submit()
    running.worker()
    team.redis.kill()
    job = team.submit(end="")
    until(lambda: team.api.get("/ready").json() == {"status": "degraded", "broker": "down"})
    running.end()
    assert running.outcome() == DONE_AT_ONCE
    assert job.state()["status"] == "queued"
    team.redis.start()
    assert job.outcome() == DONE_AT_ONCE


def test_postgres_away_for_longer_than_a_worker_may_be_silent(team, busy):
    ending, going_on = busy
    team.postgres.stop()
    ending.end()
    until(lambda: f"Job {ending.id} waits for the database" in ending.messages(ending.worker()))
    assert [team.api.get(path).status_code for path in ("/health", "/ready")] == [200, 503]
    time.sleep(STALE_AFTER_S)
    team.postgres.start()
    assert ending.outcome() == DONE_AT_ONCE
    going_on.end()
    assert going_on.outcome() == DONE_AT_ONCE


def test_a_job_that_always_raises_fails_with_the_reason(team):
    job = team.submit(end="raise")
    assert job.outcome() == ("failed", 3, 0)
    cause = "The search crashed with ZeroDivisionError: the ship weighs nothing"
    assert job.state()["error"] == f"The job failed 3 times. {cause}"


def test_the_api_killed_mid_job(team):
    job = team.submit()
    worker = job.worker()
    team.server.kill()
    job.end()
    until(lambda: f"Job {job.id} has ended" in job.messages(worker))
    team.bring_up()
    assert job.outcome() == DONE_AT_ONCE


def test_a_worker_killed_mid_job(team):
    job = team.submit()
    killed = job.worker()
    killed.kill()
    assert job.worker(run=2) is not killed
    job.end()
    assert job.outcome() == ("done", 2, 3)


def test_a_job_that_kills_each_worker_fails_with_a_reason(team):
    job = team.submit(end="die")
    until(lambda: job.has_ended() or (len(job.runs) < 3 and team.replace_dead_workers()))
    assert (job.outcome(), len(job.runs)) == (("failed", 3, 0), 3)
    assert job.state()["error"].startswith("The job failed 3 times. Its worker stopped answering")
