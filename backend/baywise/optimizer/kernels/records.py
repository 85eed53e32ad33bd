"""The two records that kernels work on: the problem `p`, read only, and one thread's state `s`.

Their arrays have fixed sizes, so a kernel reaches everything through two pointers. Pages that a
small call never touches cost no memory.
"""

from baywise.optimizer.kernels import cargo_fields
from baywise.optimizer.kernels.layout import (
    CELLS,
    LIMIT_KINDS,
    MAX_BAYS,
    MAX_BOXES,
    MAX_HYDROSTATIC_ROWS,
    MAX_LEVELS,
    MAX_PORTS,
    MAX_STACKS,
    MAX_TANKS,
    MAX_WINDOWS,
    MAX_YARD_BAYS,
    MAX_YARD_BOXES,
    MAX_YARD_ROWS,
    MAX_YARD_TIERS,
    SETTLED,
    record,
)
from baywise.optimizer.prestow.kernels import fields as prestow_fields

BOX = record(
    weight_t="f8",
    height_m="f8",
    worth="f4",  # what leaving it ashore counts for, by its priority
    lashed_t="f8",
    length_m="f4",
    port="i4",
    home_hold="i4",  # the cover that it arrived under
    home_stack="i2",  # where the starting plan has it, else where it arrived
    home_level="u1",
    home_half="u1",
    yard_bay="i4",
    pile=("i4", (3,)),  # in `yard_boxes`: the start of its pile, itself, and the pile's end
    twin="i4",  # the same for boxes that differ only in where they stand in the yard
    twenty="?",
    arrived="?",
    movable="?",  # neither locked in its slot nor impossible to stow
    **cargo_fields.BOX,
    **prestow_fields.BOX,
)

STACK_SPEC = record(
    bay="i4",
    cover="i4",  # a stack with no hatch cover has one of its own
    levels="i4",
    arrival_levels="i4",
    fixed_levels="i4",  # up to the highest box that must be where it is
    base="i4",  # the lowest level that can change
    on_deck="?",
    paired="?",  # false in a 20 ft bay on its own, which has only the forward column
    restricted="?",  # whether any of `fixed` is not ANY
    lcg_m="f8",
    tcg_m="f8",
    floor_m="f8",
    lashed_tiers="i4",
    answers=("u1", (2,)),  # whether the plan answers for a column's lashing with no new box in it
    beside=("i4", (2, 2)),  # on deck: the next two stacks of its bay, to port and to starboard
    shelters=("u1", (2, 2)),  # whether each of those is near enough to keep the wind off
    arrival=CELLS,
    fixed=CELLS,
    port_teu=("u1", (MAX_PORTS,)),  # what the calls ahead can spare here, by port
    port_prices=("f4", (MAX_PORTS,)),  # and what each box beyond that costs them
    **cargo_fields.STACK_SPEC,
    **prestow_fields.STACK_SPEC,
)

COVER_SPEC = record(
    bay="i4",
    first="i4",  # its stacks are `cover_stacks[first:last]`
    last="i4",
    hold_room="i4",
    hold_teu="i4",  # none where it does not exist
    deck_teu="i4",
    exists="?",
    has_imports="?",  # in the hold, so it opens anyway
)

BAY_SPEC = record(
    lcg_m="f8",
    min_shear_t="f8",
    max_shear_t="f8",
    max_bending_tm="f8",
    max_torsion_tm="f8",
    move_tm="f8",  # what a typical move changes of its bending: less near the ends of the ship
    arriving="i4",
    arriving_tm="f8",
)

HYDROSTATIC_ROW = record(displacement_t="f8", km_m="f8", lcb_m="f8", mtc_tm="f8")

WINDOW = record(
    displacement_t="f8",
    min_gm_m="f8",
    max_gm_m="f8",
    prudent_min_gm_m="f8",
    prudent_max_gm_m="f8",
    min_trim_m="f8",
    max_trim_m="f8",
)

RIG = record(
    is_checked="?",
    is_hard="?",
    rod_stiffness_kn_mm="f8",
    rod_tension="f8",
    rod_pull="f8",
    racking_kn="f8",
    rod_kn="f8",
    post_kn="f8",
    base_kn="f8",
    lift_kn="f8",
)

