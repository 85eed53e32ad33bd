"""The record `m` of a route plan. Cargo is counted in 40 ft cells.

Time runs in calls: 1 is this call, and 0 the one that the ship came from. Leg `t` follows call `t`.
A *parcel* is cargo for one call that stands in one stack from one call to another. If it ends short
of its destination it is restowed there, and goes on as another parcel. The parcels of a stack never
cross: of two that are aboard together, the one that came later leaves no later. So each restow of
a plan is such a cut, or a box on a hatch cover that is opened.
"""

from baywise.optimizer.kernels.layout import MAX_BAYS, MAX_LEVELS, MAX_STACKS, record

TIMES = 32
"""Cargo that stays aboard for longer is taken to leave at the last of these."""
NOW = 1
DRY, REEFER, DECK_ONLY, SPARE = range(4)
"""The kinds of cargo. SPARE is room for more than a forecast says, which is kept if it is cheap."""
KINDS = 4
MOMENTS = 5
"""Of the cargo's weight: across, along, and the bending at three places."""
MAX_PARCELS = 64
"""In a stack, beside those that it arrived with."""
MAX_STEPS = 20_000
MAX_FLOWS = TIMES * TIMES * KINDS

PARCEL = record(start="u1", end="u1", to="u1", kind="u1", cells="i1")

STACK = record(
    group="i4",
    cells="i4",
    plugs="i4",  # the cells from the bottom that have one
    reefers="i4",
    takes_deck_only="?",
    arrived="i4",
    dug_from="i4",  # the lowest level that may be lifted by choice
    parcel_count="i4",
    used=("i1", (TIMES,)),  # by leg
    parcels=(PARCEL, (MAX_PARCELS + 2 * MAX_LEVELS,)),
    # What it arrives with, from the bottom up. No cell ends later than the one under it.
    arrived_to=("u1", (MAX_LEVELS,)),
    arrived_kind=("u1", (MAX_LEVELS,)),
    arrived_end=("u1", (MAX_LEVELS,)),
)

GROUP = record(  # the stacks that are filled together: a section, or on a tiny ship one stack
    first="i4",
    last="i4",
    hatch="i4",
    on_deck="?",
    levers=("f8", (MOMENTS,)),  # in shifts, for a tonne
    free=("i4", (TIMES,)),  # by leg
)

HATCH = record(
    first="i4",  # its groups
    last="i4",
    bay="i4",
    has_cover="?",
    worked=("i4", (TIMES,)),  # the cells that come or go in the hold, by call
    staying=("i4", (TIMES,)),  # and those that stay on the cover
    blocks=("i4", (2, TIMES)),  # the cells that its hold and its deck ever have, by destination
)

PRICES = record(  # in shifts
    restow="f8",  # for a cell
    opening="f8",
    visit="f8",
    block="f8",
    crowding=("f8", (TIMES,)),  # for the square of a bay's work, by call
    waiting=("f8", (KINDS,)),  # for a cell that has no room
)

FLOW = record(start="i4", to="i4", kind="i4", waited="i4")
STEP = record(stack="i4", level="i4", parcel=PARCEL)

ROUTE = record(
    random="u8",
    temperature="f8",
    cost="f8",  # without the cargo that waits
    last_load="i4",  # the last call that is planned
    times="i4",
    stack_count="i4",
    group_count="i4",
    prices=PRICES,
    cell_t=("f8", (TIMES,)),  # by destination
    moments=("f8", (TIMES, MOMENTS)),  # by leg, from the middle of what costs nothing
    leeway=("f8", (TIMES, MOMENTS)),
    work=("i4", (MAX_BAYS, TIMES)),
    waiting=("i4", (TIMES, TIMES, KINDS)),  # by call, destination and kind
    cut=("i4", (TIMES, TIMES, KINDS)),  # of that call's cargo, what comes off the ship itself
    # The try in hand.
    is_listed=("u1", (TIMES, TIMES, KINDS)),
    flow_count="i4",
    flows=(FLOW, (MAX_FLOWS,)),
    unplaced_count="i4",
    unplaced=(FLOW, (MAX_FLOWS,)),
    vacated_count="i4",
    vacated=("i4", (MAX_STACKS,)),
    hops=("i4", (TIMES,)),
    step_count="i4",
    steps=(STEP, (MAX_STEPS,)),
    groups=(GROUP, (MAX_STACKS,)),
    hatches=(HATCH, (MAX_STACKS,)),
    stacks=(STACK, (MAX_STACKS,)),
)
