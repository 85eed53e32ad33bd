"""An API server and two Celery workers, each a process, on real Postgres and Redis."""

import json
import os
import sys
from itertools import count
from pathlib import Path

import httpx

from tests.servers import Process, Redis, free_port, until
from tests.stored import CALL

STALE_AFTER_S = 2
READY = "The worker is ready"


def answers(api, path):
    try:
        return api.get(path).is_success
    except httpx.TransportError:
        return False


def log_entries(process):
    lines = process.output.splitlines(keepends=True)
    return [json.loads(line) for line in lines if line[0] == "{" and line[-1] == "\n"]


class Team:
    def __init__(self, folder, postgres):
        self.folder, self.postgres, self.redis = folder, postgres, Redis(folder)
        port = free_port()
        variables = os.environ | {
            "BAYWISE_DATABASE_URL": postgres.create(template="migrated"),
            "BAYWISE_BROKER_URL": self.redis.url,
            "BAYWISE_HEARTBEAT_S": "0.1",
            "BAYWISE_STALE_AFTER_S": str(STALE_AFTER_S),
            "STEERING_DIR": str(folder),
        }
        options = {"env": variables, "cwd": Path(__file__).parents[2]}
        serve = [sys.executable, "-m", "baywise", "serve", "--no-browser", "--port", str(port)]
        work = [sys.executable, "-m", "tests.services.stand_in"]
        self.server = Process(serve, folder / "api.log", **options)
        self.workers = [Process(work, folder / f"worker-{n}.log", **options) for n in (1, 2)]
        url = f"http://127.0.0.1:{port}/api/v1"
        self.api = httpx.Client(base_url=url, timeout=60, trust_env=False)
        self._seeds = count(1)

    def bring_up(self):
        """Start whatever is not running."""
        for process in (self.postgres, self.redis, self.server):
            if not process.running:
                process.start()
        self.replace_dead_workers()
        self.server.wait_for(lambda: answers(self.api, "/ready"))
        for worker in self.workers:
            worker.wait_for(lambda worker=worker: READY in worker.output)

    def replace_dead_workers(self):
        for worker in self.workers:
            if not worker.running:
                worker.log.unlink(missing_ok=True)
                worker.start()

    def take_down(self):
        self.api.close()
        for process in (*self.workers, self.server, self.redis):
            if process.running:
                process.kill()

    def submit(self, *, end=None):
        call = self.api.post("/calls", json={"call": CALL.model_dump(mode="json")}).json()
        job = Job(self, next(self._seeds))
        if end is not None:
            job.end(end)
        answer = self.api.post(f"/calls/{call['id']}/jobs", json={"settings": {"seed": job.seed}})
        assert answer.status_code == 202, answer.text
        job.id = answer.json()["id"]
        return job


class Job:
    def __init__(self, team, seed):
        self.team, self.seed, self.id = team, seed, None

    @property
    def runs(self):
        """The process id of each search that was begun."""
        path = self.team.folder / f"{self.seed}.runs"
        return list(map(int, path.read_text(encoding="utf-8").split())) if path.exists() else []

    def worker(self, run=1):
        """Waits until that search has begun."""
        pid = until(lambda: self.runs[run - 1 :])[0]
        return next(worker for worker in self.team.workers if worker.popen.pid == pid)

    def end(self, how=""):
        draft = self.team.folder / "draft"
        draft.write_text(how, encoding="utf-8")
        draft.replace(self.team.folder / f"{self.seed}.end")

    def state(self):
        return self.team.api.get(f"/jobs/{self.id}").json()

    def has_ended(self):
        return self.state().get("finished_at")

    def outcome(self):
        """Waits for the end. Gives the status, the attempts and how many plans are stored."""
        until(self.has_ended)
        state, plans = self.state(), self.team.api.get(f"/jobs/{self.id}/plans").json()
        return state["status"], state["attempt"], plans["total"]

    def messages(self, process):
        return [each["message"] for each in log_entries(process) if each.get("job_id") == self.id]
