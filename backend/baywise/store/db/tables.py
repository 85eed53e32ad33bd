"""The tables. Large values are deferred blobs, so that no list reads them."""

from datetime import datetime
from typing import Any, ClassVar, Literal

from sqlalchemy import (
    JSON,
    Double,
    ForeignKey,
    Index,
    LargeBinary,
    MetaData,
    String,
    UniqueConstraint,
)
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column, relationship

from baywise.store.db.columns import Label, UtcTime

JobKind = Literal["call", "voyage"]
JobStatus = Literal["queued", "running", "done", "stopped", "cancelled", "failed"]
ACTIVE: tuple[JobStatus, ...] = ("queued", "running")
Role = Literal["viewer", "planner", "admin"]
Json = dict[str, Any]

# Links and caches hold ids, and without this SQLite would give a deleted row's id to the next.
NEVER_REUSE_IDS = {"sqlite_autoincrement": True}


class Base(DeclarativeBase):
    metadata = MetaData(
        naming_convention={
            "ix": "ix_%(table_name)s_%(column_0_N_name)s",
            "uq": "uq_%(table_name)s_%(column_0_N_name)s",
            "fk": "fk_%(table_name)s_%(column_0_N_name)s",
            "pk": "pk_%(table_name)s",
        }
    )
    type_annotation_map: ClassVar[dict[Any, Any]] = {
        str: Label,
        float: Double,
        datetime: UtcTime,
        bytes: LargeBinary,
        Json: JSON(none_as_null=True),
        list[str]: JSON,
        list[Json]: JSON,
    }


class Record(Base):
    __abstract__ = True
    noun: ClassVar[str]

    id: Mapped[int] = mapped_column(primary_key=True, sort_order=-1)


class EditableRecord(Record):
    __abstract__ = True
    __table_args__: Any = NEVER_REUSE_IDS

    revision: Mapped[int] = mapped_column(default=1)
    name: Mapped[str]
    updated_at: Mapped[datetime]
    updated_by: Mapped[str]


class VesselRow(EditableRecord):
    __tablename__ = "vessels"
    noun = "vessel"

    imo: Mapped[str | None]
    teu: Mapped[int]
    estimated: Mapped[list[str]]
    digest: Mapped[str] = mapped_column(index=True)
    """Finds a profile that is sent again with each call."""
    blob: Mapped[bytes] = mapped_column(deferred=True)


class YardRow(EditableRecord):
    __tablename__ = "yards"
    noun = "yard"

    bay_count: Mapped[int]
    container_count: Mapped[int]
    blob: Mapped[bytes] = mapped_column(deferred=True)


class VoyageRow(EditableRecord):
    __tablename__ = "voyages"
    noun = "voyage"

    vessel_id: Mapped[int | None] = mapped_column(ForeignKey("vessels.id"), index=True)
    route: Mapped[Json]

    vessel: Mapped[VesselRow | None] = relationship()


class CallRow(EditableRecord):
    __tablename__ = "calls"
    __table_args__ = (UniqueConstraint("voyage_id", "position"), NEVER_REUSE_IDS)
    noun = "call"

    input_revision: Mapped[int] = mapped_column(default=1)
    """Rises when the cargo, ports, tanks, vessel or yard change, which outdates earlier plans."""
    vessel_id: Mapped[int] = mapped_column(ForeignKey("vessels.id"), index=True)
    yard_id: Mapped[int | None] = mapped_column(ForeignKey("yards.id"), index=True)
    voyage_id: Mapped[int | None] = mapped_column(ForeignKey("voyages.id"))
    position: Mapped[int | None]
    arrival_plan_id: Mapped[int | None]
    """The plan of the call before whose departure is this call's arrival. It may be deleted."""
    ports: Mapped[list[str]]
    on_board: Mapped[int]
    to_discharge: Mapped[int]
    to_load: Mapped[int]
    tanks_t: Mapped[Json]
    limits: Mapped[Json] = mapped_column(deferred=True)
    warnings: Mapped[list[Json]] = mapped_column(deferred=True)
    blob: Mapped[bytes] = mapped_column(deferred=True)
    reference: Mapped[str | None] = mapped_column(index=True, unique=True)
    """What the terminal's own system knows it by."""
    sources: Mapped[Json | None] = mapped_column(deferred=True)
    """For each load list, the boxes that came from it."""
    locks: Mapped[bytes | None] = mapped_column(deferred=True)
    """What is locked, and the work that is done."""

    vessel: Mapped[VesselRow] = relationship()
    yard: Mapped[YardRow | None] = relationship()


