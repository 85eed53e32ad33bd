"""The method of Wang, Shi and Hirayama (doi:10.3390/jmse10040517) and its five rivals.

Section and table numbers in this package are that paper's.
"""

from baywise.optimizer.paper.algorithm import PaperAlgorithm
from baywise.optimizer.paper.evaluator import KERNELS
from baywise.optimizer.paper.parameters import Parameters

__all__ = ["KERNELS", "PaperAlgorithm", "Parameters"]
