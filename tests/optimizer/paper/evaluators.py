"""A box ship of two bays, two rows and three tiers, whose columns are 0, 2, 4 and 6."""

import numpy as np

from baywise.experiment.cases import PORTS, Size, box_ship
from baywise.model import Call, Limits, Settings
from baywise.optimizer.encoding import Problem
from baywise.optimizer.paper import Parameters
from baywise.optimizer.paper.evaluator import Evaluator, triplets_of
from baywise.optimizer.paper.kernels.layout import GENE
from baywise.optimizer.workspace import Workspace
from tests.small_ship import box


def problem_of(ports, aboard=(), *, rows=2, weights_t=None, **more):
    """Box n is for port ports[n]. `aboard` gives the boxes of each column from the bottom."""
    vessel = box_ship(Size(1, rows, 3, 0, 0))
    slots = {(place.stack, place.level): slot for slot, place in vessel.places.items()}
    call = Call(
        vessel=vessel,
        ports=PORTS,
        containers=[
            box(str(n), PORTS[port], weights_t[n] if weights_t else 1, 20)
            for n, port in enumerate(ports)
        ],
        arrival={
            str(n): slots[stack, level]
            for stack, pile in enumerate(aboard)
            for level, n in enumerate(pile)
        },
        **more,
    )
    return Problem(call, Settings(limits=Limits(free_order=True, max_heel_deg=90)))


def evaluator_of(problem, **parameters):
    return Evaluator(Workspace(problem), Parameters(**parameters))


def genes(*pairs):
    return np.array(list(pairs), GENE)


def developed(evaluator, pairs, seed=0, **how):
    evaluator.take(genes(*pairs))
    return evaluator.finish(seed, **how)


def pairs_of(candidate):
    return tuple(triplets_of(candidate).tolist())
