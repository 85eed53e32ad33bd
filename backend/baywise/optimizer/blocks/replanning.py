"""Plan the blocks of some hatches again, stow what changes, and anneal it."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from baywise.optimizer.aims import Aim
from baywise.optimizer.blocks.kernels.search import anneal_blocks
from baywise.optimizer.blocks.parameters import BlockTuning
from baywise.optimizer.blocks.plan import BlockPlan, Refill
from baywise.optimizer.budget import Effort
from baywise.optimizer.candidate import Candidate, Floats
from baywise.optimizer.first_plans import seed_of, stowing_order
from baywise.optimizer.kernels.layout import DECK, LIMIT_KINDS, PRUDENT
from baywise.optimizer.sea import afloat_as
from baywise.optimizer.workspace import Workspace
from baywise.rules.ranking import EASY_LASHING


def enter_blocks(
    workspace: Workspace, plan: BlockPlan, parent: Candidate, aim: Aim, seed: int
) -> None:
    """Count the ship without the plan's boxes, and add them as blocks. It floats as the parent."""
    problem, totals = workspace.problem, workspace.state["totals"]
    workspace.load(parent.genes)
    workspace.count()
    exact = totals.copy()
    workspace.load(replace(parent.genes, cells=plan.settled), seed=seed, penalties=parent.penalties)
    workspace.aim_at(aim)
    workspace.count()
    anneal_blocks(problem.boxed, workspace.boxed, plan.boxed, 0, 0.0, 0.0)
    for name in ("weight_t", "vertical_tm"):
        totals[name] = exact[name]
    for name in ("faults", "stranded", "left_behind", "worth_ashore", "relocations"):
        totals[name] = 0


def planned_blocks(
    workspace: Workspace,
    parent: Candidate,
    aim: Aim,
    covers: NDArray[np.bool_],
    effort: Effort,
    tuning: BlockTuning,
    rng: np.random.Generator,
) -> tuple[Refill, Floats] | None:
    """With the tanks that go with it. None if these covers have nothing that may move."""
    problem = workspace.problem
    most_share = 1 - (1 - EASY_LASHING) * aim.easing / (aim.easing + tuning.half_easing)
    plan = BlockPlan(problem, parent.genes.cells, covers, afloat_as(parent), most_share)
    if not (plan.is_entered and plan.boxed[0]["open_count"]):
        return None
    limit = tuning.most_penalty
    aim = replace(aim, most_penalty=limit, most_prudence=limit, grip=0, pull=tuning.pull)
    enter_blocks(workspace, plan, parent, aim, seed_of(rng))

    def stage(tries: int, start: float, end: float) -> None:
        anneal_blocks(problem.boxed, workspace.boxed, plan.boxed, tries, start, end)

    effort = effort._replace(tries=effort.tries // tuning.moves_a_try)
    workspace.run(stage, effort, moves_a_try=tuning.moves_a_try)
    return plan.refill(rng), workspace.tanks_t.copy()


def stow_blocks(
    workspace: Workspace,
    parent: Candidate,
    aim: Aim,
    planned: tuple[Refill, Floats],
    tuning: BlockTuning,
    rng: np.random.Generator,
) -> None:
    """Leaves the workspace with the boxes stowed, and the plan as its guide."""
    (refill, tanks_t), penalties = planned, np.zeros(LIMIT_KINDS)
    penalties[[DECK, PRUDENT + DECK]] = tuning.deck_penalty
    genes = replace(parent.genes, cells=refill.cells, tanks_t=tanks_t)
    workspace.load(genes, seed=seed_of(rng), penalties=penalties)
    workspace.sections[:], workspace.barred[:] = refill.sections, refill.barred
    workspace.state["temperature"] = tuning.stowing_heat
    # The ship is not yet in balance, and the block plan has seen to it that it will be.
    weights = np.append(np.zeros(3), aim.weights[3:])
    level = replace(aim, weights=weights, guide=tuning.guide, grip=0, smoothing=0)
    order = stowing_order(workspace.problem, rng, refill.sections)
    workspace.construct(level, order, afloat_as(parent))
    workspace.state["penalties"] = parent.penalties
