"""A plan is its ordered moves. Everything else in it is measured from them."""

from typing import Literal

from pydantic import Field

from baywise.model.base import Value
from baywise.model.call import Call
from baywise.model.move import Move as Move
from baywise.model.outlook import Outlook
from baywise.model.prices import StowCosts
from baywise.model.settings import Settings
from baywise.model.vessel import Tonnes

FORMAT_VERSION: Literal[1] = 1


class Objectives(Value):
    gm_m: float
    heel_deg: float | None
    """Starboard positive. Undefined when GM is not positive."""
    trim_m: float
    """By the stern positive."""
    yard_relocations: int
    voluntary_shifts: int
    necessary_shifts: int


class Finding(Value):
    """A violation or a warning, with where to look."""

    rule: str
    message: str
    container: str | None = None
    slot: str | None = None
    bay: int | None = None
    excess: float | None = None
    """Only on a warning that a prudent rule is broken, which another stow might keep: how far
    past it the plan is. 0.1 is a tenth of the limit or of the margin."""


class Plan(Value):
    objectives: Objectives
    violations: tuple[Finding, ...] = ()
    warnings: tuple[Finding, ...] = ()
    left_behind: tuple[str, ...] = ()
    left_behind_reasons: dict[str, str] = Field(default_factory=dict)
    ballast_t: dict[str, Tonnes] = Field(default_factory=dict)
    """What each tank that the plan changes holds at departure."""
    time_in_port_s: float | None = None
    """When the last crane ends. Without cranes, what one crane would need at default rates."""
    worst_loading_heel_deg: float | None = None
    costs: StowCosts | None = None
    """None on a plan that was stored without them."""
    fewest_shifts: int | None = None
    """No stow of this call has fewer voluntary and necessary shifts together. Set by a search."""
    outlook: Outlook | None = None
    """Set by a search that was given later calls with cargo. A hand edit has none."""
    moves: tuple[Move, ...]

    @property
    def seaworthy(self) -> bool:
        return not self.violations


class PlansFile(Value):
    """The result of a search, with all that is needed to read or export it."""

    format_version: Literal[1] = FORMAT_VERSION
    baywise_version: str = ""
    plans: tuple[Plan, ...]
    """The recommended plan is first."""
    call: Call
    settings: Settings = Settings()