SEA = record(  # what depends on how the ship floats. `optimizer.sea` keeps it up to date
    is_known="?",
    most_share="f8",
    sway_ms2="f8",
    tilt_ms2="f8",
    roll_s2="f8",
    roll_axis_m="f8",
    vertical_ms2=("f8", (MAX_STACKS,)),
    hard_cap_m=("f8", (MAX_STACKS,)),
    prudent_cap_m=("f8", (MAX_STACKS,)),
    standing_cap_m=("f8", (MAX_STACKS,)),
)

DECK_STACK = record(
    count="i4",
    towers="i4",
    steps="i4",  # to the next stack to starboard
    is_new=("u1", (2,)),  # by column: whether it has a box that was put there at this call
    height_m=("f8", (2,)),
    reach_m=("f8", (2,)),  # with out-of-gauge cargo
    share="f8",  # of its lashing limit, where the plan answers for it
    hard="f8",
    prudent="f8",
)

TANK = record(
    capacity_t="f8",
    arrival_t="f8",
    lcg_m="f8",
    tcg_m="f8",
    vcg_empty_m="f8",
    vcg_full_m="f8",
    free_surface_tm="f8",
    ballast="?",
    shares=("f8", (MAX_BAYS,)),
)

YARD_BAY = record(
    first="i4",  # its boxes are `yard_boxes[first:last]`, row after row from the ground up
    last="i4",
    rows="i4",
    max_tiers="i4",
    least="i4",  # the boxes for other ships that stand on ours
)
YARD_BOX = record(box="i4", row="i4")  # a box for another ship is `box_count`

STACK = record(
    count="i4",  # cells in use, from the bottom
    intact="i4",  # cells from the bottom that are as they arrived
    faults="i4",
    unmoved="i4",  # boxes that need not be lifted, hatch covers aside
    changes="i4",  # half cells that differ from the arrival
    loads="i4",
    overstows="i4",
    locked="f8",  # the cells over a step that no 40 can have until 20s fill the step
    off_plan="i4",  # loads whose port the block plan does not have here
    at_home="i4",
    overstowed="u8",  # a bit for each half cell
    mix="u8",  # a hash of all that its hatch cover depends on
    weight_t="f8",
    longitudinal_tm="f8",
    vertical_tm="f8",
    untidiness="f8",
    cells=CELLS,
    **cargo_fields.STACK,
)

COVER = record(
    hold_changes="i4",
    deck_unmoved="i4",
    moves="i4",  # boxes loaded, less those that stay where they arrived
    voluntary="f8",
    necessary="f8",
    openings="f8",
    extra_ports="f8",
    empty_teu="f8",
    buried_teu="f8",
    twice="f8",
    held_teu="i4",
    boxes=("i2", (MAX_PORTS,)),
    below=("i2", (MAX_PORTS,)),  # boxes in the hold, by port
    above=("i2", (MAX_PORTS,)),
    clear=("i2", (MAX_PORTS,)),  # those above that are not overstows in their own stack
)

STOW_COSTS = dict.fromkeys(
    (
        "openings",
        "visits",
        "long_here",
        "long_later",
        "extra_ports",
        "empty_teu",
        "buried_teu",
        "towers",
        "steps",
    ),
    "f8",
)

TOTALS = record(
    weight_t="f8",
    longitudinal_tm="f8",
    transverse_tm="f8",
    vertical_tm="f8",  # with the free-surface moments
    voluntary="f8",
    necessary="f8",
    untidiness="f8",
    crowding="f8",
    **STOW_COSTS,
    off_plan="i4",
    locked="f8",
    strength="f8",
    prudent_strength="f8",
    deck="f8",
    prudent_deck="f8",
    strain="f8",  # the squares of the shares of lashing limits past what is easy
    swing="f8",
    ballast_t="f8",
    relocations="i8",
    faults="i4",
    left_behind="i4",
    worth_ashore="f8",
    stranded="i4",  # boxes that arrived on board and are ashore
    at_home="i4",
    cost="f8",
    **cargo_fields.TOTALS,
)

