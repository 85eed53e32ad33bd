"""Plans to export, made from a departure stow without a search."""

from datetime import UTC, datetime

from baywise.formats.export import export_plan
from baywise.model import Limits, Yard, YardBay
from baywise.rules import assess
from baywise.sequencing import build_moves
from tests import edi_directory
from tests.small_ship import box, small_call

NOW = datetime(2026, 1, 5, 9, 30, tzinfo=UTC)


def plan_for(call, stow, limits=None):
    limits = limits or Limits()
    return assess(call, limits, build_moves(call, limits, stow))


def exported(call, stow, format, limits=None, **options):
    limits = limits or Limits()
    plan = plan_for(call, stow, limits)
    export = export_plan(call, plan, format, limits=limits, now=NOW, **options)
    if format in ("baplie", "movins"):
        assert edi_directory.faults(export.data) == []
    return export


def working_call(**more):
    """One import under a box that must be restowed, and one load under a box for another ship."""
    call = small_call(
        box("IMPORT", "A"),
        box("RESTOW", "C"),
        box("STAYS", "D"),
        box("LOAD", "B", 12.5),
        arrival={"IMPORT": "0020182", "RESTOW": "0020184", "STAYS": "0060202"},
        yard=Yard(bays=(YardBay(block="E1", bay="07", max_tiers=3, rows=(("LOAD", "OTHER"), ())),)),
        **more,
    )
    return call, {"RESTOW": "0020182", "STAYS": "0060202", "LOAD": "0060102"}
