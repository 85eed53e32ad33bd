"""`baywise serve`: the page, the API and a local worker."""

import contextlib
import errno
import socket
import threading
import webbrowser
from typing import TYPE_CHECKING, Annotated

import typer

from baywise.cli.service.storage import DataDir, migrated
from baywise.errors import BaywiseError

if TYPE_CHECKING:
    from baywise.api.service import Service

SHUTDOWN_S = 5


def serve(
    demo: Annotated[
        bool, typer.Option("--demo", help="Add a generated feeder call, and plan it.")
    ] = False,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8000,
    data_dir: DataDir = None,
    browser: Annotated[bool, typer.Option(help="Open the page in a browser.")] = True,
) -> None:
    """Serve the page and the REST API. Unless there is a broker, run their jobs too."""
    # Imported here so that the other commands do not wait for the web and database libraries.
    import uvicorn

    from baywise.api import create_app
    from baywise.api.service import calm_garbage_collector
    from baywise.cli.service.worker_process import WorkerProcess
    from baywise.logs import start_logging
    from baywise.store import Config
    from baywise.store.planning.demo import seed_demo
    from baywise.store.queue.housekeeping import Housekeeper

    config = Config.load(data_dir=data_dir)
    start_logging(as_json=config.logs_json)
    app = create_app(config)
    with migrated(config) as database:
        _require_admin_beyond_loopback(app.state.service, host)
        listener = _listen(host, port)
        if demo:
            seed_demo(database, config)
    server = uvicorn.Server(
        uvicorn.Config(app, log_config=None, access_log=False, timeout_graceful_shutdown=SHUTDOWN_S)
    )
    calm_garbage_collector()
    url = _url(host, listener.getsockname()[1])
    typer.echo(f"Baywise is at {url} (Ctrl+C stops it)")
    if not config.database_url:
        typer.echo(f"Its data is in {config.data_dir}")
    if browser:
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    tends_jobs = app.state.service.sweeper if config.broker_url else WorkerProcess(config)
    housekeeper = Housekeeper(app.state.service.database, config)
    with listener, tends_jobs, housekeeper, contextlib.suppress(KeyboardInterrupt):
        server.run([listener])


def _require_admin_beyond_loopback(service: "Service", host: str) -> None:
    from baywise.api.access.cross_site import is_loopback

    if not service.has_accounts() and not is_loopback(host):
        raise BaywiseError(
            f"With no accounts, anyone who reaches {host or 'this computer'} could do anything. "
            "Make an admin first: baywise user add NAME --role admin"
        )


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
