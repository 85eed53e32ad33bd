"""Believable ships, cargo and yards from a seed, for the demo, the tests and the benchmarks."""

from baywise.generate.arrival import arrival_stow
from baywise.generate.cargo import Cargo
from baywise.generate.demo import demo_call
from baywise.generate.ship import container_ship, feeder, sailing_tanks_t
from baywise.generate.yard import yard_for

__all__ = [
    "Cargo",
    "arrival_stow",
    "container_ship",
    "demo_call",
    "feeder",
    "sailing_tanks_t",
    "yard_for",
]
