"""The instructions that every call of a vessel, or of a voyage, starts with."""

from sqlalchemy import ForeignKey
from sqlalchemy.orm import Mapped, mapped_column

from baywise.store.db.tables import EditableRecord, Json


class KeptInstructionsRow(EditableRecord):
    """One of its three keys is set."""

    __tablename__ = "kept_instructions"
    noun = "kept instructions"

    imo: Mapped[str | None] = mapped_column(unique=True)
    """Each bay plan of a ship may bring another estimated profile, and they share this."""
    vessel_id: Mapped[int | None] = mapped_column(
        ForeignKey("vessels.id", ondelete="CASCADE"), unique=True
    )
    voyage_id: Mapped[int | None] = mapped_column(
        ForeignKey("voyages.id", ondelete="CASCADE"), unique=True
    )
    instructions: Mapped[list[Json]]
