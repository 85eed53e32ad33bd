"""How long the API takes to open a plan, to answer an edit and to list a long history.

    python benchmarks/plan_requests.py plans.json

The plans file comes from `baywise solve`. Requests go to the app in process, with gzip.
"""

import statistics
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from fastapi.testclient import TestClient
from sqlalchemy import insert, select

from baywise.api import create_app
from baywise.api.service import calm_garbage_collector
from baywise.formats import read_plans
from baywise.rules import departure_stow
from baywise.store import Config, Database
from baywise.store.db.tables import JobRow, LegRow
from baywise.store.planning import calls, plans
from baywise.store.queue import jobs
from baywise_worker.worker import Worker

REPEATS = 7
HISTORY = 10_000


def store(config, file):
    """One job for each repeat, so that every opening finds nothing cached."""
    call, settings = file.call, file.settings
    searches = {"call": lambda *_: [plans.new_row(file.plans[0], call, settings)]}
    with closing(Database(config.url)) as database:
        database.migrate()
        with database.writing() as session:
            row = calls.create(session, call, "benchmark", limits=settings.limits)
            for _ in range(REPEATS):
                job = jobs.new_row(row, call, settings, "benchmark")
                jobs.submit(session, config, job, [jobs.freeze(row, call, settings)])
        while Worker(database, config, searches).run_next():
            pass
        with database.writing() as session:
            first = dict(session.execute(select(JobRow.__table__).limit(1)).mappings().one())
            ids = range(REPEATS + 1, HISTORY + 1)
            session.execute(insert(JobRow), [first | {"id": job_id} for job_id in ids])
            leg = {"leg": 0, "call_id": row.id, "input_revision": 1, "blob": b""}
            session.execute(insert(LegRow), [leg | {"job_id": job_id} for job_id in ids])


def swaps(file):
    """As a planner makes them, each edit has one more than the last."""
    stow = departure_stow(file.call, file.plans[0].moves)
    forties = [box.id for box in file.call.to_load if box.id in stow and box.length_ft == 40]
    pairs = zip(forties[:REPEATS], reversed(forties), strict=False)
    return [{"kind": "swap", "container": one, "other": other} for one, other in pairs]


def report(what, request):
    wall_ms, cpu_ms = [], []
    for repeat in range(1, REPEATS + 1):
        wall_s, cpu_s = time.perf_counter(), time.process_time()
        sent = sum(answer.raise_for_status().num_bytes_downloaded for answer in request(repeat))
        wall_ms.append(1000 * (time.perf_counter() - wall_s))
        cpu_ms.append(1000 * (time.process_time() - cpu_s))
    print(
        f"| {what} | {statistics.median(wall_ms):.0f} | {max(wall_ms):.0f} "
        f"| {statistics.median(cpu_ms):.0f} | {sent / 1000:.0f} |"
    )


def main(path):
    file = read_plans(path.name, path.read_bytes())
    changes, preview = swaps(file), f"/plans/{REPEATS}/preview?stow=false"
    with tempfile.TemporaryDirectory() as folder:
        config = Config(data_dir=folder, database_url=None)
        store(config, file)
        print(f"{len(file.call.containers):,} boxes, {len(file.plans[0].moves):,} moves\n")
        del file
        with TestClient(create_app(config), base_url="http://localhost/api/v1") as api:
            api.get("/jobs/1")
            calm_garbage_collector()  # As `baywise serve` does.
            print("| Request | Median ms | Worst ms | Median CPU ms | kB |\n|---|---|---|---|---|")
            opening = ("/plans/{}/summary", "/jobs/{}/call", "/plans/{}/view")
            report("Open a plan, cold", lambda n: [api.get(url.format(n)) for url in opening])
            report("Swap two boxes", lambda n: [api.post(preview, json={"changes": changes[:n]})])
            for url in ("/jobs?limit=50", "/jobs?limit=50&offset=9000&search=bench", "/calls"):
                report(f"GET {url}, {HISTORY:,} jobs", lambda _, url=url: [api.get(url)])


if __name__ == "__main__":
    main(Path(sys.argv[1]))
