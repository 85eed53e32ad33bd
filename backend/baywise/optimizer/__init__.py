"""The search for plans."""

from baywise.optimizer.reporting import Observer
from baywise.optimizer.solver import solve

__all__ = ["Observer", "solve"]
