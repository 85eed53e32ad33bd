"""Gather the boxes of one file: give them ids, bundle those in one slot, and report repeats."""

from collections import Counter
from dataclasses import replace
from typing import Any

from baywise.errors import InputError
from baywise.formats.calls.merging import repeat_message
from baywise.formats.cargo.draft import Draft
from baywise.formats.cargo.identity import ISO_NUMBER, unused_id, wrong_check_digit
from baywise.formats.cargo.size_types import HALF_HEIGHT_M
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import quoted
from baywise.model import Container, EdiSource

MOST_IN_A_SLOT = 20


def slot_code(text: str) -> str | None:
    """Spreadsheets and some senders drop the leading zeros."""
    if len(text) == 7 and text.isascii() and text.isdigit() and text != "0000000":
        return text
    digits = text if text.isdigit() else "".join(text.replace("-", " ").replace(".", " ").split())
    if not digits.strip("0"):
        return None
    if not (digits.isascii() and digits.isdigit() and 5 <= len(digits) <= 7):
        raise InputError(f"{quoted(text)} is not a slot. It should be BBBRRTT, such as 0140482")
    return digits.zfill(7)


class Manifest:
    def __init__(self, notices: Notices) -> None:
        self.notices = notices
        self.boxes: dict[str, Container] = {}
        self.slots: dict[str, str] = {}
        self.found_at: dict[str, str] = {}
        self.count = 0
        self._cells: dict[str, tuple[str, Draft]] = {}
        self._joins: Counter[str] = Counter()
        self._said: set[str] = set()
        self._unnumbered = 0

    def add(self, draft: Draft, place: str, slot: str | None = None, cell: str = "") -> None:
        """Units with the same slot, or else the same `cell`, are lifted as one."""
        require_at_most(len(self.boxes) + 1, MAX_BOXES, "boxes")
        self._warn(draft, place, slot)
        cell = slot or cell
        if cell in self._cells:
            self._join(cell, draft, place)
            return
        box = draft.container(self._id_for(draft, place, slot))
        if earlier := self.boxes.get(box.id):
            message = repeat_message(earlier, box, self.found_at[box.id])
            self.notices.add("duplicate", message, place)
        elif not draft.breakbulk:
            self.count += 1
        self.boxes[box.id], self.found_at[box.id] = box, place
        if slot:
            self.slots[box.id] = slot
        if cell:
            self._cells[cell] = box.id, draft

    def warn_once(self, rule: str, message: str, place: str) -> None:
        if message not in self._said:
            self._said.add(message)
            self.notices.add(rule, message, place)

    def document_fields(self) -> dict[str, Any]:
        if self._unnumbered:
            first = next((box.id for box in self.boxes.values() if not box.numbered), "")
            message = f"boxes without a number get ids such as {first}: {self._unnumbered:,} in all"
            self.notices.add("unnumbered", message, self.found_at.get(first))
        odd = [b.id for b in self.boxes.values() if b.numbered and not ISO_NUMBER.fullmatch(b.id)]
        if odd:
            message = f"{quoted(odd[0])} is not an ISO 6346 number, and is kept as it is"
            more = f". So are {len(odd) - 1:,} more" if odd[1:] else ""
            self.notices.add("number", message + more, self.found_at[odd[0]])
        return {
            "kind": "bay_plan" if self.slots else "load_list",
            "containers": tuple(self.boxes.values()),
            "box_count": self.count,
            "slots": self.slots,
            "found_at": self.found_at,
        }

    def _warn(self, draft: Draft, place: str, slot: str | None) -> None:
        name = draft.number or "this box"
        if draft.size.doubt:
            self.warn_once("size_type", draft.size.doubt, place)
        if draft.number and (digit := wrong_check_digit(draft.number)) is not None:
            self.notices.add("check_digit", f"the check digit of {name} should be {digit}", place)
        for rule, doubt in draft.doubts():
            self.notices.add(rule, f"{name} {doubt}", place)
        if slot and (draft.size.length_ft == 20) != (int(slot[2]) % 2 == 1):
            message = f"{name} is {draft.size.length_ft} ft long, which does not suit slot {slot}"
            self.notices.add("slot", message, place)

    def _id_for(self, draft: Draft, place: str, slot: str | None) -> str:
        if draft.number is None:
            self._unnumbered += 1
            return unused_id(f"UNNUMBERED-{slot or self._unnumbered}", self.boxes)
        if draft.number not in self.boxes:
            return draft.number
        # Lines fill in names such as 40OT1 for boxes not yet known, and use them more than once.
        is_stand_in = draft.source is not None and not ISO_NUMBER.fullmatch(draft.number)
        if not (slot or draft.number in self.slots or is_stand_in):
            return draft.number
        box_id = unused_id(f"{draft.number}-{slot or self.count + 1}", self.boxes)
        message = f"{draft.number} is also in {self.found_at[draft.number]}"
        self.notices.add("duplicate", f"{message}. This is taken as another box, {box_id}", place)
        return box_id

    def _join(self, cell: str, unit: Draft, place: str) -> None:
        box_id, first = self._cells[cell]
        if unit.number and unit.number in (first.number, *first.bundled):
            message = repeat_message(self.boxes[box_id], unit.container(unit.number), "this slot")
            self.notices.add("duplicate", message, place)
            joined = unit if unit.number == first.number and not first.bundled else first
        else:
            self.count += not unit.breakbulk
            joined = _bundle(unit, first) if first.breakbulk else _bundle(first, unit)
            joined.source = _both_sources(first.source, unit.source)
            self._warn_of_bundle(box_id, first, unit, place)
        self._joins[cell] += 1
        if self._joins[cell] >= MOST_IN_A_SLOT:
            raise InputError(f"more than {MOST_IN_A_SLOT} units share the slot of {box_id}")
        if first.breakbulk and joined.number and joined.number not in self.boxes:
            box_id = self._rename(box_id, joined.number)
        self._cells[cell] = box_id, joined
        self.boxes[box_id] = joined.container(box_id)

    def _rename(self, old: str, new: str) -> str:
        self._unnumbered -= not self.boxes.pop(old).numbered
        self.found_at[new] = self.found_at.pop(old)
        if old in self.slots:
            self.slots[new] = self.slots.pop(old)
        return new

    def _warn_of_bundle(self, box_id: str, first: Draft, unit: Draft, place: str) -> None:
        name = unit.number or "this box"
        if not all(
            d.size.kind == "flat" or d.size.height_m <= HALF_HEIGHT_M for d in (first, unit)
        ):
            message = f"{name} has the same slot as {box_id}, and both will not fit in it"
            self.notices.add("slot", f"{message}. They count as one box with both weights", place)
        if unit.discharge_port != first.discharge_port:
            message = f"{name} is for {unit.discharge_port} but shares a slot with {box_id}"
            self.notices.add("slot", f"{message}. Both are planned for one port", place)


def _bundle(first: Draft, unit: Draft) -> Draft:
    sides = first.overhang_cm.keys() | unit.overhang_cm.keys()
    numbers = [] if unit.breakbulk else [unit.number or "UNNUMBERED"]
    return replace(
        first,
        weight_kg=first.weight_kg + unit.weight_kg,
        empty=first.empty and unit.empty,
        running=first.running or unit.running,
        dangerous_goods=first.dangerous_goods + unit.dangerous_goods,
        overhang_cm={s: max(d.overhang_cm.get(s, 0) for d in (first, unit)) for s in sides},
        requests=first.requests | unit.requests,
        bundled=first.bundled + numbers + unit.bundled,
        under_breakbulk=first.under_breakbulk or unit.under_breakbulk or unit.breakbulk,
        weight_verified=first.weight_verified and unit.weight_verified,
        handling_codes=first.handling_codes + unit.handling_codes,
    )


def _both_sources(first: EdiSource | None, second: EdiSource | None) -> EdiSource | None:
    if first is None or second is None or first is second:
        return first or second
    return first.replace(segments=first.segments + second.segments)
