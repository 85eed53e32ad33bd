import json
import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest
from typer.testing import CliRunner

from baywise.cli import app
from baywise.errors import BaywiseError
from baywise.formats import read_file
from baywise.formats.export import export_plan
from baywise.generate import demo_call
from baywise.model import Limits
from baywise.rules import assess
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
        assert [len(voyage["calls"]) for voyage in api.get("/voyages").json()["items"]] == [1]


@pytest.mark.skipif(sys.platform == "win32" or not shutil.which("curl"), reason="needs sh and curl")
def test_the_walk_through_in_the_manual(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "api.md").read_text(encoding="utf-8")
    script = re.search(r"```sh\n(.*?)```", manual, re.DOTALL)[1]
    call = demo_call()
    arrival = export_plan(call, assess(call, Limits(), ()), "baplie", limits=Limits())
    (tmp_path / "arrival.edi").write_bytes(arrival.data)
    loads = f"container,size,weight kg,pod\nLATE,40,9000,{call.ports[1]}\n"
    (tmp_path / "loads.csv").write_text(loads, encoding="utf-8")
    with serving(tmp_path / "new" / "data") as (_, api):
        variables = os.environ | {
            "SERVER": f"http://{api.base_url.netloc.decode()}",
            "no_proxy": "*",
        }
        subprocess.run(
            ["sh", "-ec", script], cwd=tmp_path, env=variables, check=True, timeout=PATIENCE_S
        )
    plan = json.loads((tmp_path / "plan.json").read_bytes())["plans"][0]
    slot = next(move["slot"] for move in plan["moves"] if move["container"] == "LATE")
    assert (
        read_file("departure.edi", (tmp_path / "departure.edi").read_bytes()).slots["LATE"] == slot
    )
    assert b"MOVINS" in (tmp_path / "movins.edi").read_bytes()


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
