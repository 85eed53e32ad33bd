"""The slot groups of one bay plan: its boxes, its break bulk and its lost slots."""

from typing import Any

from baywise.errors import InputError
from baywise.formats.cargo.identity import container_number
from baywise.formats.cargo.manifest import Manifest, slot_code
from baywise.formats.edi.equipment import read_unit
from baywise.formats.edi.groups import split_before
from baywise.formats.edi.measures import gross_weights_kg
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices
from baywise.model import EdiSource

LOOSE_CARGO = "this break bulk is not planned, as it has no slot. Block the cells that it needs"


class SlotGroups:
    def __init__(self, format: str, notices: Notices, *, needs_weights: bool = True) -> None:
        self._format = format
        self._needs_weights = needs_weights
        self._manifest = Manifest(notices)
        self._lost_slots: dict[str, str | None] = {}
        self._pieces: dict[str, str] = {}
        """The leading cell of each piece of break bulk, by its reference."""
        self._covered: list[tuple[str, str, list[Segment]]] = []
        """Each further cell that cargo reaches into, with its leading cell and its segments."""

    def read(self, group: list[Segment]) -> None:
        slot, place = slot_code(group[0].get(2)), group[0].place
        kinds, units = [each.qualifier for each in group if each.tag == "EQD"], [group]
        if not kinds:
            self._read_empty(group, slot)
            return
        if len(kinds) > 1:
            # Up to version 2.2, a unit's weight and ports come before its EQD.
            before, *units = split_before(group, "EQD")
            units[0] = before + units[0]
        source: EdiSource | None = EdiSource(
            message=self._format, segments=tuple([s.text for s in group])
        )
        for kind, segments in zip(kinds, units, strict=True):
            if kind == "BB" and not self._is_leading(
                segments, slot, group if not units[1:] else []
            ):
                continue
            draft = read_unit(
                segments, self._manifest.notices, slot=slot, needs_weight=self._needs_weights
            )
            draft.source, source = source, None
            self._manifest.add(draft, place, slot, cell=place if len(units) > 1 else "")

    def keep_empty(self, group: list[Segment]) -> None:
        """A box that is left out is still on board, so nothing else may take its slot."""
        digits = group[0].get(2)
        if digits.isascii() and digits.isdigit() and digits.strip("0") and len(digits) <= 7:
            self._lost_slots[digits.zfill(7)] = None

    def document_fields(self) -> dict[str, Any]:
        self._cover_cells()
        fields = self._manifest.document_fields() | {"lost_slots": self._lost_slots}
        return fields if self._manifest.boxes else fields | {"kind": "bay_plan"}

    def _is_leading(self, unit: list[Segment], slot: str | None, group: list[Segment]) -> bool:
        """Only the leading cell of a piece has its weight and ports. The others are noted."""
        if slot is None:
            self._manifest.notices.add("breakbulk", LOOSE_CARGO, unit[0].place)
            return False
        name = next(each.get(2) for each in unit if each.tag == "EQD")
        lead = _leading_cell(unit) or (self._pieces.get(name) if name else None) or slot
        if lead == slot:
            self._pieces[name] = slot
            return True
        if any(gross_weights_kg([each for each in unit if each.tag == "MEA"]).values()):
            return True
        self._covered.append((slot, lead, group))
        return False

    def _read_empty(self, group: list[Segment], slot: str | None) -> None:
        if any(s.tag == "MEA" and s.get(3, 1).strip("0.,") for s in group):
            cause = "this slot has a weight but no EQD, so the length of its box is not known"
            raise InputError(cause)
        if slot and (lead := _leading_cell(group)):
            self._covered.append((slot, lead, []))
            return
        if not any(s.tag == "FTX" and s.qualifier == "AGW" for s in group):
            message = "this slot has no box, and is kept empty"
            self._manifest.notices.add("slot", message, group[0].place)
        if slot:
            blockers = (s.get(1, 1) for s in group if s.tag == "RFF" and s.qualifier == "EQ")
            self._lost_slots[slot] = container_number(next(blockers, ""))

    def _cover_cells(self) -> None:
        """A flat in a covered cell bears nothing more. A cell without one is lost."""
        boxes = self._manifest.boxes
        occupants = {slot: box_id for box_id, slot in self._manifest.slots.items()}
        for slot, lead, group in self._covered:
            if slot in occupants:
                flat = boxes[occupants[slot]]
                requests = tuple(sorted({*flat.requests, "top"}))
                boxes[flat.id] = flat.replace(breakbulk=True, requests=requests)
            else:
                self._lost_slots[slot] = occupants.get(lead)
            holder = boxes.get(occupants.get(slot) or occupants.get(lead, ""))
            if lead not in occupants:
                message = f"slot {slot} is kept for cargo in {lead}, which this plan does not have"
                self._manifest.notices.add("breakbulk", message, group[0].place if group else None)
            if holder and holder.source:
                texts = (*holder.source.segments, *(each.text for each in group))
                boxes[holder.id] = holder.replace(source=holder.source.replace(segments=texts))


def _leading_cell(segments: list[Segment]) -> str | None:
    cells = (s.get(1, 1) for s in segments if s.tag == "RFF" and s.qualifier == "ET")
    return next((cell.zfill(7) for cell in cells if cell.isdigit() and len(cell) <= 7), None)
