"""The boxes on board at departure that the crew must watch, in the order of their slots."""

from collections import defaultdict
from collections.abc import Callable, Iterator

from baywise.formats.export.departure import Departure, counted
from baywise.formats.export.papers.paper import (
    BOX_COLUMNS,
    SLOT,
    Column,
    Entry,
    Paper,
    box_entries,
)
from baywise.model import Container, DangerousGood, Overhang
from baywise.rules.awkward_slots import CostSlot, awkward_slots
from baywise.rules.dangerous.listing import listed
from baywise.rules.hull.caveats import in_guessed_cells

PLACED = (SLOT, Column("Deck or hold", 6), *BOX_COLUMNS, Column("Load port", 7))
OPERATOR = Column("Operator", 9)


def dangerous_goods_list(departure: Departure) -> Paper:
    """A row for each good, so a box may have several."""
    boxes = list(_aboard(departure, lambda box: bool(box.dangerous_goods)))
    columns = (
        *(Column("UN no.", 5), Column("Class", 6), Column("Subsidiary", 10)),
        *(Column("Packing group", 8), Column("Shipping name", 26), Column("Flashpoint, °C", 10)),
        *(Column("EmS", 8), Column("Net, kg", 8), Column("Remarks", 18)),
    )
    rows = [
        (*placed, *_good_entries(departure, good))
        for box, placed in boxes
        for good in box.dangerous_goods
    ]
    note = (
        f"{_on_board(departure, len(boxes))} A blank means that the load list or bay plan did not "
        "say. This list does not replace the shippers' declarations."
    )
    return Paper(
        "Dangerous goods", note if rows else _on_board(departure, 0), (*PLACED, *columns), rows
    )


def _good_entries(departure: Departure, good: DangerousGood) -> tuple[Entry, ...]:
    remarks = {
        "marine pollutant": good.marine_pollutant,
        "limited quantity": good.limited_quantity,
        "unknown UN number": good.un_number and not listed(departure.call, good.un_number),
    }
    return (
        *(good.un_number, good.imdg_class, ", ".join(good.subsidiary_risks), good.packing_group),
        *(good.technical_name, good.flashpoint_c, good.ems, good.net_weight_kg),
        ", ".join(filter(remarks.get, remarks)),
    )


def reefer_list(departure: Departure) -> Paper:
    rows = [
        (*placed, box.operator, box.temperature_c, _reefer_remarks(box))
        for box, placed in _aboard(departure, _is_full_or_running_reefer)
    ]
    columns = *PLACED, OPERATOR, Column("Set to, °C", 9), Column("Remarks", 40)
    note = f"{_on_board(departure, len(rows))} Empty reefers are not listed."
    return Paper("Reefers", note, columns, rows)


def _is_full_or_running_reefer(box: Container) -> bool:
    return box.needs_plug or (box.kind == "reefer" and not box.empty)


def _reefer_remarks(box: Container) -> str:
    remarks = [] if box.needs_plug else ["full, but taken as NOT RUNNING"]
    if box.needs_plug and box.temperature_c is None:
        remarks.append("NO TEMPERATURE GIVEN")
    return "; ".join((*remarks, *(f"IMDG {good.imdg_class}" for good in box.dangerous_goods)))


def out_of_gauge_list(departure: Departure) -> Paper:
    """With every other box that costs slots, such as a laden platform."""
    lost: defaultdict[str, list[CostSlot]] = defaultdict(list)
    for cost in awkward_slots(departure.ship):
        lost[cost.container].append(cost)

    def is_listed(box: Container) -> bool:
        overhangs = any(dict(box.overhang or ()).values())
        return overhangs or box.breakbulk or box.is_laden_platform or box.id in lost

    rows = [
        (
            *placed,
            *(round(cm) or None for cm in dict(box.overhang or Overhang()).values()),
            sum(cost.teu for cost in lost[box.id]),
            " ".join(cost.slot for cost in lost[box.id]),
            _gauge_remarks(box),
        )
        for box, placed in _aboard(departure, is_listed)
    ]
    sides = (Column(f"{side}, cm", 6) for side in ("Front", "Back", "Left", "Right", "Top"))
    columns = (
        *PLACED,
        *sides,
        Column("TEU lost", 5),
        Column("Slots lost", 32),
        Column("Remarks", 16),
    )
    note = _on_board(departure, len(rows))
    if rows:
        teu = sum(cost.teu for costs in lost.values() for cost in costs)
        note += f" They cost {teu:,} TEU of room. Left is to port, and front is to the bow."
    return Paper("Out of gauge", note, columns, rows)


def _gauge_remarks(box: Container) -> str:
    remarks = {
        "break-bulk": box.breakbulk,
        "laden platform": box.is_laden_platform,
        "top stow": "top" in box.requests,
    }
    return ", ".join(filter(remarks.get, remarks))


def guessed_cell_list(departure: Departure) -> Paper:
    guessed = set(in_guessed_cells(departure.ship))
    rows = [placed for _, placed in _aboard(departure, lambda box: box.id in guessed)]
    note = (
        f"{counted(len(rows), 'box goes', 'boxes go')} into cells that no bay plan showed. "
        "Check that the ship has them."
    )
    return Paper("Guessed cells", note, PLACED, rows)


def _aboard(
    departure: Departure, wanted: Callable[[Container], bool]
) -> Iterator[tuple[Container, tuple[Entry, ...]]]:
    """Each box with its entries under `PLACED`."""
    stacks = departure.call.vessel.stacks
    for box, slot, place in sorted(departure.ship, key=lambda stowed: stowed.slot):
        if wanted(box):
            level = "deck" if stacks[place.stack].on_deck else "hold"
            yield box, (slot, level, *box_entries(box), departure.load_port(box))


def _on_board(departure: Departure, count: int) -> str:
    boxes = counted(count, "box is", "boxes are") if count else "None is"
    return f"{boxes} on board{departure.words.when}."
