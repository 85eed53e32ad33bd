"""Short ways to judge a few moves on the small ship."""

from baywise.model import Limits, Move
from baywise.rules import assess
from tests.small_ship import small_call, small_ship


def judge(*loads, aboard=(), moves=(), limits=None, ballast_t=None, **more):
    """`aboard` and `loads` are pairs of a box and its slot. The loads follow `moves`."""
    arrival = {container.id: slot for container, slot in aboard}
    call = small_call(*(container for container, _ in (*aboard, *loads)), arrival=arrival, **more)
    loading = [Move("load", container.id, slot) for container, slot in loads if slot]
    limits = limits or Limits(free_order=True)
    return assess(call, limits, [*moves, *loading], ballast_t=ballast_t)


def codes(findings):
    return sorted(finding.rule for finding in findings)


def ship_of(*lcgs_m, holds=None, **stack_changes):
    """The small ship's bay at each place, with no buoyancy per bay."""
    bay = small_ship().bays[0]
    stacks = tuple(stack.replace(**stack_changes) for stack in bay.stacks)
    bays = tuple(
        bay.replace(
            number=4 * index + 2,
            lcg_m=lcg_m,
            stacks=stacks,
            lightship_t=400 if len(lcgs_m) < 5 else 300,
            buoyancy_t=(),
            hold=holds[index] if holds else None,
        )
        for index, lcg_m in enumerate(lcgs_m)
    )
    return small_ship(bays=bays, tanks=())
