"""Compile the kernels that the demo call does not need, so that no two test processes both do."""

from baywise.optimizer import paper, warm_up
from baywise.optimizer.blocks.ahead import lookahead

shared = {kernel for kernel, _ in warm_up.SHARED}
others = [each for each in (*paper.KERNELS, *lookahead.KERNELS) if each[0] not in shared]
warm_up.warm_up(others, lambda: None)
