from typing import Any, Literal

from pydantic import ConfigDict, Field

from baywise.api.schemas.calls import Position
from baywise.api.schemas.common import Answer, Id, Name, Note, Revised
from baywise.api.schemas.plans import PlanSummary
from baywise.model import ForecastLine, Settings, Value
from baywise.model.vessel import Estimate
from baywise.rules.carriage import Carriage

MAX_LINES = 5_000
LINE: dict[str, Any] = {"discharge_port": "PLGDN", "type": "40HC", "weight_t": 14, "count": 60}
Arrival = Literal["own", "follows", "unknown"]


class Forecast(Value):
    lines: tuple[ForecastLine, ...] = Field(default=(), max_length=MAX_LINES)


class ForecastEdit(Forecast, Revised):
    model_config = ConfigDict(json_schema_extra={"examples": [{"revision": 1, "lines": [LINE]}]})


class NewVoyageCall(Value):
    model_config = ConfigDict(json_schema_extra={"examples": [{"forecast": [LINE]}]})

    position: Position | None = None
    """By default the one after the voyage's last call."""
    forecast: tuple[ForecastLine, ...] = Field(default=(), max_length=MAX_LINES)


class NewVoyageJob(Value):
    model_config = ConfigDict(json_schema_extra={"examples": [{"settings": {"time_limit_s": 60}}]})

    settings: Settings = Settings()
    """The time limit is for all the calls together. Without `limits`, each call's own apply."""
    change_limits: dict[str, Any] = Field(default_factory=dict)
    """Changes just these of each call's limits, for this job. Null resets one."""
    from_position: Position | None = None
    """By default the first call that has no chosen plan, or a stale one."""


class RouteChoice(Value):
    model_config = ConfigDict(json_schema_extra={"examples": [{"note": "Agreed with the line"}]})

    note: Note = ""
    chosen_by: Name | None = None
    """Who decided. It is ignored for a user who is signed in."""
    replaces_plan_ids: tuple[Id, ...] = Field(default=(), max_length=1000)
    """The plans that are chosen at these calls now. If there is another, the answer is 409."""


class RouteCall(Answer):
    call_id: int | None
    """Null once the call is deleted."""
    position: int | None
    name: str
    port: str
    to_load: int
    forecast_count: int
    """How many of the boxes to load only stand in for a forecast."""
    booked: Carriage
    """What would sail from here if every call loaded all its cargo."""
    capacity: Carriage
    """With the tanks as they arrive."""
    arrival: Arrival
    """A bay plan that was given for it, the departure of a plan at the call before, or not yet."""
    chosen_plan_id: int | None
    plan: PlanSummary | None
    stale: bool
    """The call, or a choice before it, has changed since the plan was made."""
    connected: bool
    """The plan starts from the departure of the plan that is listed before it, if there is one."""


class RouteTotals(Answer):
    shifts: int
    """The voluntary shifts of every call, and the necessary shifts of the last planned one."""
    yard_relocations: int
    left_behind: int
    planned_calls: int
    seaworthy_calls: int


class Route(Answer):
    name: str
    voyage_id: int | None
    estimated: tuple[Estimate, ...]
    ports: list[str]
    """Every port that its calls name, each once."""
    calls: list[RouteCall]
    totals: RouteTotals
    next_position: int | None
    """Where a new job would start. Null in the route of a job."""