class CallChangeRow(Base):
    """One change to a call, with what it takes to undo it."""

    __tablename__ = "call_changes"

    call_id: Mapped[int] = mapped_column(
        ForeignKey("calls.id", ondelete="CASCADE"), primary_key=True
    )
    number: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    changed_at: Mapped[datetime]
    changed_by: Mapped[str]
    title: Mapped[str]
    counts: Mapped[Json]
    input_revision_before: Mapped[int]
    input_revision_after: Mapped[int]
    undoes: Mapped[int | None]
    undone_by: Mapped[int | None]
    """Both are the numbers of other changes to the call."""
    blob: Mapped[bytes] = mapped_column(deferred=True)


class JobRow(Record):
    __tablename__ = "jobs"
    __table_args__ = (
        UniqueConstraint("created_by", "idempotency_key"),
        Index(None, "status", "id"),
        Index(None, "call_id", "id"),
        NEVER_REUSE_IDS,
    )
    noun = "job"

    kind: Mapped[JobKind] = mapped_column(String(16))
    status: Mapped[JobStatus] = mapped_column(String(16))
    name: Mapped[str]
    vessel_name: Mapped[str]
    estimated: Mapped[list[str]]
    required_gm_m: Mapped[float]
    call_id: Mapped[int | None] = mapped_column(ForeignKey("calls.id", ondelete="SET NULL"))
    voyage_id: Mapped[int | None] = mapped_column(
        ForeignKey("voyages.id", ondelete="SET NULL"), index=True
    )
    from_plan_id: Mapped[int | None]
    """No foreign key: the history keeps the number when that plan is deleted."""
    settings: Mapped[Json]
    created_by: Mapped[str]
    created_at: Mapped[datetime]
    started_at: Mapped[datetime | None]
    finished_at: Mapped[datetime | None]
    heartbeat_at: Mapped[datetime | None]
    baywise_version: Mapped[str]
    attempt: Mapped[int] = mapped_column(default=0)
    """Rises with each claim. A worker may write only while this is the number that it drew."""
    failures: Mapped[int] = mapped_column(default=0)
    stop_requested: Mapped[bool] = mapped_column(default=False)
    error: Mapped[str | None]
    result: Mapped[Json | None]
    idempotency_key: Mapped[str | None]
    request_digest: Mapped[str | None]
    progress: Mapped[bytes | None] = mapped_column(deferred=True)
    look_ahead: Mapped[Json | None]
    """Which later calls the search of one call counts."""


class LegRow(Base):
    """A job's frozen input for one call. A job of the kind `call` has one, numbered 0."""

    __tablename__ = "legs"
    __table_args__ = (Index(None, "call_id", "job_id"),)

    job_id: Mapped[int] = mapped_column(ForeignKey("jobs.id", ondelete="CASCADE"), primary_key=True)
    leg: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    call_id: Mapped[int | None] = mapped_column(ForeignKey("calls.id", ondelete="SET NULL"))
    input_revision: Mapped[int]
    arrival_plan_id: Mapped[int | None]
    blob: Mapped[bytes] = mapped_column(deferred=True)
    call_limits: Mapped[Json | None] = mapped_column(deferred=True)
    """The call's own limits when the job was made."""
    later_calls: Mapped[bytes | None] = mapped_column(deferred=True)
    """The loads of the calls that the job looks ahead to."""


