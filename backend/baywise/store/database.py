"""Connections, transactions and migrations."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, create_engine, event, func, make_url, select
from sqlalchemy.orm import Session

from baywise.errors import BaywiseError
from baywise.store.columns import UtcTime

BUSY_TIMEOUT_S = 60


class Database:
    """Nothing is opened until the first transaction."""

    def __init__(self, url: str | URL) -> None:
        url = make_url(url)
        if url.get_backend_name() == "sqlite":
            # Connections cost nothing here, and a reader must not wait behind queued writers.
            self.engine = create_engine(
                url, connect_args={"timeout": BUSY_TIMEOUT_S}, pool_size=10, max_overflow=-1
            )
            event.listen(self.engine, "connect", _set_up_sqlite)
            event.listen(self.engine, "begin", _begin_sqlite)
        else:
            self.engine = create_engine(url, pool_pre_ping=True)
        self._writer = self.engine.execution_options(writes=True)

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with Session(self.engine) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """Commits at the end of the block, or stores nothing if the block raises."""
        with Session(self._writer, expire_on_commit=False) as session, session.begin():
            yield session

    def migrate(self) -> None:
        """Create the tables, or bring those of an earlier version up to date."""
        from alembic import command, config, util  # Slow to import, and workers never need it.

        if self.engine.name == "sqlite" and self.engine.url.database:
            Path(self.engine.url.database).parent.mkdir(parents=True, exist_ok=True)
        alembic = config.Config()
        alembic.set_main_option("script_location", str(_migrations()).replace("%", "%%"))
        with self._migrating() as connection:
            alembic.attributes["connection"] = connection
            try:
                command.upgrade(alembic, "head")
            except util.CommandError as error:
                message = f"The database seems to be from a later version of Baywise: {error}"
                raise BaywiseError(message) from error

    @contextmanager
    def _migrating(self) -> Iterator[Connection]:
        with self._writer.connect() as connection:
            connection.detach()  # It is closed afterwards, so no request inherits its settings.
            if self.engine.name == "sqlite":
                # SQLite alters a table by dropping it for a copy, and that would cascade.
                connection.connection.cursor().execute("PRAGMA foreign_keys = OFF")
            with connection.begin():
                yield connection

    def close(self) -> None:
        self.engine.dispose()


def now(session: Session) -> datetime:
    """By the database's clock, the only one that all workers share."""
    if session.get_bind().dialect.name == "sqlite":
        clock = func.strftime("%Y-%m-%d %H:%M:%f", "now", type_=UtcTime)
    else:
        clock = func.clock_timestamp(type_=UtcTime)
    return session.execute(select(clock)).scalar_one()


def _migrations() -> Path:
    in_wheel = Path(__file__).parents[1] / "migrations"
    return in_wheel if in_wheel.is_dir() else Path(__file__).parents[3] / "migrations"


def _set_up_sqlite(connection: Any, _record: object) -> None:
    connection.isolation_level = None
    for pragma in ("journal_mode = WAL", "foreign_keys = ON"):
        connection.execute(f"PRAGMA {pragma}")
    # SQLite's own knows only ASCII, so a search for "ø" would miss "Ø".
    connection.create_function("lower", 1, lambda text: text and text.lower(), deterministic=True)


def _begin_sqlite(connection: Connection) -> None:
    # A read that turns into a write fails at once, whatever the busy timeout.
    writes = connection.get_execution_options().get("writes")
    connection.exec_driver_sql("BEGIN IMMEDIATE" if writes else "BEGIN")
