"""A ship as its bay plan shows it, checked where it stands, with nothing to load or discharge."""

from collections.abc import Mapping
from datetime import datetime

from baywise.formats.export.departure import Departure, Words, counted
from baywise.formats.intake.validation import located
from baywise.model import Call, Finding, Limits, Objectives, Plan
from baywise.rules import Ship, stowage_faults
from baywise.rules.fault import apportion

AT_SEA = "the open sea"
"""It stands for this port, so no box leaves. Being long, it gets the last colour and letter."""
_UNMEASURED = Objectives(
    gm_m=0, heel_deg=0, trim_m=0, yard_relocations=0, voluntary_shifts=0, necessary_shifts=0
)


class Look(Departure):
    """There is no plan to blame or to excuse, so a fault that a plan would inherit is listed."""

    words = Words(
        heading="The stow as it stands",
        subject="The stow",
        violations="Faults",
        condition="Condition",
        when="",
        full_list="The page and the command list them all.",
    )

    def __init__(self, call: Call, limits: Limits) -> None:
        aboard = tuple(box for box in call.containers if box.id in call.arrival)
        served = {box.discharge_port for box in aboard}
        ports = (AT_SEA, *dict.fromkeys(port for port in call.ports if port in served))
        with located():
            call = call.replace(ports=ports, containers=aboard, instructions=(), prestow=None)
        unchanged = Plan(objectives=_UNMEASURED, moves=())
        super().__init__(call, unchanged, limits, datetime.now().astimezone())
        ship = Ship.on_arrival(call)
        faults = stowage_faults(ship, limits)
        inherited = set(apportion(faults, ship)[1])
        broken, warned = _believed(call, self.plan)
        self.plan = self.plan.replace(
            violations=(*broken, *(fault.finding() for fault in faults)),
            warnings=tuple(_as_it_stands(each) for each in warned if each not in inherited),
        )

    @property
    def title(self) -> str:
        return super().title.removesuffix(AT_SEA) + "sea"

    @property
    def ports(self) -> tuple[str, ...]:
        return self.call.ports[1:]

    @property
    def unsafe_note(self) -> str | None:
        count = len(self.plan.violations)
        return f"The stow has {counted(count, 'fault')}, listed on page 1" if count else None

    def pdf(self, port_colours: Mapping[str, str] | None = None) -> bytes:
        # Imported here, as the page's look needs none of that large library.
        from baywise.formats.export.pdf import write_pdf

        return write_pdf(self, port_colours)


def _believed(call: Call, plan: Plan) -> tuple[list[Finding], list[Finding]]:
    """The violations and warnings. How the ship floats is judged only as far as it is known."""

    def is_of_hull(found: Finding) -> bool:
        is_judged = found.excess is not None or found.rule == "stiff" or found in plan.violations
        return is_judged and not (found.container or found.slot)

    is_estimated = "hydrostatics" in call.vessel.estimated
    if not is_estimated and (call.tanks_t or not call.vessel.tanks):
        return list(plan.violations), list(plan.warnings)
    # A BAPLIE has no tanks, and the real ship has trimmed herself with hers.
    doubted = [
        found.replace(message=f"With empty tanks: {found.message}", excess=found.excess or 0)
        for found in (*plan.violations, *plan.warnings)
        if is_of_hull(found) and not is_estimated
    ]
    violations, warnings = (
        [found for found in kind if not is_of_hull(found)]
        for kind in (plan.violations, plan.warnings)
    )
    return violations, [*doubted, *warnings]


def _as_it_stands(found: Finding) -> Finding:
    message = found.message.removeprefix("On arrival: ").removeprefix("Left as it arrived: ")
    return found.replace(message=message[:1].upper() + message[1:])
