"""Make a hatch plan for the whole ship, as the cells and the bars that an annealing starts from."""

import time

import numpy as np

from baywise.optimizer.aims import Aim
from baywise.optimizer.blocks.classes import Classes
from baywise.optimizer.blocks.plan import Refill
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.hatches.blocking import new_block_prices
from baywise.optimizer.hatches.dealing import dealt_cells
from baywise.optimizer.hatches.footings import footings, plugs_needed
from baywise.optimizer.hatches.hull import hull_bounds
from baywise.optimizer.hatches.parameters import HatchTuning
from baywise.optimizer.hatches.patterns import BARRED, CLOSED, Pricer
from baywise.optimizer.hatches.program import Program
from baywise.optimizer.kernels.layout import NECESSARY, NONE, VOLUNTARY
from baywise.optimizer.sea import afloat_as
from baywise.optimizer.workspace import Workspace

LATER_IS_BETTER = 1e-3
"""For each port of an option, so that a hold keeps out the early ports that it can do without."""


def planned_hatches(
    workspace: Workspace,
    parent: Candidate,
    aim: Aim,
    seconds: float,
    tuning: HatchTuning,
    rng: np.random.Generator,
) -> Refill | None:
    """The parent only tells how the ship will float. None if there is no plan."""
    problem, end = workspace.problem, time.monotonic() + seconds
    boxes, ports, cells = problem.box_records, len(problem.call.ports), problem.starting_cells
    movers = np.flatnonzero(boxes["movable"])
    if not len(movers):
        return None
    classes = Classes(problem, movers, plain=True)
    table = footings(problem, classes, movers, afloat_as(parent), tuning.lashing_share)
    blocks = new_block_prices(problem, classes, table.stack, aim, tuning.block_sharers)
    table = table._replace(price=table.price + blocks)
    restow = aim.weights[VOLUNTARY] / aim.weights[NECESSARY]
    pricer = Pricer(problem, classes, table, restow)
    ashore = ~np.isin(movers, cells)
    wanted = np.r_[
        np.bincount(classes.of_box, ashore),
        np.bincount(pricer.lot[classes.of_box], ashore * plugs_needed(problem)[movers], 2 * ports),
    ]
    covers = problem.record["covers"][: len(pricer.closed_port)]
    costs = tuning.noise * rng.random((len(covers), ports)) - LATER_IS_BETTER * np.arange(ports)
    costs[:, CLOSED] += np.where(covers["has_imports"], BARRED, -aim.prices.openings)
    past_limit = tuning.past_limit * (1 if problem.may_ballast else tuning.without_ballast)
    hull = hull_bounds(workspace, parent)
    program = Program(
        pricer, wanted, hull, costs, (max(1, restow) * tuning.no_room, past_limit), tuning
    )
    mix = program.solve(lambda: workspace.stopped.is_set() or time.monotonic() > end)
    if mix is None:
        return None
    barred = np.zeros(2 * len(covers), np.int64)
    barred[::2] = np.where(mix.option == CLOSED, -1, (1 << mix.option) - 1)
    sections = np.full(len(boxes), NONE, np.int32)
    return Refill(dealt_cells(problem, pricer, mix), sections, barred, np.ones(len(covers), bool))
