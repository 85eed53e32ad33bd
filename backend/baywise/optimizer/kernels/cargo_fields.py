"""The fields of `records` that the rules on where boxes stand use."""

from baywise.optimizer.kernels.layout import MAX_BAYS, MAX_BOXES, MAX_LEVELS, MAX_STACKS, record

MAX_STANDING = 64_000_000
MAX_FOES = 4_000_000
MAX_NEAR_STACKS = 100 * MAX_STACKS

BARRED = 255
PRICE_STEP = 0.25
"""`standing` holds BARRED, or else a price in steps of so many shifts."""

BOX = {
    "over_height_m": "f4",
    "kind": "i4",  # in the table of standing
    "hazard": "i4",  # its group among the boxes that must be kept from some other, or NONE
    "priority": "i1",
    "length_ft": "u1",
    "overhang": "?",  # too wide or too long
    "reefer": "?",
    "thirty": "?",
    "bears_load": "?",
}

STACK_SPEC = {
    "step_levels": "i4",  # the lowest levels, in which `step_half` is solid ship
    "step_half": "i4",
    "standing_from": "i4",  # its part of `standing`, which is by kind, level and half
    "near_first": "i4",  # an overhang can join it to `near_stacks[near_first:near_last]`
    "near_last": "i4",
    "takes_20": "?",
    "max_height_m": "f8",
    "max_weight_20_t": "f8",
    "max_weight_40_t": "f8",
    "tolerance_t": "f8",  # how much heavier than its support a box may be
    "plugs": ("u1", (MAX_LEVELS,)),
    "tiers": ("u1", (MAX_LEVELS,)),
}

STACK = {
    "misplaced": "f8",  # in shifts: wishes and prudent rules that its own boxes go against
    "overhangs": "i4",
}

TOTALS = {
    "misplaced": "f8",
    "clashing": "f8",  # in shifts: prudent rules between two boxes
}

OUTLINE = record(port_m="f8", starboard_m="f8", aft_m="f8", fore_m="f8")

FOE = record(
    box="i4",
    sure_term="u1",
    possible_term="u1",
    ignition_dm="u1",  # 0 unless one is a live reefer that the other must keep away from
    whole_hold="?",
    sure_ignition="?",
)

BAY_PAIR = record(
    lone_bulkhead_m="f8",  # infinite unless exactly one parts them
    bulkhead="?",
    one_hold="u1",
)

SPOT = record(
    lcg_m="f8",
    tcg_m="f8",
    code="i4",  # see `spots`
    bay="i2",
    length_ft="u1",
    on_deck="?",
)

PROBLEM = {
    "kind_stride": "i4",
    "pair_twenties": "?",
    "has_overhangs": "?",
    "has_hazards": "?",
    "load_on_box_is_hard": "?",
    "max_load_on_box_t": "f8",
    "imprudent_pair": "f8",  # in shifts
    "bodies": (OUTLINE, (46,)),  # by length in feet
    "reaches": (OUTLINE, (MAX_BOXES,)),
    "near_stacks": ("i4", (MAX_NEAR_STACKS,)),
    "bay_pairs": (BAY_PAIR, (MAX_BAYS, MAX_BAYS)),
    "foes_from": ("i4", (MAX_BOXES + 1,)),  # by hazard group, into `foes`
    "foes": (FOE, (MAX_FOES,)),
    "standing": ("u1", (MAX_STANDING,)),
}

STATE = {
    "respotted": "i4",
    "respotted_boxes": ("i4", (8 * MAX_LEVELS,)),
    "spots_before": ("i4", (8 * MAX_LEVELS,)),
    "spots": (SPOT, (MAX_BOXES,)),
}
