"""The tables, their queries, and the job table's state changes."""

from baywise.store.config import Config
from baywise.store.db.database import Database
from baywise.store.errors import Conflict, NotFound, QueueFull, Throttled

__all__ = ["Config", "Conflict", "Database", "NotFound", "QueueFull", "Throttled"]
