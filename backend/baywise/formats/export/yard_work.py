"""The work list for preparing the yard."""

from baywise.formats.export.move_list import csv_bytes
from baywise.model.yard_preparation import YardPreparation

TITLES = (
    *("Move", "Container", "Block", "Bay", "From row", "From tier", "To row", "To tier"),
    *("Relocations that the bay saves", "Remarks", "Caution"),
)


def write_yard_work(work: YardPreparation, caution: str | None = None) -> bytes:
    """A plain table has no place for a notice, so a caution is repeated on every row."""
    rows = (
        (
            *(number, move.container, move.block, move.bay, move.from_row, move.from_tier),
            *(move.to_row, move.to_tier, move.bay_saves),
            *("" if move.for_this_ship else "for another ship", caution),
        )
        for number, move in enumerate(work.moves, start=1)
    )
    return csv_bytes(TITLES, rows)
