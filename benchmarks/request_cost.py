"""The server's CPU time for each of the requests that `service_load.py` sends.

    python benchmarks/request_cost.py

The app is called in this process, on Postgres, so the figures hold on a busy machine too. They
leave out the database's own time and the parsing of HTTP.
"""

import asyncio
import random
import secrets
import sys
import time
from pathlib import Path

from baywise.api import create_app
from baywise.api.service import calm_garbage_collector
from baywise.store import Config
from baywise.store.accounts import passwords, tokens, users
from baywise_worker.worker import Worker

sys.path.insert(0, str(Path(__file__).parents[1]))
from benchmarks.service_load import PAGE, fill_history
from tests.servers import Postgres
from tests.stored import laid_out, queue_job

HISTORY, CLIENTS, ROUNDS = 10_000, 50, 12
REQUESTS = {
    "List, the newest": lambda: f"/jobs?limit={PAGE}",
    "List, any page": lambda: f"/jobs?limit={PAGE}&offset={random.randrange(0, HISTORY, PAGE)}",
    "Status, any job": lambda: f"/jobs/{random.randint(1, HISTORY)}",
}


async def get(app, token, url):
    path, _, query = url.partition("?")
    headers = {"host": "localhost", "authorization": f"Bearer {token}", "accept-encoding": "gzip"}
    scope = {
        "type": "http",
        "method": "GET",
        "path": f"/api/v1{path}",
        "query_string": query.encode(),
        "headers": [(name.encode(), value.encode()) for name, value in headers.items()],
    }

    async def send(message):
        if message.get("status", 200) != 200:
            raise RuntimeError(f"{url}: {message['status']}")

    await app(scope, asyncio.Event().wait, send)


async def cpu_ms(app, token, urls):
    async def client():
        for _ in range(ROUNDS):
            await get(app, token, random.choice(urls)())

    started = time.process_time()
    await asyncio.gather(*(client() for _ in range(CLIENTS)))
    return 1000 * (time.process_time() - started) / CLIENTS / ROUNDS


async def measure(app, token):
    await cpu_ms(app, token, list(REQUESTS.values()))
    print("| Request | CPU ms |\n|---|---|")
    for what, url in REQUESTS.items():
        print(f"| {what} | {await cpu_ms(app, token, [url]):.2f} |")
    print(f"| Mixed | {await cpu_ms(app, token, list(REQUESTS.values())):.2f} |")


def main():
    with Postgres() as postgres:
        config = Config(database_url=postgres.create(), broker_url=None)
        app = create_app(config)
        database = app.state.service.database
        database.migrate()
        with database.writing() as session:
            user = users.create(session, "ann", "admin", passwords.hashed(secrets.token_hex()))
            _, token = tokens.create(session, user, "benchmark", role="viewer", days=1)
        Worker(database, config, {"call": laid_out}).run(queue_job(database, config))
        fill_history(database, HISTORY)
        calm_garbage_collector()
        asyncio.run(measure(app, token))
        database.close()


if __name__ == "__main__":
    main()
