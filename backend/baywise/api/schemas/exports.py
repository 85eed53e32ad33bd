from typing import Literal

from pydantic import AwareDatetime

from baywise.api.schemas.common import Answer
from baywise.api.schemas.plans import ExportFormat
from baywise.model import EdiParties, Value
from baywise.store.db.message_table import MessageFormat


class FileKind(Value):
    format: ExportFormat
    baplie_version: Literal["2.2", "3.1"]
    parties: EdiParties
    as_original: bool
    record: bool


class SentMessage(Answer):
    """A BAPLIE or a MOVINS that was fetched."""

    format: MessageFormat
    recipient: str | None
    """Null for the call's usual one."""
    reference: str
    replaces: str | None
    """The reference of the message before. Null for an original."""
    plan_id: int
    job_id: int
    plan_number: int
    sent_at: AwareDatetime
    sent_by: str
