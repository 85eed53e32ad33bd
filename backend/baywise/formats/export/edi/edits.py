"""Write what has changed about a box over the segments that it came with."""

from collections.abc import Callable, Sequence

from baywise.errors import InputError
from baywise.formats.cargo.draft import Draft
from baywise.formats.cargo.handling import NOT_RUNNING, REQUEST_CODES, handling
from baywise.formats.edi.equipment import OPERATORS, handling_texts, read_unit
from baywise.formats.edi.measures import OVERHANGS, WEIGHTS, weight_kind
from baywise.formats.edi.syntax import Segment
from baywise.formats.export.edi import describe
from baywise.formats.export.edi.unit import Unit, changed
from baywise.formats.export.labels import size_type
from baywise.formats.intake.notices import Notices
from baywise.model import Container, DangerousGood

Respell = Callable[[Unit], Unit]


def write_edits(box: Container, units: Sequence[Unit], respell: Respell) -> None:
    """`respell` turns new segments into the spelling of the units."""
    drafts = [_as_read(unit, box) for unit in units]
    first, was = units[0], drafts[0]

    def put(new: list[Segment], is_old: Callable[[Segment], bool], among: Sequence[Unit]) -> None:
        for unit in among:
            unit.segments = [each for each in unit.segments if not is_old(each)]
        first.segments += respell(Unit(new)).segments

    others_kg = sum(draft.weight_kg for draft in drafts[1:])
    is_new_weight = abs(box.weight_kg - others_kg - was.weight_kg) >= 0.5
    if is_new_weight or (box.weight_verified and not was.weight_verified):
        own_kg = max(box.weight_kg - others_kg, 0)
        put([describe.weight(own_kg, box.weight_verified)], _is_weight, [first])
    if (box.needs_plug, box.temperature_c) != (any(d.running for d in drafts), was.temperature_c):
        put(describe.temperature(box), _is_about_cooling, units)
    sides = box.overhang.model_dump(exclude_defaults=True) if box.overhang else {}
    if sides != _overhangs_cm(drafts):
        put(describe.overhangs(box), lambda s: s.tag == "DIM" and s.qualifier in OVERHANGS, units)
    if box.operator != was.operator:
        put(describe.operator(box), lambda s: s.tag == "NAD" and s.qualifier in OPERATORS, [first])
    if _are_other_goods(box.dangerous_goods, [g for d in drafts for g in d.dangerous_goods]):
        for unit in units:
            unit.goods = []
        first.goods = describe.goods(box)
    _write_handling(box, units, respell)
    _write_equipment(box, first, was, is_alone=len(units) == 1)


def _as_read(unit: Unit, box: Container) -> Draft:
    segments = [*unit.segments, *(each for block in unit.goods for each in block)]
    try:
        return read_unit(
            segments, Notices(), slot=unit.slot or None, discharge_port="?", needs_weight=False
        )
    except (InputError, IndexError):
        raise InputError(f"the segments that are stored with {box.id} cannot be read") from None


def _is_weight(each: Segment) -> bool:
    return each.tag == "MEA" and weight_kind(each) in WEIGHTS


def _is_about_cooling(each: Segment) -> bool:
    is_dry = (each.tag, each.qualifier, each.get(4)) == ("FTX", "CLR", "DR")
    return each.tag in ("TMP", "RNG") or is_dry or not NOT_RUNNING.isdisjoint(handling_texts(each))


def _overhangs_cm(drafts: Sequence[Draft]) -> dict[str, float]:
    sides = {side for draft in drafts for side, cm in draft.overhang_cm.items() if cm}
    return {side: max(draft.overhang_cm.get(side, 0) for draft in drafts) for side in sides}


def _are_other_goods(now: Sequence[DangerousGood], read: Sequence[DangerousGood]) -> bool:
    """Goods that were stored without their names and marks still are those that were read."""
    if len(now) != len(read):
        return True
    always = ("subsidiary_risks", "un_number", "packing_group", "flashpoint_c")
    return any(
        getattr(good, field) != getattr(was, field)
        for good, was in zip(now, read, strict=True)
        for field in (*always, *good.model_dump(exclude_defaults=True))
    )


def _write_handling(box: Container, units: Sequence[Unit], respell: Respell) -> None:
    wanted = describe.handling_codes(box)
    withdrawn = {*box.handling_codes} - {*wanted}
    withdrawn |= {code for request, code in REQUEST_CODES.items() if request not in box.requests}
    # Cargo that is asked for both on and under deck is stowed on deck, and its codes pass on.
    if "on_deck" in box.requests:
        withdrawn = {code for code in withdrawn if "under_deck" not in handling(code).requests}
    for unit in units:
        unit.segments = [s for s in unit.segments if withdrawn.isdisjoint(handling_texts(s))]
    given = {text for unit in units for each in unit.segments for text in handling_texts(each)}
    said = {request for text in given for request in handling(text).requests}
    said |= {"top"} if box.breakbulk or any(unit.is_breakbulk for unit in units) else set()
    given |= {REQUEST_CODES[request] for request in said}
    new = [describe.handling_text(code) for code in wanted if code not in given]
    units[0].segments += respell(Unit(new)).segments


def _write_equipment(box: Container, unit: Unit, was: Draft, *, is_alone: bool) -> None:
    equipment = new = unit.find("EQD")[0]
    if box.size_type and box.size_type != was.size_type:
        new = changed(new, 3, 0, size_type(box))
    if box.numbered and box.id != was.number and not was.breakbulk:
        new = changed(new, 2, 0, box.id)
    if is_alone and box.empty != was.empty:
        new = changed(new, 6, 0, describe.status(box))
    unit.segments[unit.segments.index(equipment)] = new
