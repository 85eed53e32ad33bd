"""Read a profile from a workbook. A bad cell is named by its sheet and its address."""

from collections.abc import Collection, Iterable, Mapping
from itertools import pairwise

from baywise.errors import InputError
from baywise.formats.intake.validation import located
from baywise.formats.tables.workbook import Workbook
from baywise.formats.vessel_workbook import cross_curves, layout, particulars
from baywise.formats.vessel_workbook.cross_curves import read_cross_curves
from baywise.formats.vessel_workbook.particulars import read_particulars
from baywise.formats.vessel_workbook.rows import (
    Grid,
    Row,
    labelled_row,
    refuse_other_labels,
    table_rows,
)
from baywise.model import Bay, HydrostaticRow, Stack, Tank, Vessel, make_slot


def is_vessel_workbook(sheet_names: Iterable[str]) -> bool:
    return {"ship", "bays", "stacks"} <= {name.strip().lower() for name in sheet_names}


def read_vessel_workbook(name: str, data: bytes) -> Vessel:
    with located(file=name):
        return _vessel({str(s.name).strip().title(): s.rows for s in Workbook(data).sheets()})


def _vessel(sheets: Mapping[str, Grid]) -> Vessel:
    def rows(sheet: str, columns: tuple[layout.Column, ...]) -> list[Row]:
        # A limit under a changed heading must not go unread.
        if ship.fields.get("version", 1) > 1:
            columns = tuple(column._replace(later=False) for column in columns)
        return table_rows(sheet, sheets.get(sheet, ()), columns)

    ship = labelled_row("Ship", sheets.get("Ship", ()), (*layout.SHIP, *layout.ESTIMATES))
    if ship.fields.get("version", 1) > layout.VERSION:
        raise ship.error("version", "a later version of Baywise wrote this workbook")
    if ship.fields.get("version", 1) > 1:
        refuse_other_labels("Ship", sheets["Ship"], (*layout.SHIP, *layout.ESTIMATES))
    hydrostatics = _hydrostatics(rows("Hydrostatics", layout.HYDROSTATICS))
    angles_deg, hydrostatics = read_cross_curves(sheets.get(cross_curves.SHEET, ()), hydrostatics)
    bay_rows = _by_bay(rows("Bays", layout.BAYS))
    stacks = _stacks(rows("Stacks", layout.STACKS), bay_rows)
    buoyancy = _buoyancy(rows("Buoyancy", layout.buoyancy_columns(len(hydrostatics))), bay_rows)
    bays = tuple(
        bay_rows[n].build(Bay, stacks=tuple(stacks[n]), buoyancy_t=buoyancy.get(n, ()))
        for n in sorted(bay_rows)
    )
    _check_bays(bays, bay_rows)
    return ship.build(
        Vessel,
        bays=bays,
        hydrostatics=hydrostatics,
        kn_angles_deg=angles_deg,
        **read_particulars(sheets.get(particulars.SHEET, ())),
        tanks=_tanks(rows("Tanks", layout.TANKS), bay_rows),
        estimated=tuple(part.field for part in layout.ESTIMATES if ship.fields.pop(part.field)),
    )


def _by_bay(rows: list[Row]) -> dict[int, Row]:
    found: dict[int, Row] = {}
    for row in rows:
        if (first := found.setdefault(row.fields["number"], row)) is not row:
            raise row.error("number", f"this bay is in row {first.number} too")
    return found


def _require_bay(row: Row, field: str, number: int, bays: Collection[int]) -> None:
    if number not in bays:
        raise row.error(field, f"the sheet Bays has no bay {number:02d}")


def _check_bays(bays: tuple[Bay, ...], rows: Mapping[int, Row]) -> None:
    if not any(bay.lightship_t for bay in bays):
        raise InputError("no bay has any lightship weight", place="sheet Bays")
    for fore, aft in pairwise(bays):
        if aft.twenty_bays[0] <= fore.twenty_bays[-1]:
            raise rows[aft.number].error("number", f"it overlaps bay {fore.number:02d}")
        if aft.lcg_m >= fore.lcg_m:
            cause = f"it must be less than the {fore.lcg_m:g} m of bay {fore.number:02d} before it"
            raise rows[aft.number].error("lcg_m", cause)


def _hydrostatics(rows: list[Row]) -> tuple[HydrostaticRow, ...]:
    if len(rows) < 2:
        raise InputError("it needs at least two rows", place="sheet Hydrostatics")
    for lighter, row in pairwise(rows):
        if row.fields["displacement_t"] <= lighter.fields["displacement_t"]:
            raise row.error("displacement_t", "it must be more than in the row above")
    return tuple(row.build(HydrostaticRow) for row in rows)


def _stacks(rows: list[Row], bays: Collection[int]) -> dict[int, list[Stack]]:
    if not rows:
        raise InputError("it has no stacks", place="sheet Stacks")
    stacks: dict[int, list[Stack]] = {number: [] for number in bays}
    slots: dict[str, Row] = {}
    for row in rows:
        fields = row.fields
        _require_bay(row, "number", fields["number"], bays)
        for field in ("one_plug", "two_plugs", "tiers_45", "guessed_tiers"):
            for tier in set(fields.get(field, ())) - set(fields["tiers"]):
                raise row.error(field, f"tier {tier:02d} is not among the tiers of this stack")
        for slot in (make_slot(fields["number"], fields["row"], tier) for tier in fields["tiers"]):
            if (first := slots.setdefault(slot, row)) is not row:
                raise row.error("tiers", f"slot {slot} is in row {first.number} too")
        _check_step(row)
        plugs = dict.fromkeys(fields.get("one_plug", ()), 1)
        plugs |= dict.fromkeys(fields.get("two_plugs", ()), 2)
        stacks[fields["number"]].append(row.build(Stack, plugs=plugs))
    return stacks


def _check_step(row: Row) -> None:
    half, count = row.fields.get("missing_half"), row.fields.get("step_tiers", 0)
    if count and not half:
        raise row.error("missing_half", "it is empty, but the stack has a step")
    if half and row.fields["number"] % 2:
        raise row.error("missing_half", "a lone 20 ft bay has no halves")
    most = len(row.fields["tiers"])
    if half and not 1 <= count <= most:
        raise row.error("step_tiers", f"the step of this stack must have 1 to {most} tiers")


def _buoyancy(rows: list[Row], bays: Collection[int]) -> dict[int, tuple[float, ...]]:
    found = {}
    for number, row in _by_bay(rows).items():
        _require_bay(row, "number", number, bays)
        values = {field: value for field, value in row.fields.items() if field != "number"}
        for field in (field for field, value in values.items() if value < 0):
            raise row.error(field, "it cannot be negative")
        found[number] = tuple(values.values())
    for number in sorted(set(bays) - found.keys()) if found else ():
        raise InputError(f"bay {number:02d} has no row", place="sheet Buoyancy")
    return found


def _tanks(rows: list[Row], bays: Collection[int]) -> tuple[Tank, ...]:
    names: dict[str, Row] = {}
    for row in rows:
        if (first := names.setdefault(row.fields["name"], row)) is not row:
            raise row.error("name", f"this tank is in row {first.number} too")
        for number in row.fields.get("bay_shares", ()):
            _require_bay(row, "bay_shares", number, bays)
    return tuple(row.build(Tank) for row in rows)
