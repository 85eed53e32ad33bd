"""The boxes that are lifted here and go on with the ship."""

from baywise.formats.export.departure import Departure, counted
from baywise.formats.export.labels import remarks
from baywise.formats.export.papers.paper import BOX_COLUMNS, Column, Paper, box_entries

COLUMNS = (
    *BOX_COLUMNS,
    *(Column("Operator", 9), Column("From slot", 8), Column("To slot", 10)),
    *(Column("Lifted at move", 8), Column("Loaded at move", 8), Column("Remarks", 50)),
)


def restow_list(departure: Departure) -> Paper:
    """In the order in which they are lifted."""
    moves = list(enumerate(departure.plan.moves, start=1))
    loaded_at = {move.container: number for number, move in moves if move.kind == "load"}
    rows = [
        (
            *box_entries(box),
            *(box.operator, move.slot, departure.stow.get(box.id, "NOT LOADED")),
            *(number, loaded_at.get(box.id), remarks(box)),
        )
        for number, move in moves
        if move.kind == "unload" and (box := departure.call.by_id.get(move.container))
    ]
    count = counted(len(rows), "box is", "boxes are") if rows else "None is"
    return Paper("Restows", f"{count} landed and loaded again.", COLUMNS, rows)
