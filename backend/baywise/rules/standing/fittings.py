"""What a box needs of its cell: room for its length, a plug, and the deck or the hold."""

from collections.abc import Iterator

from baywise.model import Call
from baywise.rules.cells import Bar, cells_of


def fitting_bars(call: Call) -> Iterator[Bar]:
    cells, boxes = cells_of(call.vessel), call.containers
    twenties = [box.id for box in boxes if box.is_twenty]
    yield Bar(
        "length", "is a 20 in a stack for 40s only", "room for a 20", twenties, ~cells.takes_20
    )
    long = [box.id for box in boxes if box.length_ft == 45]
    yield Bar("length", "is a 45 in a cell that takes none", "room for a 45", long, ~cells.takes_45)
    for request, side, barred in (
        ("on_deck", "on deck", ~cells.on_deck),
        ("under_deck", "under deck", cells.on_deck),
    ):
        asking = [box.id for box in boxes if request in box.requests]
        yield Bar("request", f"must go {side}", f"the requested place {side}", asking, barred)
    reefers = [box.id for box in boxes if box.needs_plug]
    problem = "is a running reefer with no plug"
    yield Bar("reefer_plug", problem, "a reefer plug", reefers, cells.plugs == 0)
