"""A ship as its bay plan shows it, checked where it stands, with nothing to load or discharge."""

from collections.abc import Mapping
from datetime import datetime
from functools import cached_property

from baywise.formats.export.departure import Departure, counted
from baywise.formats.intake.validation import located
from baywise.model import Call, Finding, Limits, Objectives, Plan
from baywise.rules import Ship
from baywise.rules.assessment import stowage_faults
from baywise.rules.fault import apportion

AT_SEA = "sea"
"""It stands for this port, so that no box leaves and every port with cargo gets its colour."""
_UNMEASURED = Objectives(
    gm_m=0, heel_deg=0, trim_m=0, yard_relocations=0, voluntary_shifts=0, necessary_shifts=0
)


class Look(Departure):
    """There is no plan to blame or to excuse, so a fault that a plan would inherit is listed."""

    def __init__(self, call: Call, limits: Limits) -> None:
        aboard = tuple(box for box in call.containers if box.id in call.arrival)
        served = {box.discharge_port for box in aboard}
        ports = (AT_SEA, *dict.fromkeys(port for port in call.ports if port in served))
        with located():
            call = call.replace(ports=ports, containers=aboard, instructions=(), prestow=None)
        unchanged = Plan(objectives=_UNMEASURED, moves=())
        super().__init__(call, unchanged, limits, datetime.now().astimezone())
        faults, inherited = self._faults
        self.plan = self.plan.replace(
            violations=(*self.plan.violations, *faults),
            warnings=tuple(found for found in self.plan.warnings if found not in inherited),
        )

    @cached_property
    def _faults(self) -> tuple[list[Finding], set[Finding]]:
        ship = Ship.on_arrival(self.call)
        faults = stowage_faults(ship, self.limits)
        return [fault.finding() for fault in faults], set(apportion(faults, ship)[1])

    @property
    def unsafe_note(self) -> str | None:
        count = len(self.plan.violations)
        return f"The stow has {counted(count, 'fault')}, listed on page 1" if count else None

    def pdf(self, port_colours: Mapping[str, str] | None = None) -> bytes:
        # Imported here, as the page's look needs none of that large library.
        from baywise.formats.export.pdf import write_pdf

        return write_pdf(self, port_colours)
