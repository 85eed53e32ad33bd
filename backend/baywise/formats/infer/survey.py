"""The evidence: the cells that were seen in use, what stood in them, and what is to be loaded."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from baywise.errors import InputError
from baywise.formats.document import Document
from baywise.formats.infer.pairing import pair_bays
from baywise.model import Container, split_slot

UNUSED_TIERS = range(36, 60)
"""Holds end near tier 24, and the lowest decks start near tier 70."""
LOWEST_DECK_TIER = UNUSED_TIERS.stop
HIGHEST_ROW = 40
MOST_BAYS = 40
"""Of 40 ft. The largest ships have 25."""


class Sighting(NamedTuple):
    box: Container
    tier: int
    halves: tuple[int, ...]
    """The 20 ft columns that it covers: 0 is forward and 1 is aft."""


class StackKey(NamedTuple):
    bay: int
    """An index into `Survey.bays`."""
    row: int
    on_deck: bool


SeenStow = dict[StackKey, list[Sighting]]
"""Each stack from the bottom up."""


class Survey:
    """The first document with slots is taken to be the arrival plan for any load lists."""

    def __init__(self, documents: Sequence[Document]) -> None:
        self.plans = [document for document in documents if document.slots]
        if not self.plans:
            names = ", ".join(document.name for document in documents) or None
            raise InputError("no box has a slot, so nothing shows the ship's shape", file=names)
        _require_one_ship(self.plans)
        cells = _cells_by_bay(self.plans)
        self.bays = pair_bays(cells)
        self._index = {
            number: index
            for index, bay in enumerate(self.bays)
            for number in ((bay,) if bay % 2 else (bay - 1, bay, bay + 1))
        }
        self.tiers: dict[StackKey, set[int]] = defaultdict(set)
        for number, in_bay in cells.items():
            for row, tier in in_bay:
                self.tiers[self._key(number, row, tier)].add(tier)
        self.lost = [
            (self._key(number, row, tier), tier, self._halves(number))
            for number, row, tier in _lost_slots(self.plans, cells)
        ]
        self.stows = [self._stow(plan) for plan in self.plans]
        self.to_load = [box for d in documents for box in d.containers if box.id not in d.slots]

    def sightings(self) -> Iterator[tuple[StackKey, Sighting]]:
        return ((key, seen) for stow in self.stows for key in stow for seen in stow[key])

    def staying(self) -> SeenStow:
        """The arrival plan without the boxes for the port of the load lists."""
        ports = Counter(box.load_port for box in self.to_load if box.load_port)
        here = ports.most_common(1)[0][0] if ports else self.plans[0].header.next_port
        return {
            key: [seen for seen in stack if seen.box.discharge_port != here]
            for key, stack in self.stows[0].items()
        }

    def departure_cargo(self) -> list[Container]:
        return [seen.box for stack in self.staying().values() for seen in stack] + self.to_load

    def _key(self, number: int, row: int, tier: int) -> StackKey:
        return StackKey(self._index[number], row, tier >= LOWEST_DECK_TIER)

    def _halves(self, number: int) -> tuple[int, ...]:
        return (int(number > self.bays[self._index[number]]),) if number % 2 else (0, 1)

    def _stow(self, plan: Document) -> SeenStow:
        stow: SeenStow = defaultdict(list)
        for box in plan.containers:
            if box.id in plan.slots:
                number, row, tier = split_slot(plan.slots[box.id])
                stow[self._key(number, row, tier)].append(Sighting(box, tier, self._halves(number)))
        return {key: sorted(stack, key=lambda seen: seen.tier) for key, stack in stow.items()}


def _cells_by_bay(plans: Sequence[Document]) -> dict[int, set[tuple[int, int]]]:
    cells: dict[int, set[tuple[int, int]]] = defaultdict(set)
    for plan in plans:
        for box_id, slot in plan.slots.items():
            number, row, tier = split_slot(slot)
            if not 1 <= number < 4 * MOST_BAYS or row > HIGHEST_ROW or tier in UNUSED_TIERS:
                cause = f"{box_id} is in slot {slot}, which no ship has"
                raise InputError(cause, file=plan.name, place=plan.found_at.get(box_id))
            cells[number].add((row, tier))
    for number, row, tier in _lost_slots(plans, cells):
        cells[number].add((row, tier))
    return dict(cells)


def _lost_slots(plans: Sequence[Document], bays: Collection[int]) -> Iterator[tuple[int, int, int]]:
    for number, row, tier in (split_slot(slot) for plan in plans for slot in plan.lost_slots):
        if number in bays and row <= HIGHEST_ROW and tier not in UNUSED_TIERS:
            yield number, row, tier


def _require_one_ship(plans: Sequence[Document]) -> None:
    """A call sign changes with the flag, so it is compared only where an IMO number is missing."""
    first = plans[0]
    for plan in plans[1:]:
        one, other = first.header.imo, plan.header.imo
        if not (one and other):
            one, other = first.header.call_sign, plan.header.call_sign
            if first.header.vessel_name and first.header.vessel_name == plan.header.vessel_name:
                continue
        if one and other and one != other:
            cause = f"it is for the ship {other}, but {first.name} is for {one}"
            raise InputError(cause, file=plan.name)
