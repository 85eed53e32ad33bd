"""The server under test, and what the use cases set up on it through the API."""

import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import httpx

from baywise.generate import Cargo, arrival_stow, feeder, sailing_tanks_t, yard_for
from baywise.model import Call

PORTS = ("NLRTM", "DEHAM", "PLGDN", "FIHEL")
# The first search on a machine compiles the optimiser.
SEARCH_PATIENCE_S = 300


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def small_call(name, *, loads=80):
    """A lightly loaded feeder with a yard, quick to plan."""
    vessel, cargo = feeder(), Cargo(1)
    aboard, stow = arrival_stow(vessel, PORTS, ("GBFXT",), cargo, fill=0.2, overstows=4)
    to_load = cargo.load_list(loads, PORTS[0], PORTS[1:])
    return Call(
        name=name,
        vessel=vessel,
        ports=PORTS,
        containers=(*aboard, *to_load),
        arrival=stow,
        tanks_t=sailing_tanks_t(vessel),
        yard=yard_for(to_load, cargo),
    )


class Server:
    def __init__(self, port):
        self.url = f"http://127.0.0.1:{port}"
        self.api = httpx.Client(base_url=f"{self.url}/api/v1", timeout=60, trust_env=False)

    def wait_until_up(self, process, log):
        deadline = time.monotonic() + 120
        while process.poll() is None and time.monotonic() < deadline:
            try:
                return self.get("/health")
            except httpx.TransportError:
                time.sleep(0.1)
        raise RuntimeError(f"baywise serve did not start:\n{log.read_text(encoding='utf-8')}")

    def get(self, path, **query):
        return self.api.get(path, params=query).raise_for_status().json()

    def post(self, path, body):
        response = self.api.post(path, json=body)
        assert response.is_success, response.text
        return response.json()

    def add_call(self, call, **fields):
        return self.post("/calls", {"call": call.model_dump(mode="json"), **fields})

    def plan(self, call, **settings):
        """Searches for one generation, and returns the finished job."""
        body = {"settings": {"generations": 1, **settings}}
        return self.finished(self.post(f"/calls/{call['id']}/jobs", body))

    def finished(self, job):
        deadline = time.monotonic() + SEARCH_PATIENCE_S
        while job["status"] in ("queued", "running") and time.monotonic() < deadline:
            time.sleep(0.1)
            job = self.get(f"/jobs/{job['id']}")
        assert job["status"] == "done", job
        return job


@contextmanager
def serving(folder):
    port = free_port()
    command = [sys.executable, "-m", "baywise", "serve", "--no-browser", "--port", str(port)]
    with (folder / "log.txt").open("wb") as log:
        process = subprocess.Popen([*command, "--data-dir", folder], stdout=log, stderr=log)
    server = Server(port)
    try:
        server.wait_until_up(process, folder / "log.txt")
        yield server
    finally:
        server.api.close()
        process.terminate()
        process.wait()
