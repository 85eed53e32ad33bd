"""What `voyage plan` writes and says about the route."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from baywise import __version__
from baywise.cli.console.terminal import say
from baywise.cli.planning.report import LAST_WORD
from baywise.model import FORMAT_VERSION, Call, Plan
from baywise.rules.route import route_shifts


class WrittenCall(NamedTuple):
    file: str
    call: Call
    plan: Plan

    @property
    def has_forecast(self) -> bool:
        return any(box.forecast for box in self.call.containers)


def _totals(written: Sequence[WrittenCall]) -> dict[str, int]:
    plans = [each.plan for each in written]
    return {
        "shifts": route_shifts([plan.objectives for plan in plans]),
        "yard_relocations": sum(plan.objectives.yard_relocations for plan in plans),
        "left_behind": sum(len(plan.left_behind) for plan in plans),
        "planned_calls": len(plans),
        "seaworthy_calls": sum(plan.seaworthy for plan in plans),
    }


def summary_json(name: str, written: Sequence[WrittenCall]) -> bytes:
    fields: dict[str, Any] = {"format_version": FORMAT_VERSION, "baywise_version": __version__}
    fields |= {"name": name, "totals": _totals(written)}
    fields["calls"] = [
        {
            "port": each.call.ports[0],
            "file": each.file,
            "has_forecast": each.has_forecast,
            "seaworthy": each.plan.seaworthy,
            "left_behind": len(each.plan.left_behind),
            "objectives": each.plan.objectives.model_dump(),
        }
        for each in written
    ]
    return json.dumps(fields, indent=2, ensure_ascii=False).encode() + b"\n"


def say_route(written: Sequence[WrittenCall]) -> None:
    rows = [
        ["File", "Off", "On", "GM m", "Trim m", "Restows", "Overstows", "Yard", "Left", ""],
        *map(_row, written),
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for name, *figures, notes in rows:
        cells = map(str.rjust, figures, widths[1:])
        say("  ".join((name.ljust(widths[0]), *cells, notes)).rstrip())
    totals, last = _totals(written), written[-1].plan.objectives
    say(
        f"\nShifts over the route: {totals['shifts']:,} "
        f"(restows: {totals['shifts'] - last.necessary_shifts:,}, "
        f"overstows at the last departure: {last.necessary_shifts:,}). "
        f"Boxes left behind: {totals['left_behind']:,}."
    )
    for file, _, plan in written:
        if plan.violations:
            say(f"{file} is not seaworthy: {plan.violations[0].message}")
        if plan.left_behind:
            box_id = plan.left_behind[0]
            say(f"{file} leaves {box_id} behind: {plan.left_behind_reasons[box_id]}")
    if any(each.has_forecast for each in written):
        say("A plan with forecast boxes can be printed, but not sent as BAPLIE or MOVINS.")
    if estimated := written[0].call.vessel.estimated:
        parts = ", ".join(estimated).replace("_", " ")
        say(f"The figures rest on estimated parts of the vessel profile: {parts}.")
    say(LAST_WORD)


def _row(written: WrittenCall) -> list[str]:
    file, call, plan = written
    found = plan.objectives
    counts = (
        found.voluntary_shifts,
        found.necessary_shifts,
        found.yard_relocations,
        len(plan.left_behind),
    )
    notes = {
        "NOT SEAWORTHY": not plan.seaworthy,
        "forecast": written.has_forecast,
        "ballast": bool(plan.ballast_t),
    }
    return [
        file,
        f"{sum(move.kind == 'discharge' for move in plan.moves):,}",
        f"{len(call.to_load) - len(plan.left_behind):,}",
        f"{found.gm_m:.2f}",
        f"{found.trim_m:+z.2f}",
        *(f"{count:,}" for count in counts),
        ", ".join(note for note, applies in notes.items() if applies),
    ]
