"""Connections, transactions and migrations."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from sqlalchemy import URL, Connection, event, exc, func, select
from sqlalchemy.orm import Session

from baywise.errors import BaywiseError
from baywise.store.db import privacy
from baywise.store.db.columns import UtcTime
from baywise.store.db.disk import DiskWatch
from baywise.store.db.engines import open_engines

_WROTE = "wrote"


class Database:
    """Nothing is opened until the first transaction."""

    def __init__(self, url: str | URL, *, stall_s: float = 120) -> None:
        """Postgres takes the locks from a process that stalls in a transaction for `stall_s`."""
        self._reader, self.engine = open_engines(url, stall_s)
        on_sqlite, name = self.engine.name == "sqlite", self.engine.url.database
        self._file = Path(name) if on_sqlite and name and name != ":memory:" else None
        self.disk = DiskWatch(self._file.parent if self._file else None)
        event.listen(
            self._reader if on_sqlite else self.engine, "handle_error", self.disk.note_error
        )

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with Session(self._reader) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """Commits at the end of the block, or stores nothing if the block raises."""
        with Session(self.engine, expire_on_commit=False) as session, session.begin():
            yield session
        if session.info.get(_WROTE):
            self.disk.note_write()

    def migrate(self) -> None:
        """Create the tables, or bring those of an earlier version up to date."""
        from alembic import command, config, util  # Slow to import, and workers never need it.

        if self._file:
            privacy.create_private(self._file)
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
        with self.engine.connect() as connection:
            connection.detach()  # It is closed afterwards, so no request inherits its settings.
            if self.engine.name == "sqlite":
                # SQLite alters a table by dropping it for a copy, and that would cascade.
                connection.connection.cursor().execute("PRAGMA foreign_keys = OFF")
            with connection.begin():
                take_turn(connection, "migrations")
                yield connection

    def close(self) -> None:
        self._reader.dispose()
        self.engine.dispose()


@event.listens_for(Session, "after_flush")
def _note_flush(session: Session, _context: object) -> None:
    session.info[_WROTE] = True


def now(session: Session) -> datetime:
    """By the database's clock, the only one that all workers share."""
    if session.get_bind().dialect.name == "sqlite":
        clock = func.strftime("%Y-%m-%d %H:%M:%f", "now", type_=UtcTime)
    else:
        clock = func.clock_timestamp(type_=UtcTime)
    return session.execute(select(clock)).scalar_one()


def take_turn(connection: Connection, name: str) -> None:
    """Wait for other transactions that took this turn. SQLite has one writer at a time anyway."""
    if connection.dialect.name == "postgresql":
        key = zlib.crc32(f"baywise {name}".encode())
        connection.execute(select(func.pg_advisory_xact_lock(key)))


def is_outage(error: BaseException) -> bool:
    """Whether the same transaction may succeed later."""
    dropped = isinstance(error, exc.DBAPIError) and error.connection_invalidated
    return dropped or isinstance(error, exc.OperationalError | exc.TimeoutError)


def _migrations() -> Path:
    in_wheel = Path(__file__).parents[2] / "migrations"
    return in_wheel if in_wheel.is_dir() else Path(__file__).parents[4] / "migrations"
