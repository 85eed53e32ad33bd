"""A call and its settings as the record that the kernels read."""

from baywise.optimizer.encoding.problem import Problem

__all__ = ["Problem"]
