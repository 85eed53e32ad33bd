"""How the team deployment answers under load, and whether many short jobs each run once.

    python benchmarks/service_load.py

It starts Postgres, Redis, `baywise serve` and two of `baywise worker` on loopback, with accounts
on. It needs the `test` extra, and takes under three minutes once the optimiser is compiled.
"""

import argparse
import asyncio
import math
import os
import random
import re
import secrets
import statistics
import sys
import tempfile
import time
from collections import Counter, defaultdict
from contextlib import ExitStack, closing, contextmanager
from itertools import cycle, islice
from pathlib import Path

import httpx
from sqlalchemy import func, insert, select, text

from baywise.generate import demo_call
from baywise.store import Database
from baywise.store.accounts import passwords, tokens, users
from baywise.store.db.tables import JobRow, LegRow, PlanRow

sys.path.insert(0, str(Path(__file__).parents[1]))
from tests.servers import Postgres, Process, Redis, free_port, until
from tests.services.team import READY, log_entries
from tests.stored import CALL

COMPILE_PATIENCE_S = 600
WARM_UP_S = 2
PAGE = 50
"""The length of a list on the web page."""


@contextmanager
def deployment(folder, servers):
    with ExitStack() as running:
        postgres, redis = running.enter_context(Postgres()), running.enter_context(Redis(folder))
        url, ports = postgres.create(), [free_port() for _ in range(servers)]
        database = running.enter_context(closing(Database(url)))
        database.migrate()
        with database.writing() as session:
            user = users.create(session, "ann", "admin", passwords.hashed(secrets.token_hex()))
            _, token = tokens.create(session, user, "benchmark", role="planner", days=1)
        variables = os.environ | {"BAYWISE_DATABASE_URL": url, "BAYWISE_BROKER_URL": redis.url}

        def start(name, *arguments):
            command = [sys.executable, "-m", "baywise", *arguments]
            return running.enter_context(Process(command, folder / name, env=variables))

        apis = [start(f"api-{n}", "serve", "--no-browser", "--port", str(n)) for n in ports]
        workers = [start(f"worker-{number}", "worker") for number in (1, 2)]
        for processes, sign in ((apis, "Baywise is at"), (workers, READY)):
            for process in processes:
                process.wait_for(lambda process=process, sign=sign: sign in process.output)
        client = {
            "headers": {"Authorization": f"Bearer {token}"},
            "timeout": 60,
            "trust_env": False,
        }
        clients = [httpx.Client(base_url=f"http://127.0.0.1:{n}/api/v1", **client) for n in ports]
        yield list(map(running.enter_context, clients)), database, workers


def add_call(api, call):
    body = {"call": call.model_dump(mode="json")}
    return api.post("/calls", json=body).raise_for_status().json()["id"]


def start_job(api, call_id, **settings):
    answer = api.post(f"/calls/{call_id}/jobs", json={"settings": settings})
    return answer.raise_for_status().json()["id"]


def short_jobs(api, database, workers, count):
    call_id, started = add_call(api, CALL), time.perf_counter()
    ids = [start_job(api, call_id, time_limit_s=0.1, seed=seed) for seed in range(count)]
    active = {"status": ["queued", "running"], "limit": 1}
    while api.get("/jobs", params=active).json()["total"]:
        time.sleep(0.5)
    took_s = time.perf_counter() - started
    starts = [
        [entry["job_id"] for entry in log_entries(worker) if " starts" in entry["message"]]
        for worker in workers
    ]
    runs = Counter(job_id for own in starts for job_id in own)
    with database.reading() as session:
        stored = select(PlanRow.job_id, func.count()).group_by(PlanRow.job_id)
        plans = dict(session.execute(stored).all())
        once = sum(
            job.status == "done"
            and job.attempt == runs[job.id] == 1
            and plans[job.id] == job.result["plan_count"]
            for job in session.scalars(select(JobRow).where(JobRow.id.in_(ids)))
        )
    shares = " and ".join(str(len(own)) for own in starts)
    print(f"{once} of {count} jobs ran exactly once, in {took_s:.0f} s. The workers ran {shares}.")
    return once == count


def fill_history(database, size):
    """Copies of the first job, spread over 100 authors."""
    with database.writing() as session:
        job = dict(session.execute(select(JobRow.__table__).limit(1)).mappings().one())
        leg = dict(session.execute(select(LegRow.__table__).limit(1)).mappings().one())
        ids = range(session.scalar(select(func.max(JobRow.id))) + 1, size + 1)
        session.execute(insert(JobRow), [job | {"id": n, "created_by": f"u{n % 100}"} for n in ids])
        session.execute(insert(LegRow), [leg | {"job_id": n} for n in ids])
        session.execute(select(func.setval("jobs_id_seq", size)))
        session.execute(text("ANALYZE"))


