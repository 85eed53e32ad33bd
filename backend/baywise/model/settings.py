"""How a search is run."""

from typing import Literal

from baywise.model.base import Value
from baywise.model.declared import setting
from baywise.model.limits import Limits
from baywise.model.prices import Prices
from baywise.model.starting_plan import StartingPlan as StartingPlan

Algorithm = Literal["default", "nsga3-l", "nsga3-nl", "nsga2-l", "nsga2-nl", "rwga-l", "rwga-nl"]
METHODS = {
    "default": "Baywise’s own",
    "nsga3-l": "NSGA-III, local search",
    "nsga3-nl": "NSGA-III alone",
    "nsga2-l": "NSGA-II, local search",
    "nsga2-nl": "NSGA-II alone",
    "rwga-l": "Random weights, local search",
    "rwga-nl": "Random weights alone",
}


class Settings(Value):
    limits: Limits = Limits()
    algorithm: Algorithm = setting("default", "Method", "Search", choices=METHODS, rare=True)
    """The default engine, or one of the paper's six."""
    time_limit_s: float = setting(
        60, "Search for", "Search", gt=0, le=86_400, unless="--generations"
    )
    """The time that the search takes."""
    generations: int | None = setting(
        None, "Generations", "Search", ge=1, le=1_000_000, unset="Use the time", rare=True
    )
    """A fixed effort in place of the time, with which the same seed gives the same plans."""
    seed: int = setting(0, "Seed", "Search", ge=0, le=2**63 - 1, rare=True)
    """The seed of the random choices."""
    max_plans: int = setting(60, "Most plans to keep", "Search", ge=1, le=500, rare=True)
    """The most plans that a search returns."""
    shift_cost: float = setting(4, "Cost of a shift", "Search", gt=0, le=1000)
    """What one quay shift costs, in yard relocations."""
    look_ahead: bool = setting(True, "Look ahead to later calls", "Search", flag="--no-look-ahead")
    """The loads and forecasts of the voyage's later calls count in the search."""
    time_in_port_objective: bool = setting(
        False, "Trade off time in port", "Cranes", flag="--time-in-port", needs="--cranes"
    )
    """Make time in port a seventh objective."""
    prices: Prices = Prices()
    start: StartingPlan | None = None
