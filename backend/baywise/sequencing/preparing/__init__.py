"""The yard moves to make before the ship comes, so that loading needs the fewest relocations."""

from baywise.sequencing.preparing.preparation import MOST_MOVES, Prepared, prepare_yard

__all__ = ["MOST_MOVES", "Prepared", "prepare_yard"]
