"""The default engine's tuning. Temperatures and prices are in shifts."""

from pydantic import Field

from baywise.model import Value
from baywise.optimizer.blocks.ahead.parameters import RouteTuning
from baywise.optimizer.blocks.parameters import BlockTuning
from baywise.optimizer.hatches.parameters import HatchTuning
from baywise.optimizer.tuning import Positive, Share, Spend


class AimTuning(Value):
    gm_tie_break: Positive = 0.0003
    """What a typical move's gain in GM is worth to the recommended plan."""
    tidiness: Positive = 0.09
    """What the small preferences count for beside the planner's prices, whose ties they break.
    With bare limits they count in full, as they do in the published problems."""
    settled_shifts: Positive = 0.02
    """A plan with fewer shifts over the bound than this, for each box, is near the bound."""
    yard_share: Share = 0.3
    """What relocations count for in choosing the parent of a run that makes the order anew."""
    unlocking: Positive = 3.0
    """While boxes are ashore: a cell that is out of reach until 20s fill the step under it."""
    shift_now: Positive = 1.05
    """A little dearer than a shift at a later port, whose planner may find a way round it."""
    crowded_move: Positive = 0.08
    """With cranes: a move beyond one crane's share, in two neighbouring bays."""
    changed_slot: Positive = 20.0
    """In a replan with the fewest changes."""
    tank_moves: int = Field(default=2, ge=0, le=100)
    """In a hundred moves, where the tanks may change."""
    patience_with_tanks: Positive = 300.0
    """In typical moves: a margin as far off as this is still within reach of ballast."""
    least_arms_m: tuple[float, float, float] = (2.6, 1, 6)
    """A typical move takes a box at least this far up, across and along, even on a tiny ship."""
    least_gm_m: Positive = 0.5
    """A typical move's heel is reckoned at no less GM than this."""
    top_price: Positive = 3.0
    """The most for a typical move's gain, which the temperatures of a run still suit."""
    usual_size: Positive = 120
    """On a call of this size stability may have the top price."""
    price_powers: tuple[float, float] = (1.3, 0.8)
    """How that price rises on smaller calls and falls on larger, where it would buy centimetres
    of GM with hundreds of restows."""
    least_prices: tuple[float, ...] = (0.02, 0.03, 0.02, 0.15, 1, 1)
    most_prices: tuple[float, ...] = (1, 1, 1, 2, 1, 1)
    """A random trade draws each objective's price between these. GM's are shares of its highest."""
    indifferent: Share = 0.35
    indifferent_share: Share = 0.1
    """The chance that it cares only this much for a stability objective, so the ends are found."""
    crowding_range: tuple[float, float] = (0.03, 9)
    """With time in port as an objective, it prices crowding between these times the usual."""
    tidy_size: Positive = 1_000
    """On a smaller call it minds tidiness less, or the front would be a single plan."""
    loose_grip: Positive = 0.5
    """Its grip on the arrival stow, which its short run has no time to melt."""
    blind_picks: int = Field(default=70, ge=0, le=100)
    """In a hundred of its moves, those that may add a shift, which a trade may well want."""
    chase: Share = 0.8
    """The chance that a capped run improves what a rival plan has better."""
    give_one: Share = 0.7
    """The chance that a count which it gives up may rise by one only."""
    capped_rest: Share = 0.2
    """What the other objectives count for in it."""


class RunTuning(Value):
    """The runs over the whole ship."""

    first: Spend = Spend(150, 0.06)
    least_first_s: Positive = 0.8
    """However short the time limit is."""
    first_heat: Positive = 0.2
    start_heat: Positive = 0.05
    """The first temperature of a first plan, and of one that goes on from a planner's."""
    cold: Positive = 0.025
    """The last temperature of each of these runs."""
    yard_from: Share = 0.85
    """The share of a run after which the yard counts."""
    sorting: Share = 0.15
    """The share of a large call's run that goes to sorting the yard."""
    gathering: float = Field(default=8.0, ge=0)
    """How many times more the stow's costs count at its start, so that blocks form."""
    grip: Positive = 0.6
    """What holds a box in its arrival slot, for each degree of temperature."""
    costly_picks: int = Field(default=50, ge=0, le=100)
    """In a hundred moves, those that take a box which causes a shift."""
    like_picks: int = Field(default=35, ge=0, le=100)
    """And those that stay among cargo for the same port."""
    smooth_until: Share = 0.85
    """The share of a run by which the hatch covers' shifts are exact."""
    lenient: Positive = 0.3
    """A penalty too low to leave a box behind for, for the closest plan when none is seaworthy."""
    deep: Spend = Spend(600, 1 / 7)
    deep_tries_a_size: Positive = 8
    """Under a time limit, a deep run may also make this many tries a box for each box."""
    deep_heats: tuple[float, float] = (0.14, 0.28)
    """A run with no block plan starts between these, hot enough to change what a hatch holds."""
    least_heat_share: Share = 0.15
    """Near the bound on shifts it is cooler, down to this share."""
    settled_share: Share = 0.4
    """And at the bound, where only the blocks are left to improve, this much shorter."""
    temper_heats: tuple[float, float] = (0.04, 0.11)
    temper_gathering: float = Field(default=4.0, ge=0)
    """A run that keeps what each hatch holds starts between these, and gathers this much."""
    polish_heats: tuple[float, float] = (0.015, 0.05)
    """The last runs start between these."""
    cool_cold: Positive = 0.005
    """Both kinds end at this."""
    cool_costly_picks: int = Field(default=10, ge=0, le=100)
    """As `costly_picks`, for them. The shifts that are left seldom give."""
    cool_yard_moves: int = Field(default=12, ge=0, le=90)
    """In a hundred of their moves, those for the yard, where sorting follows and does the rest."""
    deep_until: Share = 0.8
    """The share of the search after which a small call gets no more deep runs."""
    least_turn: Share = 0.25
    """The share of the deep runs left to the kind that lost when both last ran."""
    stale_rounds: int = Field(default=3, ge=1)
    """For a caller that wants no front, deep runs end after this many rounds that gain nothing."""
    rescue_rounds: int = Field(default=4, ge=0)
    """Or this many while a box is ashore, as it has no children to find it a slot."""


