"""The record of the EDIFACT messages that were fetched for a call."""

from datetime import datetime
from typing import Literal

from sqlalchemy import ForeignKey, String
from sqlalchemy.orm import Mapped, mapped_column

from baywise.store.db.tables import NEVER_REUSE_IDS, Record

MessageFormat = Literal["baplie", "movins"]


class MessageRow(Record):
    __tablename__ = "messages"
    __table_args__ = NEVER_REUSE_IDS
    noun = "message"

    call_id: Mapped[int] = mapped_column(ForeignKey("calls.id", ondelete="CASCADE"), index=True)
    plan_id: Mapped[int]
    """No foreign key: the recipient still has the message when its plan is deleted."""
    job_id: Mapped[int]
    plan_number: Mapped[int]
    format: Mapped[MessageFormat] = mapped_column(String(16))
    recipient: Mapped[str | None]
    """None for the call's usual one."""
    variant: Mapped[str]
    """The version, the sender and the carrier, which make another message of the same plan."""
    reference: Mapped[str]
    replaces: Mapped[str | None]
    sent_at: Mapped[datetime]
    sent_by: Mapped[str]

    @property
    def name(self) -> str:
        return f"{self.format.upper()} of job {self.job_id}, plan {self.plan_number}"
