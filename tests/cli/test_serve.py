import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import httpx
import pytest
from typer.testing import CliRunner

from baywise.cli import app
from baywise.errors import BaywiseError
from tests.stored import read_job

PATIENCE_S = 240
"""The first search on a machine compiles the optimiser."""


@contextmanager
def serving(folder, *flags):
    command = [sys.executable, "-m", "baywise", "serve", "--no-browser", "--port", "0", *flags]
    with subprocess.Popen([*command, "--data-dir", folder], stdout=subprocess.PIPE) as server:
        try:
            url = re.search(r"http://\S+", server.stdout.readline().decode())[0]
            with httpx.Client(base_url=f"{url}/api/v1", timeout=60, trust_env=False) as api:
                yield server, api
        finally:
            server.terminate()
            # The worker shares this pipe, so it is read to its end only when both are gone.
            server.communicate(timeout=60)


def wait_for(api, job_id, is_ready):
    deadline = time.monotonic() + PATIENCE_S
    while not is_ready(job := api.get(f"/jobs/{job_id}").json()):
        assert job["status"] != "failed" and time.monotonic() < deadline, job
        time.sleep(0.1)
    return job


def test_a_job_survives_the_kill_of_its_server_and_the_demo_is_seeded_once(config, database):
    with serving(config.data_dir, "--demo") as (server, api):
        wait_for(api, 1, lambda job: job["status"] == "running")
        server.kill()
    assert read_job(database, 1).status == "queued"
    with serving(config.data_dir, "--demo") as (_, api):
        wait_for(api, 1, lambda job: job["progress"] and job["progress"]["front"])
        api.post("/jobs/1/stop")
        job = wait_for(api, 1, lambda job: job["result"])
        assert (job["status"], job["attempt"]) == ("stopped", 2)
        assert api.get("/voyages").json()["total"] == 1


def refusal(*flags):
    error = CliRunner().invoke(app, ["serve", "--no-browser", *map(str, flags)]).exception
    assert isinstance(error, BaywiseError)
    return str(error)


def test_a_port_that_is_taken_is_explained(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        assert f"Port {port} is taken" in refusal("--port", port, "--data-dir", tmp_path)


def test_a_database_that_cannot_be_opened_is_explained_and_left_alone(tmp_path):
    file = tmp_path / "baywise.sqlite"
    file.write_bytes(b"not a database" * 100)
    assert "Cannot open the database" in refusal("--port", 0, "--data-dir", tmp_path)
    assert file.read_bytes() == b"not a database" * 100


def test_it_does_not_listen_beyond_loopback_until_there_is_an_admin(tmp_path):
    assert "user add" in refusal("--host", "0.0.0.0", "--port", 0, "--data-dir", tmp_path)


@pytest.mark.parametrize(
    ("name", "value"),
    [("DATABASE_URL", "mysql://x"), ("DATABASE_URL", "x"), ("BROKER_URL", "amqp://x")],
)
def test_a_url_of_the_wrong_kind_names_its_variable(tmp_path, monkeypatch, name, value):
    monkeypatch.setenv(f"BAYWISE_{name}", value)
    assert f"BAYWISE_{name}" in refusal("--port", 0, "--data-dir", tmp_path)
