"""Printable bay plans: a summary, the whole ship, a page a bay, and the cranes' work lists."""

from collections.abc import Mapping

from baywise.formats.export.departure import Departure
from baywise.formats.export.pdf.bay_page import draw_bay_page
from baywise.formats.export.pdf.overview import draw_overview
from baywise.formats.export.pdf.pages import Pages
from baywise.formats.export.pdf.reports import draw_summary, draw_work_lists
from baywise.formats.export.pdf.style import Styles


def write_pdf(departure: Departure, port_colours: Mapping[str, str] | None = None) -> bytes:
    pages, styles = Pages(departure), Styles(departure, port_colours)
    draw_summary(pages, styles, departure)
    draw_overview(pages, styles, departure)
    for index, bay in enumerate(departure.call.vessel.bays):
        if bay.stacks:
            draw_bay_page(pages, styles, departure, index)
    draw_work_lists(pages, departure)
    return pages.finish()
