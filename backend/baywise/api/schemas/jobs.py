from typing import Any

from pydantic import AwareDatetime, ConfigDict, Field

from baywise.api.schemas.common import Answer, Id
from baywise.model import Objectives, Progress, Settings, Value
from baywise.model.container import ContainerId
from baywise.model.vessel import Estimate
from baywise.store.db.tables import JobKind, JobStatus
from baywise.store.queue.later_calls import LookAhead


class FromPlan(Value):
    """Go on from a stored plan, with the call as it is now."""

    plan_id: Id
    locked_containers: tuple[ContainerId, ...] = ()
    locked_bays: tuple[int, ...] = ()
    """Both hold for this search, beside the call's own locks."""
    only: tuple[ContainerId, ...] = Field(default_factory=tuple)
    """Plan just these boxes again. All others keep their slots."""
    fewest_changes: bool = False
    """Change as few slots as possible, as after late additions or cancellations."""


class NewJob(Value):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"settings": {"time_limit_s": 30, "seed": 1}}]}
    )

    settings: Settings = Settings()
    """Without `limits`, the call's own apply. With it, none of them does."""
    change_limits: dict[str, Any] = Field(default_factory=dict)
    """Changes just these of the call's limits, for this job. Null resets one."""
    from_plan: FromPlan | None = None


class Rerun(Value):
    seed: int | None = Field(default=None, ge=0, lt=2**63)
    """By default the same seed."""


class JobResult(Answer):
    """How many plans the search found, and the figures of the recommended one."""

    plan_count: int
    recommended_plan_id: int
    objectives: Objectives
    seaworthy: bool
    left_behind_count: int


class JobSummary(Answer):
    id: int
    kind: JobKind
    status: JobStatus
    """`stopped` has the best plans so far. `cancelled` was stopped before it had any."""
    name: str
    """The call's name when the job was made."""
    vessel_name: str
    estimated: tuple[Estimate, ...]
    """The parts of the vessel that were estimates."""
    required_gm_m: float
    call_id: int | None
    """Null once the call is deleted."""
    voyage_id: int | None
    settings: Settings
    """Without `start`, which is large. The plans file has it."""
    from_plan_id: int | None
    look_ahead: LookAhead | None
    """For the job of one call, whose voyage had later cargo."""
    created_by: str
    created_at: AwareDatetime
    started_at: AwareDatetime | None
    finished_at: AwareDatetime | None
    baywise_version: str
    attempt: int
    stop_requested: bool
    error: str | None
    result: JobResult | None
    chosen_plan_id: int | None
    outdated: bool
    """The call has changed since, or its chosen (else recommended) plan fails a later check."""


class JobDetail(JobSummary):
    progress: Progress | None
    """The latest report, with the front so far."""
    queued_ahead: int | None
    """While it is queued: how many jobs are running or waiting before it."""