async def reader(api, requests, pause_s, end, times_ms):
    """One connection, in bare HTTP: a full client would take the cores that are being measured."""
    incoming, outgoing = await asyncio.open_connection(api.base_url.host, api.base_url.port)
    headers = "".join(f"{name}: {value}\r\n" for name, value in api.headers.items())
    await asyncio.sleep(random.uniform(0, pause_s))
    while (started := time.perf_counter()) < end:
        what, path = random.choice(requests)
        outgoing.write(f"GET /api/v1{path()} HTTP/1.1\r\nHost: localhost\r\n{headers}\r\n".encode())
        head = (await incoming.readuntil(b"\r\n\r\n")).lower()
        await incoming.readexactly(int(head.split(b"content-length:")[1].split()[0]))
        if not head.startswith(b"http/1.1 200"):
            raise RuntimeError(f"{what}: {head.decode()}")
        times_ms[what].append(1000 * (time.perf_counter() - started))
        await asyncio.sleep(random.uniform(0, 2 * pause_s))
    outgoing.close()


async def read_together(apis, requests, clients, pause_s, seconds):
    times_ms, end = defaultdict(list), time.perf_counter() + seconds
    spread = islice(cycle(apis), clients)
    await asyncio.gather(*(reader(api, requests, pause_s, end, times_ms) for api in spread))
    return times_ms


def server_cpu_s(api):
    metrics = api.get(api.base_url.join("/metrics")).raise_for_status().text
    found = re.search(r"^process_cpu_seconds_total (.+)", metrics, re.MULTILINE)
    return float(found[1]) if found else math.nan  # Only Linux reports it.


def reading(apis, options):
    api = apis[0]
    job_id = start_job(api, add_call(api, demo_call()), time_limit_s=3000)

    def progress():
        return api.get(f"/jobs/{job_id}").json()["progress"] or {}

    until(lambda: progress().get("front"), COMPILE_PATIENCE_S)
    last = options.history
    requests = [
        ("List, the newest", lambda: f"/jobs?limit={PAGE}"),
        ("List, any page", lambda: f"/jobs?limit={PAGE}&offset={random.randrange(0, last, PAGE)}"),
        ("Status, the running job", lambda: f"/jobs/{job_id}"),
        ("Status, any job", lambda: f"/jobs/{random.randint(1, last)}"),
    ]
    asyncio.run(read_together(apis, requests, options.clients, 0, WARM_UP_S))
    print(f"\n{options.clients} clients, {last:,} jobs in the history and a search running\n")
    print("| Mean pause | Request | A second | Median ms | 95th percentile ms | Worst ms |")
    print("|---|---|---|---|---|---|")
    costs = []
    for pause_s in options.pauses:
        cpu_s = sum(map(server_cpu_s, apis))
        found = asyncio.run(
            read_together(apis, requests, options.clients, pause_s, options.seconds)
        )
        every = [each for times in found.values() for each in times]
        costs.append(f"{1000 * (sum(map(server_cpu_s, apis)) - cpu_s) / len(every):.1f}")
        for what, times in [*sorted(found.items()), ("All", every)]:
            p95 = statistics.quantiles(times, n=20, method="inclusive")[-1]
            figures = (len(times) / options.seconds, statistics.median(times), p95, max(times))
            print(f"| {pause_s:g} s | {what} |", *(f"{figure:.0f} |" for figure in figures))
    print(f"\nThe server's CPU time for a request was {' and '.join(costs)} ms.")
    print(f"The search had tried {progress()['moves_tried']:,} moves by the end.")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--clients", type=int, default=50)
    parser.add_argument("--servers", type=int, default=1, help="which share the clients")
    parser.add_argument("--history", type=int, default=10_000)
    parser.add_argument("--jobs", type=int, default=100, help="how many short jobs")
    parser.add_argument("--seconds", type=float, default=20, help="for each pause")
    parser.add_argument(
        "--pauses",
        type=float,
        nargs="+",
        default=(0.5, 0),
        help="between a client's requests, in s",
    )
    options = parser.parse_args()
    with (
        tempfile.TemporaryDirectory() as folder,
        deployment(Path(folder), options.servers) as (apis, database, workers),
    ):
        each_once = short_jobs(apis[0], database, workers, options.jobs)
        fill_history(database, options.history)
        reading(apis, options)
    sys.exit(0 if each_once else 1)


if __name__ == "__main__":
    main()
