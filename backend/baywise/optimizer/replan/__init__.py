"""Go on from an earlier plan with as few changes to its slots and its order as are worth making."""

from baywise.optimizer.replan.search import replan

__all__ = ["replan"]
