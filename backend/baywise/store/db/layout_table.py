"""How planners have had each layout of list read."""

from sqlalchemy import String
from sqlalchemy.orm import Mapped, mapped_column

from baywise.store.db.tables import NEVER_REUSE_IDS, Json, Record


class LayoutRow(Record):
    __tablename__ = "layouts"
    __table_args__ = NEVER_REUSE_IDS
    noun = "list layout"

    signature: Mapped[str] = mapped_column(String(64), unique=True)
    name: Mapped[str]
    """Of the file that it was last settled for."""
    options: Mapped[Json]
