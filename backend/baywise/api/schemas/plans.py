from typing import Annotated, Literal

from pydantic import AwareDatetime, Field

from baywise.api.schemas.common import Answer
from baywise.model import Container, Finding, Limits, Move, Value, Vessel, Yard
from baywise.rules import Condition
from baywise.rules.hull.reading import Reading
from baywise.store.planning.plans import Figures

PlanName = Literal["recommended", "fewest_shifts", "least_yard_work", "most_stable"]
Measure = Literal[
    "gm", "heel", "trim", "yard_relocations", "voluntary_shifts", "necessary_shifts",
    "time_in_port", "ballast", "left_behind", "violations", "cautions", "cover_openings",
    "bay_visits", "long_crane", "mixed_sections", "empty_hatches", "towers", "missed_preferences",
    "later_calls", "later_shifts", "later_no_room",
    "long_crane_here", "buried_room", "deck_steps", "lashing", "guessed_cells",
]  # fmt: skip
ExportFormat = Literal["json", "baplie", "movins", "csv", "xlsx", "pdf"]
Weight = Annotated[float, Field(ge=0, le=1000)]


class Difference(Answer):
    measure: Measure
    amount: float
    """By how much it is better or worse, in the unit that `text` names. Always positive."""
    text: str = Field(examples=["12 fewer yard relocations"])


class TradeOff(Answer):
    gains: list[Difference]
    gives_up: list[Difference]
    sentence: str = Field(examples=["It has 0.12 m more GM, but 3 more voluntary shifts."])


class PlanSummary(Figures, Answer):
    id: int
    job_id: int
    leg: int
    """Which call of its job it is for. 0 unless the job plans a voyage."""
    number: int
    """Within its job, from 1. The search's plans come first, best first, and then the edits."""
    names: list[PlanName]
    parent_id: int | None
    """The plan that this one was edited from."""
    author: str | None
    """Null for a plan that the search made."""
    note: str
    created_at: AwareDatetime
    chosen: bool
    against_recommended: TradeOff | None
    sets_apart: str = Field(
        examples=["A shorter stay: 35 min less in port, for 6 more bay visits."]
    )
    """What a planner would take it for, among the plans of its job."""


class Weights(Value):
    """How much each measure matters. Each is scaled to its range over the job's plans."""

    gm: Weight = 1
    heel: Weight = 1
    trim: Weight = 1
    yard_relocations: Weight = 1
    voluntary_shifts: Weight = 1
    necessary_shifts: Weight = 1
    time_in_port: Weight = 0
    total_cost: Weight = 0
    cover_openings: Weight = 0
    bay_visits: Weight = 0
    long_crane: Weight = 0
    mixed_sections: Weight = 0
    empty_hatches: Weight = 0
    towers: Weight = 0
    ballast: Weight = 0
    left_behind: Weight = 0
    later_calls: Weight = 0
    later_shifts: Weight = 0
    later_no_room: Weight = 0


class RankedPlan(Answer):
    plan_id: int
    score: float
    """From 0, the best on all that matters, to 1. Violations and boxes left behind rank first."""


class StackLoads(Answer):
    """One value for each stack of the vessel, bay after bay."""

    fore_20_t: list[float]
    aft_20_t: list[float]
    weight_40_t: list[float]
    height_m: list[float]
    lashing_pct: list[float | None]
    """A deck stack's highest share of a lashing limit. Null for a hold or an empty stack."""
    lashing_by: list[str | None]
    """The force that has that share."""


class StowView(Answer):
    """The ship at one moment."""

    stow: dict[str, str]
    """The slot of each container on board."""
    overstows: list[str]
    stack_loads: StackLoads
    condition: Condition
    lost_slots: dict[str, str]
    """Each empty slot that awkward cargo costs, with that box."""
    guessed: list[str]
    """The boxes put at this call in cells that an inferred profile only guessed."""


class Margins(Answer):
    """What a prudent plan keeps to at this displacement, and how the ship rolls."""

    min_gm_m: float | None
    """The least GM with its margin. Null with bare limits, as is the next."""
    comfortable_gm_m: float | None
    roll_period_s: float
    roll_deg: float
    """What the lashing is reckoned with."""


class RightingCurve(Answer):
    angles_deg: list[float]
    levers_m: list[float]


class CallView(Answer):
    """What all plans of a job share. Containers come without their EDI source."""

    name: str
    voyage: str | None
    vessel: Vessel
    ports: tuple[str, ...]
    containers: list[Container]
    lost_slots: dict[str, str | None]
    yard: Yard
    arrival: StowView


class PlanView(Answer):
    """All that is needed to draw a plan, beside its job's call."""

    figures: Figures
    limits: Limits
    required_gm_m: float
    """At this draught, and enough for the righting-lever criteria."""
    margins: Margins
    readings: list[Reading]
    """Draughts, propeller immersion, the righting lever and the line of sight."""
    righting_curve: RightingCurve | None
    departure: StowView
    restows: list[str]
    """The boxes that are landed and loaded again."""
    violations: tuple[Finding, ...]
    warnings: tuple[Finding, ...]
    left_behind: dict[str, str]
    """Each box, with the reason."""
    ballast_t: dict[str, float]


class PlanMoves(Answer):
    moves: tuple[Move, ...]
    """Without the fields that are null."""
    heels_deg: list[float]
    """On arrival, then after each move of a quay crane. Starboard positive."""


class SlotDifference(Answer):
    slot: str
    container: str | None
    other_container: str | None


class Comparison(Answer):
    plan_id: int
    other_plan_id: int
    trade_off: TradeOff
    """What the plan gains and gives up against the other."""
    slots: list[SlotDifference]
    """Each slot that holds different boxes at departure."""
