"""The lists that a ship asks for, as tables that the PDF and the workbook both show."""

from baywise.formats.export.departure import Departure
from baywise.formats.export.papers.cargo_summary import cargo_summary
from baywise.formats.export.papers.paper import Paper
from baywise.formats.export.papers.restows import restow_list
from baywise.formats.export.papers.special_cargo import (
    dangerous_goods_list,
    guessed_cell_list,
    out_of_gauge_list,
    reefer_list,
)

__all__ = ["Paper", "ships_papers"]


def ships_papers(departure: Departure) -> list[Paper]:
    """The first five are there even when empty, as a ship wants to be told that there is none."""
    makers = cargo_summary, dangerous_goods_list, reefer_list, out_of_gauge_list, restow_list
    guessed = guessed_cell_list(departure)
    return [*(make(departure) for make in makers), *([guessed] if guessed.rows else [])]
