"""The database, as the commands that use it open it."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from baywise.cli.console.terminal import say, say_table
from baywise.errors import BaywiseError

if TYPE_CHECKING:
    from sqlalchemy.orm import Session

    from baywise.store import Config, Database

DataDir = Annotated[
    Path | None,
    typer.Option(
        help="Where the database is kept, unless BAYWISE_DATABASE_URL is set.",
        show_default="your data folder",
    ),
]


@contextmanager
def migrated(config: "Config") -> Iterator["Database"]:
    # Imported here so that the other commands do not wait for the database libraries.
    from sqlalchemy.exc import SQLAlchemyError

    from baywise.store import Database
    from baywise.store.db import privacy

    try:
        with closing(Database(config.url)) as database:
            database.migrate()
            if not config.database_url:
                privacy.close_folder(config.data_dir.expanduser().resolve())
            yield database
    except (OSError, SQLAlchemyError) as error:
        where = "BAYWISE_DATABASE_URL" if config.database_url else config.data_dir
        cause = getattr(error, "orig", error)
        raise BaywiseError(f"Cannot open the database in {where}: {cause}") from None


@contextmanager
def transaction(data_dir: Path | None) -> Iterator["Session"]:
    """What it changes is put down to this computer's user in the audit record."""
    from baywise.store import Config
    from baywise.store.accounts import audit

    with (
        migrated(Config.load(data_dir=data_dir)) as database,
        audit.acting_as(audit.Actor(audit.computer_user(), "command line")),
        database.writing() as session,
    ):
        yield session


def migrate(data_dir: DataDir = None) -> None:
    """Create the database's tables, or bring those of an earlier version up to date."""
    with transaction(data_dir):
        say("The database is up to date")


def prune(
    days: Annotated[
        int | None,
        typer.Option(
            "--older-than",
            min=0,
            max=36_500,
            metavar="DAYS",
            help="Of jobs that ended this many days ago, or more.",
            show_default="BAYWISE_KEEP_JOBS_DAYS",
        ),
    ] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Only say what would go.")] = False,
    data_dir: DataDir = None,
) -> None:
    """Delete old jobs and plans, but none that was chosen or sent, or that those came from."""
    from baywise.store import Config
    from baywise.store.accounts import audit
    from baywise.store.queue import pruning

    config = Config.load(data_dir=data_dir)
    days = config.keep_jobs_days if days is None else days
    if days is None:
        raise typer.BadParameter("give --older-than DAYS, or set BAYWISE_KEEP_JOBS_DAYS")
    actor = audit.Actor(audit.computer_user(), "command line")
    with migrated(config) as database, audit.acting_as(actor):
        pruned = pruning.prune(database, days, dry_run=dry_run)
    if dry_run and pruned:
        rows = [
            (str(job.id), job.name, str(len(job.plan_ids)), "deleted" if job.whole else "kept")
            for job in pruned
        ]
        say_table(("Job", "Name", "Plans to delete", "The job is"), rows)
    say(f"{'Would delete' if dry_run else 'Deleted'} {pruning.summary(pruned)}")
