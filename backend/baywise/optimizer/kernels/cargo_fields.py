"""The fields of `records` that the rules on where boxes stand use."""

from baywise.optimizer.kernels.layout import MAX_HAZARDS, MAX_LEVELS, MAX_STACKS

BOX = {
    "over_height_m": "f4",
    "hazard": "i2",  # its index among the boxes that must be kept apart from some other
    "overhang": "u1",  # a bit for each direction
    "reefer": "?",
    "fussy": "?",  # any of the next three, or an overhang
    "forty_five": "?",
    "deck_only": "?",
    "hold_only": "?",
    "bears_load": "?",
}

STACK_SPEC = {
    "step_levels": "i4",  # the lowest levels, in which `step_half` is solid ship
    "step_half": "i4",
    "takes_20": "?",
    "max_height_m": "f8",
    "max_weight_20_t": "f8",
    "max_weight_40_t": "f8",
    "tolerance_t": "f8",  # how much heavier than its support a box may be
    "neighbours": ("i4", (4,)),
    "plugs": ("u1", (MAX_LEVELS,)),
    "takes_45": ("u1", (MAX_LEVELS,)),
    "tiers": ("u1", (MAX_LEVELS,)),
}

STACK = {
    "reach": ("u1", (4,)),  # the lowest tier that overhangs in each direction
}

PROBLEM = {
    "hazard_count": "i4",
    "pair_twenties": "?",
    "has_overhangs": "?",
    "hazard_boxes": ("i4", (MAX_HAZARDS,)),
    "terms": ("u1", (MAX_HAZARDS * MAX_HAZARDS,)),  # the segregation that each pair needs
    "best_terms": ("u1", (MAX_STACKS * MAX_STACKS,)),  # the most that each pair of stacks gives
}
