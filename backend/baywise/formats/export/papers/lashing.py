"""How near each deck stack is to the limits of its lashing."""

from baywise.formats.export.departure import Departure
from baywise.formats.export.papers.paper import Column, Paper
from baywise.rules.deck.lashing import StackLashing, checks_lashing, stack_lashing

COLUMNS = (Column("Bay", 5), Column("Row", 5), Column("Share, %", 9), Column("Nearest limit", 20))


def lashing_by_stack(departure: Departure) -> dict[int, StackLashing]:
    """By index into `Vessel.stacks`. Empty when lashing is not checked."""
    if not checks_lashing(departure.call, departure.limits):
        return {}
    found = stack_lashing(departure.ship, departure.condition)
    return {index: lashing for index, lashing in enumerate(found) if lashing}


def lashing_list(departure: Departure) -> Paper:
    vessel = departure.call.vessel
    rows = [
        (vessel.bays[vessel.stack_bays[index]].number, vessel.stacks[index].row, 100 * share, force)
        for index, (share, force) in lashing_by_stack(departure).items()
    ]
    source = "the profile's lashing gear" if vessel.lashing else "ESTIMATED lashing gear"
    note = f"Each deck stack's largest share of a limit, with {source}. The ship's manual governs."
    return Paper("Lashing", note, COLUMNS, rows)
