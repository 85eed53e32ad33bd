"""`baywise inspect`: show what is understood of a file."""

import json
from collections import Counter
from pathlib import Path
from typing import Annotated, Any, Literal

import typer
from pydantic_core import to_jsonable_python

from baywise.cli.console.answers import answers_by_file, read_layouts, save_layouts
from baywise.cli.console.inputs import read_path
from baywise.cli.console.reading_flags import READING, Reading, reading_flags
from baywise.cli.console.terminal import say
from baywise.formats import Document

LABELS = {"weight_kg": "Weight (kg)", "imo": "IMO", "teu": "TEU", "capacity_teu": "Capacity (TEU)"}


@reading_flags
def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="Any file that Baywise reads.")],
    *,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
    boxes: Annotated[bool, typer.Option("--boxes", help="List every box too.")] = False,
    kind: Annotated[
        Literal["load_list", "yard", "update"] | None,
        typer.Option(help="What to read a table as.", rich_help_panel=READING),
    ] = None,
    reading: Reading,
) -> None:
    """Show what a file holds, and each warning about it."""
    options = reading.options(kind=kind, answers=answers_by_file(reading.answer, [file])[file])
    known = read_layouts(reading.layouts)
    document = read_path(file, options, known)
    save_layouts(reading.layouts, known, [document])
    facts = _facts(document)
    rows = _boxes(document) if boxes else []
    warnings = [str(each.replace(file=None)) for each in document.warnings]
    if as_json:
        report = facts | {"warnings": warnings} | ({"boxes": rows} if boxes else {})
        typer.echo(json.dumps(report, indent=1))
        return
    for key, value in facts.items():
        if value or key == "containers":
            say(f"{LABELS.get(key, key.replace('_', ' ').capitalize()):<18}{_shown(value)}")
    for row in rows:
        say(_shown(row))
    for warning in warnings:
        say(f"Warning: {warning}")


def _facts(document: Document) -> dict[str, Any]:
    facts: dict[str, Any] = {
        "kind": document.kind,
        "format": document.format,
        "containers": document.box_count,
        "weight_kg": round(document.weight_kg),
    }
    facts |= document.header.model_dump(exclude_defaults=True, exclude={"references", "sent"})
    if document.containers:
        facts |= _cargo_facts(document)
    if document.cancelled:
        facts["cancelled"] = len(document.cancelled)
    if vessel := document.vessel:
        facts |= {
            "vessel_name": vessel.name,
            "capacity_teu": vessel.teu,
            "bays": sum(bool(bay.stacks) for bay in vessel.bays),
            "reefer_plugs": sum(sum(stack.plugs.values()) for stack in vessel.stacks),
            "tanks": len(vessel.tanks),
            "estimated": list(vessel.estimated),
        }
    if document.yard:
        facts["yard_bays"] = len(document.yard.bays)
    if layout := document.layout:
        facts["columns"] = {
            field: layout.headers[number - 1] or number for field, number in layout.columns.items()
        }
        facts["rows"] = layout.tally.model_dump(exclude={"refused"}) if layout.tally else {}
    return facts


def _cargo_facts(document: Document) -> dict[str, Any]:
    boxes = document.containers
    return {
        "on_board": len(document.slots or document.grid_cells),
        "lengths_ft": dict(sorted(Counter(box.length_ft for box in boxes).items())),
        "high_cubes": sum(box.is_high_cube for box in boxes),
        "running_reefers": sum(box.needs_plug for box in boxes),
        "dangerous": sum(bool(box.dangerous_goods) for box in boxes),
        "out_of_gauge": sum(box.overhang is not None for box in boxes),
        "empty": sum(box.empty for box in boxes),
        "without_number": sum(not box.numbered for box in boxes),
        "lost_slots": len(document.lost_slots),
        "discharge_ports": dict(Counter(box.discharge_port for box in boxes).most_common()),
    }


def _boxes(document: Document) -> list[dict[str, Any]]:
    rows = {
        box.id: box.model_dump(mode="json", exclude_defaults=True, exclude={"source"})
        for box in document.containers
    }
    for box_id, changes in document.updates.items():
        rows[box_id] = {"id": box_id} | to_jsonable_python(changes)
    for box_id, slot in document.slots.items():
        rows[box_id]["slot"] = slot
    if yard := document.yard:
        for box_id, (at, row, tier) in yard.positions.items():
            position = f"{yard.bays[at].block}-{yard.bays[at].bay}-{row + 1}-{tier + 1}"
            rows.setdefault(box_id, {"id": box_id})["yard_position"] = position
    return list(rows.values())


def _shown(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key}: {_shown(each)}" for key, each in value.items())
    if isinstance(value, list):
        return ", ".join(map(_shown, value))
    return f"{value:,}" if type(value) is int else str(value)