class PlanRow(Record):
    __tablename__ = "plans"
    __table_args__ = (UniqueConstraint("job_id", "leg", "number"), NEVER_REUSE_IDS)
    noun = "plan"

    job_id: Mapped[int] = mapped_column(ForeignKey("jobs.id", ondelete="CASCADE"))
    leg: Mapped[int]
    number: Mapped[int]
    parent_id: Mapped[int | None] = mapped_column(
        ForeignKey("plans.id", ondelete="SET NULL"), index=True
    )
    author: Mapped[str | None]
    note: Mapped[str] = mapped_column(default="")
    created_at: Mapped[datetime]
    figures: Mapped[Json]
    blob: Mapped[bytes] = mapped_column(deferred=True)
    checked_under: Mapped[str | None]
    """Names the rules and limits that it was last checked against."""
    failed_check: Mapped[Json | None]
    """The violations that this check added, which outdate it."""


class ChoiceRow(Record):
    __tablename__ = "choices"
    __table_args__ = NEVER_REUSE_IDS
    noun = "choice"

    call_id: Mapped[int | None] = mapped_column(
        ForeignKey("calls.id", ondelete="SET NULL"), index=True
    )
    job_id: Mapped[int] = mapped_column(ForeignKey("jobs.id", ondelete="CASCADE"), index=True)
    plan_id: Mapped[int] = mapped_column(ForeignKey("plans.id", ondelete="CASCADE"), index=True)
    input_revision: Mapped[int]
    """The call's, when the plan's job was made."""
    chosen_by: Mapped[str]
    chosen_at: Mapped[datetime]
    note: Mapped[str]
    accepted_violations: Mapped[bool]
    withdrawn_at: Mapped[datetime | None]


class MarkRow(Base):
    """Something that is done once in a database's life, such as seeding the demo."""

    __tablename__ = "marks"

    name: Mapped[str] = mapped_column(primary_key=True)


class UserRow(Record):
    """Never deleted, so that a name in the history always means the same person."""

    __tablename__ = "users"
    __table_args__ = NEVER_REUSE_IDS
    noun = "user"

    name: Mapped[str] = mapped_column(unique=True)
    role: Mapped[Role] = mapped_column(String(16))
    password_hash: Mapped[str | None]
    """None for a system, which has only tokens."""
    disabled: Mapped[bool]
    created_at: Mapped[datetime]


class SignInRow(Base):
    """A browser's session. Its cookie is stored only as a digest."""

    __tablename__ = "sign_ins"

    digest: Mapped[str] = mapped_column(primary_key=True)
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    expires_at: Mapped[datetime]


class GuessRow(Base):
    """A try at a password that has not proved right."""

    __tablename__ = "guesses"

    id: Mapped[int] = mapped_column(primary_key=True)
    name_digest: Mapped[str]
    """Not the name itself, as people type their password there by mistake."""
    address: Mapped[str]
    at: Mapped[datetime]


class TokenRow(Record):
    __tablename__ = "tokens"
    __table_args__ = NEVER_REUSE_IDS
    noun = "token"

    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    name: Mapped[str]
    role: Mapped[Role] = mapped_column(String(16))
    digest: Mapped[str] = mapped_column(unique=True)
    created_at: Mapped[datetime]
    expires_at: Mapped[datetime | None]
    last_used_at: Mapped[datetime | None]
    revoked_at: Mapped[datetime | None]

    user: Mapped[UserRow] = relationship(lazy="selectin")


class AuditRow(Record):
    """It has no foreign keys, so it outlives what it tells of."""

    __tablename__ = "audit"
    __table_args__ = (Index(None, "resource", "resource_id"), NEVER_REUSE_IDS)
    noun = "audit entry"

    at: Mapped[datetime]
    actor: Mapped[str]
    via: Mapped[str]
    action: Mapped[str]
    resource: Mapped[str]
    resource_id: Mapped[int]
    name: Mapped[str]
    detail: Mapped[str]
