"""From a departure stow to the ordered moves that make it, with their cranes and times."""

from baywise.sequencing.digging import DigPolicy
from baywise.sequencing.lifts import bay_work
from baywise.sequencing.moves import build_moves
from baywise.sequencing.schedule import end_time_s, load_turns
from baywise.sequencing.visits import BayWork

__all__ = ["BayWork", "DigPolicy", "bay_work", "build_moves", "end_time_s", "load_turns"]