PROBLEM = record(
    box_count="i4",
    stack_count="i4",
    cover_count="i4",
    bay_count="i4",
    port_count="i4",
    row_count="i4",
    window_count="i4",
    tank_count="i4",
    yard_bay_count="i4",
    likeness_count="i4",
    settled="i4",  # what a box that arrived in a hold counts for in `COVER.below`
    homes="i4",  # the boxes that have a home
    has_strength="?",
    has_torsion="?",
    looks_ahead="?",
    dig_by_port="?",
    empty_ship=TOTALS,
    empty_cover=COVER,
    rig=RIG,
    min_gm_m="f8",  # the least at any displacement
    comfortable_gm_m="f8",
    max_displacement_t="f8",
    strength_share="f8",  # of each limit, that is prudent
    prudent_tan_heel="f8",
    prudent_tan_loading_heel="f8",  # 0 for no limit
    target_gm_m="f8",  # 0 when more is better
    max_tcg_m="f8",
    max_tan_heel="f8",
    max_tan_loading_heel="f8",  # 0 for no limit
    arrival_righting_tm="f8",
    target_trim_m="f8",
    fair_share=("f8", (MAX_PORTS,)),  # of a port's moves, for one crane
    lightship_bays_t=("f8", (MAX_BAYS,)),
    bays=(BAY_SPEC, (MAX_BAYS,)),
    boxes=(BOX, (MAX_BOXES + 1,)),
    stacks=(STACK_SPEC, (MAX_STACKS,)),
    covers=(COVER_SPEC, (MAX_STACKS,)),
    cover_stacks=("i4", (MAX_STACKS,)),
    hydrostatics=(HYDROSTATIC_ROW, (MAX_HYDROSTATIC_ROWS,)),
    windows=(WINDOW, (MAX_WINDOWS,)),
    buoyancy_t=("f8", (MAX_HYDROSTATIC_ROWS, MAX_BAYS)),
    tanks=(TANK, (MAX_TANKS,)),
    yard_bays=(YARD_BAY, (MAX_YARD_BAYS,)),
    yard_boxes=(YARD_BOX, (MAX_YARD_BOXES,)),
    by_likeness=("i4", (MAX_BOXES,)),  # the yard's boxes, by port, length and weight
    **cargo_fields.PROBLEM,
    **prestow_fields.PROBLEM,
)

AIM = record(
    weights=("f8", (6,)),  # in shifts, for a unit of each objective
    caps=("f8", (6,)),  # past these an objective costs much more
    prices=record(**STOW_COSTS),
    tidiness="f8",
    crowding="f8",
    change="f8",  # for a box that is not at home
    grip="f8",  # and this much more for each degree of temperature, or the arrival stow melts
    ballast="f8",  # for a tonne
    left_behind="f8",
    guide="f8",
    pull="f8",
    like_picks="i4",
    blind_picks="i4",
    landings="i4",
    yard_moves="i4",
    easing="f8",
    unlocking="f8",
    costly_picks="i4",
    tank_moves="i4",  # in a hundred
    most_penalty="f8",  # for a typical move's worth past a limit of the hull
    most_prudence="f8",
    patience="f8",
    is_firm="?",  # whether the penalties stay at their most
    hot="f8",
    cold="f8",
    smoothing="f8",
    smooth_until="f8",  # the share of the run by which the hatch covers' costs are exact
    yard_from="f8",  # the share of the run after which the yard counts
)

SORTING = record(
    heat="f8",  # in relocations. Above 0, the only moves are those of `yard_sorting`
    digs="?",  # whether a change that its piles allow is then counted exactly
    dug="i4",
    bays=("i4", (2,)),
    before=("i4", (2,)),
)

