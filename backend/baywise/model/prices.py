"""What a stow costs beyond the six objectives, and the prices that put it all in minutes."""

from baywise.model.base import Value
from baywise.model.declared import setting


class StowCosts(Value):
    """A section is the hold under one hatch cover, or the deck on it."""

    cover_openings_here: int
    cover_openings_later: int
    """One for each later port with cargo under a cover."""
    bay_visits_here: int
    bay_visits_later: int
    """One for each later port with cargo in a 40 ft bay."""
    long_crane_here: int
    """The moves in the busiest two neighbouring bays, which two cranes cannot work at once."""
    long_crane_later: int
    """The same for the discharge at each later port, summed."""
    mixed_sections: int
    """Sections with cargo for more than one port."""
    extra_ports: int
    """The ports beyond the first in each section, summed."""
    empty_hatch_teu: int
    """The room in hatches whose hold and deck are both empty, which any port can have."""
    buried_teu: int
    """The room in holds whose cover has cargo on it, which only shifts can reach."""
    towers: int
    """Deck stacks two tiers or more above both neighbours."""
    deck_steps: int
    """The tiers between neighbouring deck stacks, summed."""
    worst_lashing: float = 0
    """The highest share of a lashing limit in a deck column with a box that was put there here."""
    missed_preferences: int
    """Boxes put where an instruction prefers them not to be."""
    guessed_cells: int
    """Boxes put in cells that an inferred profile only guesses at. None with bare limits."""
    ballast_t: float
    """The water pumped in or out."""


class Prices(Value):
    """In minutes of a crane's time, or what a planner would give of it."""

    shift_min: float = setting(50, "A shift", "Prices", gt=0, le=10_000)
    """Landing a box and loading it again, here or at a later port, with the charge for it."""
    mass_restow_min: float = setting(80, "A restow past 500", "Prices", ge=0, le=10_000)
    """More for each restow beyond 500 at one call, which its berth window hardly allows for."""
    cover_opening_min: float = setting(10, "A cover opening", "Prices", ge=0, le=10_000)
    """Lifting a hatch cover off and back on, here or at a later port."""
    bay_visit_min: float = setting(10, "A bay visit", "Prices", ge=0, le=10_000)
    """Bringing a crane to a 40 ft bay, here or at a later port."""
    long_crane_min: float = setting(0.2, "A move of the long crane", "Prices", ge=0, le=10_000)
    """Each move in a port's busiest two neighbouring bays, which set the least time there."""
    extra_port_min: float = setting(8, "One more port in a section", "Prices", ge=0, le=10_000)
    """Each port beyond the first in a hold, or on a hatch cover."""
    empty_hatch_min: float = setting(0.05, "A TEU in an empty hatch", "Prices", ge=0, le=10_000)
    """The credit for each TEU of room in a hatch that is left wholly empty."""
    buried_room_min: float = setting(0.05, "A TEU of buried room", "Prices", ge=0, le=10_000)
    """Each free TEU in a hold whose cover has cargo on it."""
    tower_min: float = setting(4, "A tower", "Prices", ge=0, le=10_000)
    """A deck stack two tiers or more above both its neighbours."""
    deck_step_min: float = setting(0.4, "A step in the deck stow", "Prices", ge=0, le=10_000)
    """Each tier between two neighbouring deck stacks."""
    lashing_min: float = setting(20, "A tenth of the lashing limit", "Prices", ge=0, le=10_000)
    """Each tenth of its limit by which the hardest-worked new deck stack is past six tenths."""
    ballast_min: float = setting(2.5, "A tonne of ballast", "Prices", ge=0, le=10_000)
    """Each tonne that is pumped in or out."""
    trim_min: float = setting(20, "A metre of trim", "Prices", ge=0, le=10_000)
    """Each metre between the trim and its target."""
    heel_min: float = setting(10, "A degree of heel", "Prices", ge=0, le=10_000)
    """Each degree of heel at departure."""
    imprudence_min: float = setting(1500, "A prudent rule broken", "Prices", ge=0, le=100_000)
    """Each margin or estimated limit that is not kept, and again for each tenth past it."""
