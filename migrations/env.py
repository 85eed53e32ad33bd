"""`Database.migrate` hands its connection in. The `alembic` command uses the BAYWISE_ settings."""

from alembic import context
from sqlalchemy import Connection

from baywise.store import Config, Database
from baywise.store.db import (  # noqa: F401  They add their tables.
    kept_instruction_table,
    layout_table,
    message_table,
    port_colour_table,
)
from baywise.store.db.tables import Base


def run(connection: Connection) -> None:
    context.configure(connection=connection, target_metadata=Base.metadata, render_as_batch=True)
    with context.begin_transaction():
        context.run_migrations()


if given := context.config.attributes.get("connection"):
    run(given)
else:
    with Database(Config.load().url).engine.begin() as own:
        run(own)