STATE = record(
    random="u8",
    aim=AIM,
    totals=TOTALS,
    penalties=("f8", (LIMIT_KINDS,)),
    learnt_penalties=("f8", (LIMIT_KINDS,)),  # as they were before the strict end of the run
    excess=("f8", (LIMIT_KINDS,)),
    temperature="f8",
    smoothing="f8",
    with_yard="?",
    sorting=SORTING,
    merged="?",  # the keys are the cranes' merged order, which only swaps of like boxes keep
    floated_t="f8",  # the displacement that the next four are for
    afloat=HYDROSTATIC_ROW,
    window=WINDOW,
    buoyancy_t=("f8", (MAX_BAYS,)),
    tilt=("f8", (MAX_BAYS,)),
    bays_t=("f8", (MAX_BAYS,)),
    bays_tm=("f8", (MAX_BAYS,)),  # transverse
    shear_t=("f8", (MAX_BAYS,)),
    bending_tm=("f8", (MAX_BAYS,)),
    torque_tm=("f8", (MAX_BAYS,)),
    tanks_tm=("f8", (MAX_BAYS,)),  # the same of the tanks
    tanks_t=("f8", (MAX_TANKS,)),
    stern_first="?",
    sea=SEA,
    presence=("f8", (SETTLED + 1,)),
    ramp=("f8", (SETTLED + 1,)),
    # The change under trial, and what is needed to take it back.
    touched="i4",
    touched_stacks=("i4", (2,)),
    stacks_before=(STACK, (2,)),
    accounted="i4",
    covers_saved="i4",
    saved_covers=("i4", (2,)),
    covers_before=(COVER, (2,)),
    decks_saved="i4",
    saved_decks=("i4", (10,)),
    decks_before=(DECK_STACK, (10,)),
    totals_before=TOTALS,
    landed=("i4", (2,)),
    lifted=("i4", (2,)),
    rehomed="i4",
    rehomed_boxes=("i4", (8 * MAX_LEVELS,)),
    homes_before=("i4", (8 * MAX_LEVELS,)),
    rekeyed="i4",
    rekeyed_boxes=("i4", (2,)),
    keys_before=("f8", (2,)),
    retimed="i4",
    retimed_boxes=("i4", (8 * MAX_LEVELS,)),
    times_before=("f8", (8 * MAX_LEVELS,)),
    dug="i4",
    dug_bays=("i4", (8 * MAX_LEVELS,)),
    relocations_before=("i4", (8 * MAX_LEVELS,)),
    piles=("i4", (MAX_YARD_ROWS, MAX_YARD_TIERS)),
    pile_heights=("i4", (MAX_YARD_ROWS,)),
    column=("f8", (2, MAX_LEVELS)),
    port_teu=("i4", (MAX_PORTS,)),
    # What moves are drawn from: see `picks`.
    in_focus=("u1", (MAX_STACKS,)),  # by cover
    loose_count="i4",
    settled_count="i4",
    costly_count="i4",
    open_count="i4",
    ashore_count="i4",
    port_starts=("i4", (MAX_PORTS + 1,)),
    loose=("i4", (MAX_BOXES,)),
    settled=("i4", (MAX_BOXES,)),
    costly=("i4", (MAX_BOXES,)),
    latest_ports=("u1", (MAX_STACKS,)),  # that can go on each stack with no shift
    takes=("u1", (MAX_STACKS,)),  # 2 for any box, 1 for none but long ones, 0 for none
    open_stacks=("i4", (MAX_STACKS,)),
    ashore=("i4", (MAX_BOXES,)),
    # The stow and its order.
    stacks=(STACK, (MAX_STACKS,)),
    covers=(COVER, (MAX_STACKS,)),
    decks=(DECK_STACK, (MAX_STACKS,)),
    work=("i4", (MAX_PORTS, MAX_BAYS + 2)),  # crane moves by port, 0 being here, and bay, from 1
    longest=("i4", (MAX_PORTS,)),  # the most in two neighbouring bays
    barred=("i8", (2 * MAX_STACKS,)),  # by section: a bit for each port that is off the block plan
    sections=("i4", (MAX_BOXES,)),  # where the block plan has each box, or NONE
    stack_of=("i4", (MAX_BOXES,)),
    keys=("f8", (MAX_BOXES,)),  # from 0 to 1: how late a box would like to be loaded
    starts=("f8", (MAX_STACKS,)),  # when the crane turns to each stack's bay and level
    times=("f8", (MAX_BOXES + 1,)),
    relocations=("i4", (MAX_YARD_BAYS,)),
    **cargo_fields.STATE,
)

SCORE = record(
    gm_m="f8",
    heel_deg="f8",
    trim_m="f8",
    relocations="i4",
    voluntary="i4",
    necessary="i4",
    left_behind="i4",
    changed="i4",
    violation="f8",
    ballast_t="f8",
    untidiness="f8",
    crowding="f8",
    displacement_t="f8",
    mtc_tm="f8",
    worth_ashore="f8",
    imprudence="f8",
    **STOW_COSTS,
    misplaced="f8",
    worst_lashing="f8",
)
