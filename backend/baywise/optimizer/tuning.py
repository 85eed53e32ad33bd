"""The kinds of number that tuning is made of."""

from typing import Annotated, NamedTuple

from pydantic import Field

Share = Annotated[float, Field(ge=0, le=1)]
Positive = Annotated[float, Field(gt=0)]


class Spend(NamedTuple):
    """A run ends with whichever is spent first."""

    tries: Positive
    """For each box that it may move."""
    share: Share
    """Of the time limit."""
