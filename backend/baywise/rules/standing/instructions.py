"""The cells that a planner's instructions name, and the boxes that they bind."""

from collections.abc import Iterator
from functools import cache, partial

import numpy as np

from baywise.model import Call, CargoChoice, Instruction, PlaceChoice, Vessel
from baywise.model.instruction import numbers_in
from baywise.rules.cells import Bar, Cells, Mask, cells_of

_VERBS = {"only": "only", "never": "never", "prefer": "preferably"}


def named_cells(vessel: Vessel, instruction: Instruction) -> Mask:
    cells = cells_of(vessel)
    named = np.zeros(cells.shape, bool)
    for place in instruction.places:
        named |= _cells_in(cells, place)
    return named


def _cells_in(cells: Cells, place: PlaceChoice) -> Mask:
    inside = cells.exists.copy()
    if place.bays:
        bays = list(numbers_in(place.bays))
        inside &= np.isin(cells.bay_number, bays) | np.isin(cells.twenty_bay_number, bays)
    if place.on_deck is not None:
        inside &= cells.on_deck == place.on_deck
    for ranges, numbers in (
        (place.hatch_covers, cells.hatch_cover),
        (place.rows, cells.row),
        (place.tiers, cells.tier),
    ):
        if ranges:
            inside &= np.isin(numbers, list(numbers_in(ranges)))
    return inside


def instruction_bars(call: Call) -> Iterator[Bar]:
    chosen = cache(partial(CargoChoice.among, boxes=call.containers))
    for number, instruction in enumerate(call.instructions, start=1):
        named, name = named_cells(call.vessel, instruction), named_instruction(number, instruction)
        yield Bar(
            "instruction",
            f"goes against {name}",
            f"a place that is allowed by {name}",
            [box.id for box in chosen(instruction.cargo)],
            named if instruction.rule == "never" else ~named,
            "wish" if instruction.rule == "prefer" else "hard",
            binds_arrivals=False,
        )


def named_instruction(number: int, instruction: Instruction) -> str:
    return f"instruction {number} ({in_words(instruction)})"


def in_words(instruction: Instruction) -> str:
    """Such as "boxes for NLRTM only in bays 10-18 on deck"."""
    places = _few([_place_in_words(place) for place in instruction.places], " or ")
    return f"{_cargo_in_words(instruction.cargo)} {_VERBS[instruction.rule]} {places}"


def _few(names: list[str] | tuple[str, ...], joint: str = ", ") -> str:
    return joint.join(names if len(names) <= 3 else [*names[:2], f"{len(names) - 2} more"])


def _cargo_in_words(cargo: CargoChoice) -> str:
    words = [
        yes if value else no
        for value, yes, no in (
            (cargo.empty, "empty", "laden"),
            (cargo.dangerous, "dangerous", "non-dangerous"),
            (cargo.out_of_gauge, "out-of-gauge", "in-gauge"),
            (cargo.needs_plug, "live reefer", "unplugged"),
            (cargo.high_cube, "high-cube", "non-high-cube"),
        )
        if value is not None
    ]
    words += [
        "/".join(map(str, cargo.length_ft)) + " ft" if cargo.length_ft else "",
        "/".join(cargo.kind).replace("_", "-"),
        "boxes",
        _few(cargo.container),
        f"of {_few(cargo.operator)}" if cargo.operator else "",
        f"for {_few(cargo.discharge_port)}" if cargo.discharge_port else "",
        f"from {cargo.min_weight_kg / 1000:g} t" if cargo.min_weight_kg else "",
        "" if cargo.max_weight_kg is None else f"up to {cargo.max_weight_kg / 1000:g} t",
    ]
    return " ".join(filter(None, words))


def _place_in_words(place: PlaceChoice) -> str:
    parts = [
        f"{one if len(numbers_in(ranges)) == 1 else many} {ranges}"
        for ranges, one, many in (
            (place.bays, "bay", "bays"),
            (place.hatch_covers, "hatch", "hatches"),
            (place.rows, "row", "rows"),
            (place.tiers, "tier", "tiers"),
        )
        if ranges
    ]
    side = {True: "on deck", False: "under deck", None: ""}[place.on_deck]
    return " ".join(filter(None, ["in" if parts else "", *parts, side])) or "on board"
