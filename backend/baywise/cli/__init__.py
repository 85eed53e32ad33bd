"""The `baywise` command, one module a command."""

import sys

import typer

from baywise import __version__
from baywise.cli.console.terminal import say
from baywise.cli.experiments import experiment
from baywise.cli.planning import export, inspect, look, prepare_yard, prestow, solve, vessel
from baywise.cli.service import serve, storage, token, user, worker
from baywise.cli.voyages import voyage
from baywise.errors import BaywiseError

EXIT_BAD_INPUT = 2

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
app.command()(serve.serve)
app.command(context_settings={"allow_extra_args": True})(solve.solve)
app.command()(inspect.inspect)
app.command()(look.look)
app.command()(export.export)
app.command()(prestow.prestow)
app.command()(prepare_yard.prepare_yard)
app.command()(experiment.experiment)
app.add_typer(vessel.app, name="vessel")
app.command()(worker.worker)
app.command()(storage.migrate)
app.command()(storage.prune)
app.add_typer(user.app, name="user")
app.add_typer(token.app, name="token")
app.add_typer(voyage.app, name="voyage")


@app.callback(invoke_without_command=True)
def root(version: bool = typer.Option(False, "--version", help="Print the version.")) -> None:
    """Stowage planning for container ships."""
    if version:
        typer.echo(__version__)
        raise typer.Exit


def main() -> None:
    try:
        app(prog_name="baywise")
    except BaywiseError as error:
        say(f"Error: {error}", err=True)
        sys.exit(EXIT_BAD_INPUT)
