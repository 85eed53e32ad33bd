from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import select, update
from typer.testing import CliRunner

from baywise import cli
from baywise.store.db.tables import JobRow, PlanRow
from baywise.store.queue import pruning
from baywise.store.queue.housekeeping import Housekeeper

EDIT = {"changes": [{"kind": "leave_ashore", "container": "NEAR"}]}


def age(database, days):
    then = datetime.now(UTC) - timedelta(days=days)
    with database.writing() as session:
        session.execute(
            update(JobRow).where(JobRow.finished_at.is_not(None)).values(finished_at=then)
        )
        session.execute(update(PlanRow).values(created_at=then))


def left(database):
    """The ids of the jobs, and of the plans."""
    with database.reading() as session:
        return [sorted(session.scalars(select(table.id))) for table in (JobRow, PlanRow)]


@pytest.fixture
def history(api, job, worker, database):
    """Plan 7 is chosen. It is an edit of 6, whose job went on from 2. Job 3 led nowhere."""
    api.ok("POST", "/calls/1/jobs", json={"from_plan": {"plan_id": 2}})
    worker.run_next()
    api.ok("POST", "/plans/6/edits", json=EDIT)
    api.ok("PUT", "/plans/7/choice", json={"accept_violations": True})
    api.ok("POST", "/calls/1/jobs", json={})
    worker.run_next()
    api.ok("POST", "/calls/1/jobs", json={})
    age(database, 100)


def test_chosen_plans_stay_with_those_that_they_came_from(api, database, history):
    assert pruning.prune(database, 101) == []
    foreseen = pruning.prune(database, 99, dry_run=True)
    assert left(database) == [[1, 2, 3, 4], list(range(1, 11))]
    assert pruning.prune(database, 99) == foreseen
    assert left(database) == [[1, 2, 4], [1, 2, 4, 6, 7]]
    assert pruning.prune(database, 99) == []
    assert api.get("/calls/1/export").headers["baywise-plan-id"] == "7"
    assert api.ok("GET", "/jobs/1")["result"]["plan_count"] == 2
    assert api.ok("GET", "/jobs/2/plans")["total"] == 3


def test_what_was_sent_or_lately_edited_stays(api, database, history):
    api.get("/plans/3/export?format=movins")
    api.ok("POST", "/plans/9/edits", json=EDIT)
    pruning.prune(database, 99)
    assert set(range(1, 12)) - set(left(database)[1]) == {5}


def test_a_server_prunes_only_with_the_setting(database, config, history):
    Housekeeper(database, config).tidy()
    assert 3 in left(database)[0]
    Housekeeper(database, config.model_copy(update={"keep_jobs_days": 30})).tidy()
    assert 3 not in left(database)[0]


def test_the_command_says_what_would_go_and_what_went(config, history, monkeypatch):
    def prune(*flags):
        command = ["prune", "--older-than", "30", "--data-dir", str(config.data_dir), *flags]
        return CliRunner().invoke(cli.app, command, catch_exceptions=False).stdout

    monkeypatch.setenv("BAYWISE_DATABASE_URL", config.database_url or "")
    assert "Would delete 1 job and 5 plans" in prune("--dry-run")
    assert "Deleted 1 job and 5 plans" in prune()
