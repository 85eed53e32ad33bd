from pydantic import AwareDatetime

from baywise.api.schemas.common import Answer
from baywise.api.schemas.plans import PlanSummary


class Successor(Answer):
    plan_id: int
    job_id: int
    number: int
    chosen_by: str
    chosen_at: AwareDatetime


class ListedPlan(PlanSummary):
    """A plan's summary, and whether it is still one to work."""

    call_id: int | None
    """Null once the call is deleted."""
    outdated: bool
    """Its call has changed, or it breaks a limit or a rule that came after it."""
    outdated_reason: str | None
    violation_count_now: int
    """With those of rules that came after it, which `seaworthy` and `violation_count` lack."""
    superseded_by: Successor | None
    """The call's chosen plan, if this one is older or was chosen before it."""
