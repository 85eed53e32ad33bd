"""Lean a hatch plan towards whole blocks, which a linear program cannot count."""

import numpy as np

from baywise.optimizer.aims import Aim
from baywise.optimizer.blocks.classes import Classes
from baywise.optimizer.candidate import Floats
from baywise.optimizer.encoding import Problem
from baywise.optimizer.hatches.footings import Ints
from baywise.optimizer.kernels.layout import NECESSARY

MOST_A_BOX = 0.5
"""Whatever the planner's prices, or the program would rather find a box no room."""


def new_block_prices(
    problem: Problem, classes: Classes, stacks: Ints, aim: Aim, sharers: float
) -> Floats:
    """By stack and class, in shifts at a later port: for a box whose port its section lacks.

    A further port costs the section its price, and a hold one more opening. Each box pays for them
    as if the block had only `sharers` boxes. So a port goes first to where it is already.
    """
    specs, cells = problem.stack_specs, problem.starting_cells
    sections = 2 * specs["cover"] + specs["on_deck"]
    is_there = np.zeros((sections.max() + 1, len(problem.call.ports)), bool)
    is_there[
        sections[np.nonzero(cells >= 0)[0]], problem.box_records["port"][cells[cells >= 0]]
    ] = 1
    block = aim.prices.extra_ports + aim.prices.openings * ~specs["on_deck"][stacks, None]
    is_new = ~is_there[np.ix_(sections[stacks], classes.port)]
    return np.asarray(is_new * np.minimum(block / (sharers * aim.weights[NECESSARY]), MOST_A_BOX))
