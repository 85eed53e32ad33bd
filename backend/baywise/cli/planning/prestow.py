"""`baywise prestow`: where the load list and a plan depart from the prestow."""

import json
from collections.abc import Sequence
from typing import Annotated

import typer

from baywise.cli.console.terminal import say
from baywise.cli.planning.stored_plan import PlanNumber, PlansPath, read_plan
from baywise.errors import InputError
from baywise.model import Call, Plan
from baywise.model.prestow_report import CargoBalance, SlotNote

SHOWN_BY_SOLVE = 6


def prestow(
    plans: PlansPath,
    plan: PlanNumber = 1,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """Show where the list and the prestow disagree, and the slots proposed for what is left."""
    # Imported here so that the other commands do not wait for the numerical libraries.
    from baywise.rules.prestow import compare_list, compare_plan

    stored, chosen = read_plan(plans, plan)
    listed, filled = compare_list(stored.call), compare_plan(stored.call, chosen)
    if listed is None or filled is None:
        raise InputError("its call has no prestow. Plan it with --prestow", file=str(plans))
    if as_json:
        typer.echo(json.dumps({"list": listed.model_dump(), "plan": filled.model_dump()}, indent=1))
    else:
        say_prestow(stored.call, chosen, plan, most=None)


def say_prestow(call: Call, plan: Plan, number: int = 1, most: int | None = SHOWN_BY_SOLVE) -> None:
    """It says nothing of a call without a prestow."""
    from baywise.rules.prestow import compare_list, compare_plan

    listed, filled = compare_list(call), compare_plan(call, plan)
    if listed is None or filled is None:
        return
    say(
        f"\nThe prestow has {listed.slots:,} slots for {listed.boxes:,} boxes. By port and size, "
        f"boxes left over: {listed.boxes_over:,}, slots left over: {listed.slots_over:,}."
    )
    apart = [each for each in listed.balances if each.slots != each.boxes or each.other_weight]
    _say_lines(
        "The list and the prestow disagree", [*map(_balance, apart), *_notes(listed.notes)], most
    )
    say(
        f"Plan {number} has {filled.matched:,} of {filled.loads:,} loads in a slot meant for their "
        f"port and size, and {filled.exact:,} in one of their kind and weight class too."
    )
    _say_lines("Slots proposed for the other boxes", _notes(filled.proposed), most)
    _say_lines("Restows that are ordered and not made", _notes(filled.restows_not_made), most)
    if most is None:
        _say_lines("In a slot for another kind, weight class or box", _notes(filled.inexact), most)
        _say_lines("Slots that stay empty", _notes(filled.unfilled), most)


def _balance(line: CargoBalance) -> str:
    weights = f", {line.other_weight:,} in another weight class" if line.other_weight else ""
    cargo = f"{line.discharge_port}, {line.size} {line.kind}"
    return f"{cargo}: {line.boxes:,} listed, {line.slots:,} in the prestow{weights}"


def _notes(notes: Sequence[SlotNote]) -> list[str]:
    return [f"{' '.join(filter(None, (each.container, each.slot)))}: {each.note}" for each in notes]


def _say_lines(title: str, lines: Sequence[str], most: int | None) -> None:
    if lines:
        say(f"{title}:")
    for line in lines[:most]:
        say(f"  {line}")
    if most and lines[most:]:
        say(f"  and {len(lines) - most:,} more, which `baywise prestow` lists")
