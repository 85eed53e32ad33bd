"""The changes between two plans, on paper or as a workbook."""

from collections.abc import Mapping
from datetime import datetime
from typing import Literal

from baywise.formats.export.departure import Departure, PlanLabel
from baywise.formats.export.exporting import XLSX, Export
from baywise.formats.export.papers.changes import change_lists
from baywise.model import Call, Limits, Plan
from baywise.rules.plan_changes import changes_between

ChangesFormat = Literal["pdf", "xlsx"]


def export_changes(
    call: Call,
    plan: Plan,
    format: ChangesFormat,
    *,
    earlier_call: Call,
    earlier_plan: Plan,
    earlier_name: str,
    limits: Limits,
    now: datetime | None = None,
    label: PlanLabel | None = None,
    port_colours: Mapping[str, str] | None = None,
) -> Export:
    """It carries the cautions of the later plan, as that plan's own papers do."""
    departure = Departure(call, plan, limits, now or datetime.now().astimezone(), label)
    changes = changes_between(earlier_plan, earlier_call, plan, call)
    papers = change_lists(changes, earlier_call, call, earlier_name)
    # The two large libraries are loaded only for the format that needs them.
    if format == "pdf":
        from baywise.formats.export.pdf import write_papers_pdf

        found = write_papers_pdf(departure, papers, port_colours), "application/pdf", "pdf"
    else:
        from baywise.formats.export.workbook import write_papers_xlsx

        found = write_papers_xlsx(departure, papers, port_colours), XLSX, "xlsx"
    return Export(*found, departure.warnings())
