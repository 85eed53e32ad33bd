"""One entry for every format."""

from collections.abc import Mapping
from datetime import datetime
from typing import Literal, NamedTuple

from baywise.errors import InputError
from baywise.formats.export.departure import Departure, PlanLabel
from baywise.formats.export.edi import new_reference, write_baplie, write_movins
from baywise.formats.export.move_list import write_csv
from baywise.model import Call, EdiParties, Limits, Plan

ExportFormat = Literal["baplie", "movins", "csv", "xlsx", "pdf"]
BaplieVersion = Literal["2.2", "3.1"]

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


class Export(NamedTuple):
    data: bytes
    media_type: str
    extension: str
    """Without the dot."""
    warnings: tuple[str, ...] = ()
    """What the sender should know, such as violations, or data that the format cannot carry."""
    reference: str | None = None
    """Of an EDIFACT message. A revised one names it in `replaces`."""


def export_plan(
    call: Call,
    plan: Plan,
    format: ExportFormat,
    *,
    limits: Limits,
    baplie_version: BaplieVersion = "2.2",
    parties: EdiParties | None = None,
    now: datetime | None = None,
    label: PlanLabel | None = None,
    reference: str | None = None,
    replaces: str | None = None,
    port_colours: Mapping[str, str] | None = None,
) -> Export:
    """The plan is replayed first, so what is written never rests on figures stored with it.

    The `parties` of an EDIFACT message that are not given are the call's. Its `reference` is
    new unless given, and with `replaces` it is a replacement of the message of that reference.
    `port_colours`, as #rrggbb, replace the usual ones in a PDF or a workbook.
    """
    departure = Departure(call, plan, limits, now or datetime.now().astimezone(), label)
    if departure.forecast_note and format in ("baplie", "movins"):
        raise InputError(
            f"the plan rests on forecast boxes, which a {format.upper()} would pass on as real "
            "cargo. Plan again with the real load lists, or export it as pdf, csv or xlsx"
        )
    parties = parties.over(call.parties) if parties else call.parties
    if format in ("baplie", "movins"):
        reference = reference or new_reference()
        numbers = {"reference": reference, "replaces": replaces}
        if format == "baplie":
            data = write_baplie(departure, baplie_version, parties, **numbers)
        else:
            data = write_movins(departure, parties, **numbers)
        return Export(data, "application/edifact", "edi", departure.warnings(), reference)
    # The two large libraries are loaded only for the format that needs them.
    match format:
        case "csv":
            found = write_csv(departure), "text/csv; charset=utf-8", "csv"
        case "xlsx":
            from baywise.formats.export.workbook import write_xlsx

            found = write_xlsx(departure, port_colours), XLSX, "xlsx"
        case "pdf":
            from baywise.formats.export.pdf import write_pdf

            found = write_pdf(departure, port_colours), "application/pdf", "pdf"
    return Export(*found, departure.warnings())