class ChildTuning(Value):
    """The short runs of each generation."""

    boxes_a_generation: int = Field(default=2_500, ge=1)
    counts: tuple[int, int] = (5, 60)
    """Each core has as many children as make up that many boxes, within these bounds."""
    spend: Spend = Spend(150, 1 / 80)
    small_tries: tuple[float, float] = (40, 240)
    """For each box of a small call, drawn between these."""
    capped: Share = 0.15
    capped_when_stale: Share = 0.6
    stale_below: int = Field(default=3, ge=0)
    """The share of a small call's children with caps, and once a generation adds fewer plans."""
    crossed: Share = 0.1
    crossed_covers: Share = 0.15
    """The share of children that first take hatches from a second parent, and of the hatches."""
    turned: Share = 0.05
    """The share of a small call's children that work the ship from its other end."""
    heats: tuple[float, float] = (0.08, 0.8)
    hot_size: Positive = 50
    heat_power: Positive = 0.7
    """A short run can undo much heat only on a small call. The hottest start is the higher of
    those up to that size, and falls by this power of the size to the lower."""
    heat_range: Positive = 8
    least_heat: Positive = 0.03
    """Each starts up to that many times cooler, but no cooler than this."""
    cooling: Positive = 40
    least_cold: Positive = 0.005
    """And ends that many times cooler than the hottest, but no cooler than this."""
    unpolished: Share = 0.5
    """The share of a large call's children whose parent is picked for all but its yard."""
    one_port: Share = 0.4
    """The share of the large moves that free one port's hatches, and not those of a few bays."""
    freed_covers: tuple[float, float] = (0.12, 0.35)
    """The share of the ship's hatches that they free besides, drawn between these."""
    whole_ship: Share = 0.8
    """Near the bound on shifts, this share of the large moves free every hatch."""
    cleaning: Positive = 12.0
    cleaning_yard_from: Share = 0.97
    """The emphasis of the long run for clean blocks, and the share after which the yard counts."""
    level_trim_m: Positive = 0.05
    """How near its target the trim is in the choice that takes ballast for it."""
    much_ballast: Positive = 40.0
    """Where ballast costs more than this, plans that leave cargo ashore are offered too."""
    ashore: tuple[float, ...] = (2.2, 1.4)
    """What a box left ashore costs in each of those."""
    lightening: Share = 0.6
    """Each gets this share of a deep run."""
    lightening_heat: Positive = 0.08
    landings: int = Field(default=10, ge=0, le=100)
    """In a hundred of their moves, those that may land a box."""


class FrontTuning(Value):
    """A large call's generations."""

    generation: Spend = Spend(3_000, 1 / 18)
    """What each core spends on one."""
    slots: int = Field(default=6, ge=1)
    """A core makes this many short children in the time of one deep run."""
    large_slots: int = Field(default=3, ge=1)
    large_moves: Share = 0.5
    """A large move takes the time of so many. At the bound on shifts they get this share of the
    children's time, and far from it none, as new blocks then cost more shifts than they save."""
    polished: Share = 0.3
    """The share of the short children that only polish their parent."""
    emphasis: tuple[float, float] = (3, 60)
    """A choice makes one cost dearer, by a factor between these."""
    first_until: Share = 0.25
    """With no hatch plan, every core makes deep runs for this share of the search."""
    rescue_until: Share = 0.5
    """And for this share while a box is ashore."""
    trades: tuple[float, ...] = Field(default=(2.5, 0.6, 8.0), min_length=1)
    """With many shifts, further hatch plans price a restow now at so many times one later."""
    tidying: Positive = 2.5
    """And one more makes the stow's costs this much dearer."""
    rehatching: Spend = Spend(1_500, 1 / 6)
    """What each of them spends."""
    cleaning: Spend = Spend(4_000, 0.42)
    """Where restows are not free, a longer run seeks clean blocks in place of those trades."""
    founders_until: Share = 0.6
    """The share of the search after which no more of those begin."""
    last_from: Share = 0.78
    """The share after which every run only polishes."""
    joined: Share = 0.4
    """The chance of each of two more choices for a child, once each has had its turn alone."""


class Parameters(Value):
    with_blocks: bool = True
    """Off only to show what the block plan is worth."""
    with_hatches: bool = True
    """And the hatch plan."""
    with_nsga3: bool = True
    """Off only to show what NSGA-III is worth: all children then come from the cheapest plan."""
    population: int = Field(default=48, ge=16)
    """The plans that survive a generation."""
    small: int = Field(default=400, ge=0)
    """A call that moves fewer boxes than this gains more from a wide front than from long runs."""
    least_for_blocks: int = Field(default=100, ge=0)
    """And with fewer than this it has no blocks to speak of."""
    runs: RunTuning = RunTuning()
    children: ChildTuning = ChildTuning()
    front: FrontTuning = FrontTuning()
    aims: AimTuning = AimTuning()
    blocks: BlockTuning = BlockTuning()
    hatches: HatchTuning = HatchTuning()
    route: RouteTuning = RouteTuning()
