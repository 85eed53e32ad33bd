"""`baywise serve`: the page, the API and a local worker."""

import contextlib
import errno
import socket
import threading
import webbrowser
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from baywise.errors import BaywiseError

if TYPE_CHECKING:
    from baywise.store import Config

SHUTDOWN_S = 5


def serve(
    demo: Annotated[
        bool, typer.Option("--demo", help="Add a generated feeder call, and plan it.")
    ] = False,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    data_dir: Annotated[
        Path | None,
        typer.Option(help="Where the database is kept.", show_default="your data folder"),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open the page in a browser.")] = True,
) -> None:
    """Serve the page and the REST API, and run their jobs."""
    # Imported here so that the other commands do not wait for the web and database libraries.
    import uvicorn

    from baywise.api import create_app
    from baywise.api.service import calm_garbage_collector
    from baywise.cli.local_worker import LocalWorker
    from baywise.store import Config

    config = Config.load(data_dir=data_dir)
    with _listen(host, port) as listener:
        _prepare_database(config, demo=demo)
        server = uvicorn.Server(
            uvicorn.Config(
                create_app(config), log_level="warning", timeout_graceful_shutdown=SHUTDOWN_S
            )
        )
        calm_garbage_collector()
        url = _url(host, listener.getsockname()[1])
        typer.echo(f"Baywise is at {url} (Ctrl+C stops it)")
        if not config.database_url:
            typer.echo(f"Its data is in {config.data_dir}")
        if browser:
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        with LocalWorker(config), contextlib.suppress(KeyboardInterrupt):
            server.run([listener])


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise BaywiseError(
                f"Port {port} is taken. If Baywise is running already, open {_url(host, port)}. "
                "Otherwise pick another port with --port"
            ) from None
        raise BaywiseError(f"Cannot listen on {host} port {port}: {error}") from None
    # Connections inherit it. Without it, each small answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _url(host: str, port: int) -> str:
    shown = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{shown}]:{port}" if ":" in shown else f"http://{shown}:{port}"


def _prepare_database(config: "Config", *, demo: bool) -> None:
    from sqlalchemy.exc import SQLAlchemyError

    from baywise.store import Database
    from baywise.store.demo import seed_demo

    try:
        with contextlib.closing(Database(config.url)) as database:
            database.migrate()
            if demo:
                seed_demo(database, config)
    except (OSError, SQLAlchemyError) as error:
        where = "BAYWISE_DATABASE_URL" if config.database_url else config.data_dir
        cause = getattr(error, "orig", error)
        raise BaywiseError(f"Cannot open the database in {where}: {cause}") from None
