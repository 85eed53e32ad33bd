"""The `baywise` command, one module a command."""

import atexit
import gc
import sys
from collections.abc import Iterable
from importlib import import_module

import typer

from baywise import __version__
from baywise.errors import BaywiseError

EXIT_BAD_INPUT = 2

COMMANDS = {
    "serve": "service.serve:serve",
    "solve": "planning.solve:solve",
    "inspect": "planning.inspect:inspect",
    "look": "planning.look:look",
    "export": "planning.export:export",
    "prestow": "planning.prestow:prestow",
    "prepare-yard": "planning.prepare_yard:prepare_yard",
    "experiment": "experiments.experiment:experiment",
    "vessel": "planning.vessel:app",
    "worker": "service.worker:worker",
    "migrate": "service.storage:migrate",
    "prune": "service.storage:prune",
    "user": "service.user:app",
    "token": "service.token:app",
    "voyage": "voyages.voyage:app",
}
"""The module of each, and its function or its group of commands."""
TAKE_MORE_FILES = {"solve"}


def root(version: bool = typer.Option(False, "--version", help="Print the version.")) -> None:
    """Stowage planning for container ships."""
    if version:
        typer.echo(__version__)
        raise typer.Exit


def _app_with(names: Iterable[str]) -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback(invoke_without_command=True)(root)
    for name in names:
        module, _, member = COMMANDS[name].partition(":")
        command = getattr(import_module(f"{__name__}.{module}"), member)
        if isinstance(command, typer.Typer):
            app.add_typer(command, name=name)
        else:
            context = {"allow_extra_args": name in TAKE_MORE_FILES}
            app.command(name, context_settings=context)(command)
    return app


def __getattr__(name: str) -> typer.Typer:
    """`app` has every command. `main` imports only the one that is asked for."""
    if name != "app":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return _app_with(COMMANDS)


def main() -> None:
    # Imports and calls are many objects and few cycles. Scanning them, on the way and again at
    # exit, would take half a second.
    gc.set_threshold(50_000, 20, 20)
    atexit.register(gc.freeze)
    asked = [name for name in sys.argv[1:2] if name in COMMANDS]
    try:
        _app_with(asked or COMMANDS)(prog_name="baywise")
    except BaywiseError as error:
        from baywise.cli.console.terminal import say

        say(f"Error: {error}", err=True)
        sys.exit(EXIT_BAD_INPUT)
