"""How SQLite and Postgres are each connected to."""

from typing import Any, NamedTuple

from pydantic_core import from_json
from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, make_url

from baywise.errors import BaywiseError, InputError

BUSY_TIMEOUT_S = 60
NEEDS_TEAM_EXTRA = 'In the Baywise checkout, run: pip install ".[team]"'
# Without these, a connection to a machine that has vanished hangs for a quarter of an hour.
POSTGRES_TIMEOUTS = {"connect_timeout": "5", "keepalives_idle": "10", "tcp_user_timeout": "30000"}


class Engines(NamedTuple):
    reader: Engine
    writer: Engine


def open_engines(address: str | URL, stall_s: float) -> Engines:
    try:
        url = make_url(address)
    except (exc.ArgumentError, ValueError):
        url = URL.create("unknown")
    if url.get_backend_name() == "sqlite":
        return _sqlite(url)
    if url.get_backend_name() in ("postgres", "postgresql"):
        return _postgres(url, stall_s)
    cause = "it must look like postgresql://user:password@host:5432/baywise"
    raise InputError(cause, place="BAYWISE_DATABASE_URL")


def _sqlite(url: URL) -> Engines:
    # Connections cost nothing here, and a reader must not wait behind queued writers.
    engine = create_engine(
        url,
        connect_args={"timeout": BUSY_TIMEOUT_S},
        pool_size=10,
        max_overflow=-1,
        json_deserializer=from_json,
    )
    event.listen(engine, "connect", _set_up_sqlite)
    event.listen(engine, "begin", _begin_sqlite)
    return Engines(engine, engine.execution_options(writes=True))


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


def _postgres(url: URL, stall_s: float) -> Engines:
    url = url.set(drivername="postgresql+psycopg", query={**POSTGRES_TIMEOUTS, **url.query})
    try:
        writer = create_engine(url, pool_pre_ping=True)
    except ImportError:
        raise BaywiseError(f"Postgres needs psycopg. {NEEDS_TEAM_EXTRA}") from None

    @event.listens_for(writer, "connect")
    def limit_stalls(connection: Any, _record: object) -> None:
        connection.execute(f"SET idle_in_transaction_session_timeout = {round(1000 * stall_s)}")
        connection.commit()

    # Each statement has its own snapshot anyway, so BEGIN and ROLLBACK would only cost time.
    reader = create_engine(
        url,
        pool_pre_ping=True,
        pool_size=10,
        isolation_level="AUTOCOMMIT",
        json_deserializer=from_json,
    )
    return Engines(reader, writer)
