"""What `solve` says about the call and the plans."""

from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from baywise.cli.console.terminal import say
from baywise.cli.planning.later_calls import say_outlook
from baywise.cli.planning.prestow import say_prestow
from baywise.formats.export.summary import cost_figures
from baywise.formats.export.warning_kinds import by_kind
from baywise.model import Call, Finding, Plan, Settings, Vessel
from baywise.rules.ranking import total_cost_min

SHOWN_PLANS = 10
SHOWN_FINDINGS = 5
SHOWN_BOXES = 8
ESTIMATES = {"mtc": "moment to change trim", "plugs": "reefer plugs"}
LAST_WORD = "This is a planning aid: the ship's approved loading computer has the last word."


def say_call(call: Call) -> None:
    discharged = sum(call.leaves_at[box_id] == 0 for box_id in call.arrival)
    say(
        f"{call.vessel.name} ({call.vessel.teu:,} TEU) at port {call.ports[0]}: "
        f"{len(call.arrival):,} on board, {discharged:,} to discharge, "
        f"{len(call.to_load):,} to load",
        err=True,
    )


def say_plans(call: Call, plans: Sequence[Plan], settings: Settings, out: Path) -> None:
    best = plans[0]
    count = "1 plan" if len(plans) == 1 else f"{len(plans)} plans"
    if best.seaworthy:
        say(f"Wrote {count} to {out}. Plan 1 is recommended.\n")
    else:
        say(f"NO SEAWORTHY PLAN was found. Wrote the closest {count} to {out}.\n")
    warnings = by_kind(best.warnings)
    _say_table(call.vessel, plans, settings)
    _say_findings("Plan 1 is not seaworthy", best.violations)
    _say_findings("Plan 1 does not keep these margins", warnings.imprudent)
    _say_left_behind(best)
    _say_costs(best)
    if best.outlook:
        say_outlook(best.outlook)
    if call.prestow:
        say_prestow(call, best)
    if best.ballast_t:
        say("\nPlan 1 changes the ballast:")
        for tank, weight_t in best.ballast_t.items():
            say(f"  tank {tank}: {call.tanks_t.get(tank, 0):,.0f} t to {weight_t:,.0f} t")
    _say_findings("Warnings on plan 1", warnings.others)
    _say_findings("Estimated or not checked", warnings.gaps)
    say()
    if call.vessel.estimated:
        parts = (ESTIMATES.get(part, part.replace("_", " ")) for part in call.vessel.estimated)
        say(f"* Estimated. These are not the ship's own particulars: {', '.join(parts)}.")
    say(LAST_WORD)


def _say_table(vessel: Vessel, plans: Sequence[Plan], settings: Settings) -> None:
    estimated = set(vessel.estimated)
    gm = "*" if estimated & {"hydrostatics", "lightship"} else ""
    trim = "*" if gm or "mtc" in estimated else ""
    shifts = "*" if "hatch_covers" in estimated else ""
    with_cranes = any(move.crane for move in plans[0].moves)
    rows = [
        [
            "",
            f"GM{gm}",
            f"Heel{gm}",
            f"Trim{trim}",
            "Yard",
            "Voluntary",
            "Necessary",
            "Left",
            "Margins",
            "Cost",
            "Port",
        ],
        [
            "Plan",
            "m",
            "deg",
            "m",
            "relocations",
            f"shifts{shifts}",
            f"shifts{shifts}",
            "behind",
            "not kept",
            "min",
            "h",
        ],
        *(_row(number, plan, settings) for number, plan in enumerate(plans[:SHOWN_PLANS], start=1)),
    ]
    shown = [row if with_cranes else row[:-1] for row in rows]
    widths = [max(map(len, column)) for column in zip(*shown, strict=True)]
    for row in shown:
        say("  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True)))
    if len(plans) > SHOWN_PLANS:
        say(f"and {len(plans) - SHOWN_PLANS} more in the file")


def _row(number: int, plan: Plan, settings: Settings) -> list[str]:
    found = plan.objectives
    return [
        str(number),
        f"{found.gm_m:z.2f}",
        "-" if found.heel_deg is None else f"{found.heel_deg:z.2f}",
        f"{found.trim_m:z.2f}",
        f"{found.yard_relocations:,}",
        f"{found.voluntary_shifts:,}",
        f"{found.necessary_shifts:,}",
        f"{len(plan.left_behind):,}",
        f"{len(by_kind(plan.warnings).imprudent):,}",
        f"{total_cost_min(plan, settings):z,.0f}",
        f"{(plan.time_in_port_s or 0) / 3600:.1f}",
    ]


def _say_costs(plan: Plan) -> None:
    figures = cost_figures(plan.costs)
    if plan.fewest_shifts is not None:
        shifts = plan.objectives.voluntary_shifts + plan.objectives.necessary_shifts
        bound = f". No stow has fewer than {plan.fewest_shifts:,}" if plan.fewest_shifts else ""
        figures.insert(0, ("Shifts", f"{shifts:,}{bound}"))
    if figures:
        say("\nWhat plan 1 costs:")
    for name, value in figures:
        say(f"  {name}: {value}")


def _say_findings(title: str, findings: Sequence[Finding]) -> None:
    if findings:
        say(f"\n{title}:")
    for finding in findings[:SHOWN_FINDINGS]:
        say(f"  {finding.message}")
    if len(findings) > SHOWN_FINDINGS:
        say(f"  and {len(findings) - SHOWN_FINDINGS:,} more in the file")


def _say_left_behind(plan: Plan) -> None:
    by_reason = defaultdict(list)
    for box_id in plan.left_behind:
        by_reason[plan.left_behind_reasons.get(box_id, "")].append(box_id)
    if by_reason:
        say(f"\nPlan 1 leaves {len(plan.left_behind):,} behind:")
    for reason, ids in list(by_reason.items())[:SHOWN_PLANS]:
        more = f" and {len(ids) - SHOWN_BOXES:,} more" if len(ids) > SHOWN_BOXES else ""
        say(f"  {', '.join(ids[:SHOWN_BOXES])}{more}: {reason}")
    if len(by_reason) > SHOWN_PLANS:
        say("  and others, with their reasons in the file")
