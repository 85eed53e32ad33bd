from typing import TYPE_CHECKING, Annotated, Any

from pydantic import AwareDatetime, ConfigDict, Field, create_model

from baywise.api.schemas.common import Answer, Editable, Id, Name, Note, Revised
from baywise.api.schemas.jobs import JobResult
from baywise.formats.intake.notices import Notice
from baywise.model import MAX_PORTS, Call, Container, Instruction, Limits, Slot, Value
from baywise.model.container import ContainerId, PortCode
from baywise.model.vessel import Estimate, Tonnes
from baywise.store.planning.call_states import CallState

Position = Annotated[int, Field(ge=0, le=999)]
Ports = Annotated[tuple[PortCode, ...], Field(min_length=1, max_length=MAX_PORTS)]


class Choice(Answer):
    plan_id: int
    job_id: int
    chosen_by: str
    chosen_at: AwareDatetime
    note: str
    accepted_violations: bool
    withdrawn_at: AwareDatetime | None
    """When it was withdrawn or replaced."""


class ChoiceRequest(Value):
    model_config = ConfigDict(json_schema_extra={"examples": [{"note": "Agreed with the mate"}]})

    note: Note = ""
    chosen_by: Name | None = None
    """Who decided. It is ignored for a user who is signed in."""
    replaces_plan_id: Id | None = None
    """The call's chosen plan, if it has one. If that is not so any more, the answer is 409."""
    accept_violations: bool = False
    """Needed to choose a plan that breaks a rule."""
    accept_outdated: bool = False
    """Needed to choose a plan that was made before the call last changed."""


class CallSummary(Editable):
    reference: str | None
    """What the terminal's own system knows it by."""
    port: str
    vessel_id: int
    vessel_name: str
    estimated: tuple[Estimate, ...]
    yard_id: int | None
    voyage_id: int | None
    position: int | None
    """In its voyage, from 0."""
    arrival_plan_id: int | None
    """The plan of the call before whose departure is this call's arrival."""
    on_board: int
    to_discharge: int
    to_load: int
    state: CallState
    outdated: bool
    """Cargo, ports, tanks, vessel or yard changed after the chosen (else latest) plan was made."""
    latest_job_id: int | None
    planned_job_id: int | None
    """The latest job that has plans."""
    result: JobResult | None
    """Of that job."""
    choice: Choice | None


class CallDetail(CallSummary):
    ports: tuple[str, ...]
    tanks_t: dict[str, float]
    limits: Limits
    warnings: list[Notice]
    """From reading its files."""


class NewCall(Value):
    """A call in the JSON form. Its vessel and yard are stored beside it."""

    call: Call
    limits: Limits = Limits()
    reference: Name | None = None
    """Your own key for the call, such as the vessel visit. No two calls have the same."""
    voyage_id: Id | None = None
    position: Position | None = None


class BoxEdit(Value):
    container: ContainerId
    """The box to change, on board or to load."""
    slot: Slot | None = None
    """For a box on board: where it really stands on arrival."""


_BOX_FIELDS: dict[str, Any] = {
    name: (field.annotation, Field(None, description=field.description))
    for name, field in Container.model_fields.items()
    if name not in ("source", "numbered", "forecast")
}
if TYPE_CHECKING:
    BoxFields = BoxEdit
else:
    BoxFields = create_model(
        "BoxFields",
        __base__=BoxEdit,
        __doc__="Any fields of a container. Those that are left out stay as they are.",
        **_BOX_FIELDS,
    )


class CallEdit(Revised):
    """Fields that are left out stay as they are."""

    model_config = ConfigDict(
        json_schema_extra={"examples": [{"revision": 1, "cancel_loads": ["MSCU1234566"]}]}
    )

    name: Name | None = None
    reference: Name | None = None
    """Null takes it away."""
    limits: Limits | None = None
    """Replaces all limits. Those that it leaves out return to their defaults."""
    change_limits: dict[str, Any] = Field(default_factory=dict)
    """Changes just these limits, such as `{"cranes": {"count": 2}}`. Null resets one."""
    instructions: tuple[Instruction, ...] | None = None
    ports: Ports | None = None
    tanks_t: dict[str, Tonnes] | None = None
    vessel_id: Id | None = None
    yard_id: Id | None = None
    """Null takes the yard away."""
    voyage_id: Id | None = None
    """Null takes the call out of its voyage. Joining one brings its ports, if none are set."""
    position: Position | None = None
    cancel_loads: tuple[ContainerId, ...] = ()
    add_loads: tuple[Container, ...] = ()
    change_boxes: tuple[BoxFields, ...] = Field(default_factory=tuple)
