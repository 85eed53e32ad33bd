"""The record `b` of a block plan: how many boxes of each class each bin has.

A class is the boxes of one port, kind and range of weight. A bin is the free cells of like stacks
in one section. Section 2c is the hold under cover c, and 2c + 1 the deck on it.
"""

from baywise.optimizer.kernels.layout import MAX_PORTS, MAX_STACKS, record
from baywise.optimizer.kernels.records import COVER, TOTALS

MAX_CLASSES = 4_000
MAX_PAIRS = 2_000_000
"""Of a bin and a class."""
MAX_STEPS = 20_000
"""The entries that one try can take back."""
MAX_CHOICES = 64
RESOURCES = 5
"""Of a bin: its tiers, its two limits of weight, its plugs, and the cells for special cargo."""

CLASS = record(
    port="i4",
    teu="i4",
    weight_t="f8",
    is_awkward="?",  # it has few cells to choose from, so it goes first
    lifted="i4",  # the boxes that wait for a place
)

BIN = record(
    section="i4",
    earliest_port="i4",  # of the cargo that it stands on
    teu="i4",
    most_teu="f8",
    lcg_m="f8",
    tcg_m="f8",
    floor_m="f8",
    rise_m="f8",
    weight_t="f8",
    vertical_tm="f8",
    room=("f8", (RESOURCES,)),  # what is left of each, from 1
)

PAIR = record(boxes="i4", price="f4", untidiness="f4", takes=("f4", (RESOURCES,)))

SECTION = record(
    first="i4",  # its bins are `bins[first:last]`
    last="i4",
    free_teu="i4",
    beside=("i4", (2,)),  # on deck: the sections to port and to starboard
    tiers="f8",  # on deck: its mean height
    tiers_a_teu="f8",
    boxes=("i4", (MAX_PORTS,)),  # that the plan may move, by port
)

STEP = record(bin="i4", group="i4", boxes="i4")

BLOCKS = record(
    class_count="i4",
    open_count="i4",
    port_starts=("i4", (MAX_PORTS + 1,)),  # classes are by port, then awkward first, heavy first
    lifted_teu=("i4", (MAX_PORTS,)),
    # The boxes that wait are taken to lie at their common centre, so that the ship floats alike.
    centre_m=("f8", (3,)),
    step_count="i4",
    vacated_count="i4",
    choice_count="i4",
    vacated=("i4", (MAX_CHOICES,)),
    choices=("i4", (MAX_CHOICES,)),
    cover_before=COVER,
    totals_before=TOTALS,
    open_sections=("i4", (2 * MAX_STACKS,)),
    sections=(SECTION, (2 * MAX_STACKS,)),
    classes=(CLASS, (MAX_CLASSES,)),
    bins=(BIN, (MAX_STACKS,)),
    steps=(STEP, (MAX_STEPS,)),
    pairs=(PAIR, (MAX_PAIRS,)),  # by bin, then by class
)
