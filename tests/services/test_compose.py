"""The deployment as the manual describes it, with no Docker engine."""

import json
import os
import re
import shutil
import subprocess
from contextlib import ExitStack, closing

import httpx
import pytest

from baywise.formats import read_file
from baywise.formats.export import export_plan
from baywise.generate import demo_call
from baywise.model import Limits
from baywise.rules import assess
from baywise.store import Database
from baywise.store.queue import jobs
from tests.servers import until
from tests.services.compose import ROOT, Compose, read_services
from tests.stored import read_job

PATIENCE_S = 300
"""The first search on a machine compiles the optimiser."""
PASSWORDS = {"POSTGRES_PASSWORD": "a", "REDIS_PASSWORD": "b"}


@pytest.mark.parametrize("missing", PASSWORDS)
def test_no_password_has_a_default(missing):
    with pytest.raises(KeyError, match=missing):
        read_services({name: "x" for name in PASSWORDS if name != missing})


def test_only_the_api_is_published_and_whatever_stays_up_has_a_health_check():
    services = read_services(PASSWORDS)
    published = {name: each["ports"] for name, each in services.items() if "ports" in each}
    assert published == {"api": ["127.0.0.1:8000:8000"]}
    assert [name for name, each in services.items() if "healthcheck" not in each] == ["migrate"]


def test_the_image_copies_what_exists_and_does_not_run_as_root():
    recipe = (ROOT / "Dockerfile").read_text(encoding="utf-8")
    let_in = re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(encoding="utf-8"), re.M)
    copied = " ".join(re.findall(r"^COPY (?!--from)(.+) \S+$", recipe, re.M)).split()
    assert sorted(copied) == sorted(let_in)
    assert [name for name in copied if not (ROOT / name).exists()] == []
    assert re.findall(r"^USER (.+)", recipe, re.M) == ["10001"]
    command = json.loads(re.search(r"^CMD (.+)", recipe, re.M)[1])
    assert command == read_services(PASSWORDS)["api"]["command"]


@pytest.fixture(scope="module")
def compose(tmp_path_factory, postgres):
    compose = Compose(tmp_path_factory.mktemp("compose"), postgres)
    postgres.create(compose.services["postgres"]["environment"]["POSTGRES_DB"])
    assert compose.healthy("postgres")
    assert not any(map(compose.healthy, ("redis", "api", "worker")))
    with ExitStack() as running:
        running.enter_context(compose.process("redis")).wait_for(lambda: compose.healthy("redis"))
        compose.run("migrate").check_returncode()
        compose.worker = running.enter_context(compose.process("worker"))
        admin = ("baywise", "user", "add", "ann", "--role", "admin")
        compose.run("api", *admin, stdin=os.urandom(16).hex()).check_returncode()
        api = running.enter_context(compose.process("api"))
        token = ("baywise", "token", "add", "ann", "--name", "Terminal", "--role", "planner")
        compose.token = compose.run("api", *token).stdout.strip()
        api.wait_for(lambda: "Baywise is at" in api.output and compose.healthy("api"))
        compose.worker.wait_for(lambda: compose.healthy("worker"))
        yield compose


@pytest.fixture(scope="module")
def walked_through(compose):
    if not shutil.which("curl"):
        pytest.skip("curl is not installed")
    folder, call = compose.folder, demo_call()
    arrival = export_plan(call, assess(call, Limits(), ()), "baplie", limits=Limits())
    (folder / "arrival.edi").write_bytes(arrival.data)
    loads = f"container,size,weight kg,pod\nLATE,40,9000,{call.ports[1]}\n"
    (folder / "loads.csv").write_text(loads, encoding="utf-8")
    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    script = re.search(r"```sh\n(.*?)```", manual, re.DOTALL)[1]
    server = f"http://127.0.0.1:{compose.port}"
    variables = os.environ | {"SERVER": server, "TOKEN": compose.token, "no_proxy": "*"}
    subprocess.run(["sh", "-ec", script], cwd=folder, env=variables, check=True, timeout=PATIENCE_S)
    return folder


def test_the_curl_walk_through_in_the_manual(walked_through):
    plan = json.loads((walked_through / "plan.json").read_bytes())["plans"][0]
    slot = next(move["slot"] for move in plan["moves"] if move["container"] == "LATE")
    departure = read_file("departure.edi", (walked_through / "departure.edi").read_bytes())
    assert departure.slots["LATE"] == slot
    assert b"MOVINS" in (walked_through / "movins.edi").read_bytes()


def test_a_backup_is_restored_whole(compose, postgres, walked_through):
    url = postgres.create()
    dump = ("pg_dump", "-Fc", "-f", "baywise.dump", postgres.url("baywise"))
    for command in (dump, ("pg_restore", "--single-transaction", "-d", url, "baywise.dump")):
        compose.run("postgres", *command).check_returncode()
    with closing(Database(url)) as restored:
        restored.migrate()
        assert read_job(restored, 1).status == "done"
        with restored.reading() as session:
            assert "LATE" in jobs.load_input(session, 1).call.by_id


def test_a_worker_that_is_shut_down_hands_its_job_back(compose, walked_through):
    url, headers = (
        f"http://127.0.0.1:{compose.port}/api/v1",
        {"Authorization": f"Bearer {compose.token}"},
    )
    with httpx.Client(base_url=url, headers=headers, timeout=60, trust_env=False) as api:
        job_id = api.post("/calls/1/jobs", json={"settings": {"time_limit_s": 600}}).json()["id"]
        until(lambda: api.get(f"/jobs/{job_id}").json()["status"] == "running")
        compose.worker.stop()
        assert compose.worker.popen.returncode == 0
        assert api.get(f"/jobs/{job_id}").json()["status"] == "queued"
