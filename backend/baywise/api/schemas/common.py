"""What the bodies of all resources share."""

from typing import Annotated, Any, Generic, Literal, Self, TypeVar

from pydantic import AwareDatetime, ConfigDict, Field, StringConstraints

from baywise.model import Value

MAX_ID = 2**31 - 1
Id = Annotated[int, Field(ge=1, le=MAX_ID, examples=[1])]
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200)]
Note = Annotated[str, StringConstraints(max_length=2000)]
Item = TypeVar("Item")


class Answer(Value):
    model_config = ConfigDict(from_attributes=True)

    @classmethod
    def of(cls, source: object, **given: Any) -> Self:
        """Each field that is not given is taken from the source's attribute of that name."""
        taken = {name: getattr(source, name) for name in cls.model_fields.keys() - given.keys()}
        return cls(**taken, **given)


class Page(Answer, Generic[Item]):
    items: list[Item]
    total: int
    """How many there are on all pages."""
    limit: int
    offset: int


class Editable(Answer):
    id: int
    revision: int
    """Send it back with an edit. If someone else has edited since, the answer is 409."""
    name: str
    updated_at: AwareDatetime
    updated_by: str


class Revised(Value):
    revision: Id
    """The revision that this edit was made on."""


class ServiceLimits(Answer):
    max_upload_bytes: int
    max_job_s: float
    max_queued_jobs: int


class Health(Answer):
    status: str = Field(examples=["ok"])
    version: str
    limits: ServiceLimits


class Readiness(Answer):
    status: Literal["ready", "degraded"]
    """While `degraded`, jobs are taken, and wait for the broker."""
    broker: Literal["up", "down", "none"]
