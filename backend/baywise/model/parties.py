"""Whom an EDIFACT message is from and for."""

from typing import Annotated, Self

from pydantic import AfterValidator, StringConstraints

from baywise.model.base import Value


def _printable(code: str) -> str:
    if not code.isprintable():
        raise ValueError("it should be one line of printable text")
    return code


PartyId = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=35),
    AfterValidator(_printable),
]
CarrierCode = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=17),
    AfterValidator(_printable),
]


class EdiParties(Value):
    sender: PartyId | None = None
    recipient: PartyId | None = None
    """The two ids of the interchange header."""
    carrier: CarrierCode | None = None
    """The code of the line that operates the ship."""

    def over(self, defaults: Self) -> Self:
        """With the defaults in place of those that are not given."""
        return defaults.replace(**self.model_dump(exclude_none=True))
