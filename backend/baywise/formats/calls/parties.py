"""The sender, recipient and carrier that a call takes over from its arrival plan."""

from contextlib import suppress

from pydantic import ValidationError

from baywise.formats.document import Document
from baywise.model import EdiParties


def parties_of(arrival: Document | None, port: str) -> EdiParties:
    """A code that no message may carry counts as unknown. So does a recipient that is just this
    port, as the departure plan is then for the next."""
    if arrival is None:
        return EdiParties()
    parties = arrival.call.parties if arrival.call else EdiParties()
    for field in EdiParties.model_fields:
        code = getattr(arrival.header, field)
        if code and (field, code) != ("recipient", port):
            with suppress(ValidationError):
                parties = parties.replace(**{field: code})
    return parties
