"""The database, as the commands that use it open it."""

from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from baywise.cli.console.terminal import say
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

    try:
        with closing(Database(config.url)) as database:
            database.migrate()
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
