"""Printable bay plans: a summary, the whole ship, a page a bay, the papers and the work lists."""

from collections.abc import Mapping, Sequence

from baywise.formats.export.departure import Departure
from baywise.formats.export.papers import Paper, ships_papers
from baywise.formats.export.pdf.bay_page import draw_bay_page
from baywise.formats.export.pdf.overview import draw_overview
from baywise.formats.export.pdf.pages import Pages
from baywise.formats.export.pdf.reports import draw_summary, draw_work_lists
from baywise.formats.export.pdf.style import Styles
from baywise.formats.export.pdf.tables import draw_paper


def write_pdf(departure: Departure, port_colours: Mapping[str, str] | None = None) -> bytes:
    pages, styles = Pages(departure), Styles(departure, port_colours)
    papers = ships_papers(departure)
    draw_summary(pages, styles, departure, papers)
    draw_overview(pages, styles, departure)
    for index, bay in enumerate(departure.call.vessel.bays):
        if bay.stacks:
            draw_bay_page(pages, styles, departure, index)
    for paper in papers:
        if paper.rows:
            draw_paper(pages, styles, paper)
    draw_work_lists(pages, departure)
    return pages.finish()


def write_papers_pdf(
    departure: Departure, papers: Sequence[Paper], port_colours: Mapping[str, str] | None = None
) -> bytes:
    pages, styles = Pages(departure), Styles(departure, port_colours)
    for paper in papers:
        draw_paper(pages, styles, paper)
    return pages.finish()
