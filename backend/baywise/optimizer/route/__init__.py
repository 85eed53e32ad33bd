"""Plan a voyage call after call, keeping the right space open for the calls ahead."""

from baywise.optimizer.route.solver import PlannedCall, solve_voyage

__all__ = ["PlannedCall", "solve_voyage"]
