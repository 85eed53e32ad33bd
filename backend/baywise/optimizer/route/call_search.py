"""The one plan that a call of a voyage gets: the least handling, here and at the calls ahead."""

from baywise.model import Plan
from baywise.optimizer.blocks.ahead.lookahead import Lookahead
from baywise.optimizer.candidate import Candidate
from baywise.optimizer.decoding import checked_plans
from baywise.optimizer.engine import Engine
from baywise.optimizer.loop import Search
from baywise.optimizer.prestow.filling import PrestowFilling
from baywise.optimizer.pricing import cost_here


def plan_call(search: Search, lookahead: Lookahead | None) -> tuple[Plan, bool]:
    """Also says whether the route plan's own stow was as sound as any that the search found."""
    problem, workspace, found = search.problem, search.threads.workspace(), list[Candidate]()
    algorithm = PrestowFilling if problem.call.prestow else Engine
    for batch in algorithm(search).least_handling():
        found += batch
        search.archive.add(batch)
    found.sort(key=lambda candidate: (candidate.standing, candidate.cost))
    planned = lookahead.as_planned(found[0], workspace) if lookahead else None
    if lookahead and planned:

        def cost(each: Candidate) -> float:
            return cost_here(problem, each) + lookahead.after(each.genes.cells, workspace).cost

        found.insert(0, min(planned, found[0], key=cost))
    best = checked_plans(workspace, found[:1], lambda: None)[0]
    if not best.seaworthy:
        best = checked_plans(workspace, found, lambda: None)[0]
    return best, planned is not None
