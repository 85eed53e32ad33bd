"""VERMAS: verified gross masses, as an update of the boxes' weights."""

from collections.abc import Sequence

from baywise.errors import InputError
from baywise.formats.cargo.draft import HEAVIEST_KG, IMPOSSIBLE_KG, LIGHTEST_KG
from baywise.formats.cargo.identity import container_number
from baywise.formats.document import Document
from baywise.formats.edi.groups import split_before
from baywise.formats.edi.header import Message, read_header
from baywise.formats.edi.measures import gross_weights_kg
from baywise.formats.edi.odd_groups import OddGroups
from baywise.formats.edi.syntax import Segment
from baywise.formats.intake.notices import Notices


def read_vermas(
    name: str, messages: Sequence[Message], notices: Notices, odd: OddGroups
) -> Document:
    """Where a box is weighed twice, the message that was sent last counts."""
    weights = _Weights(notices)
    parts = []
    for message in messages:
        head, *groups = split_before(message.segments, "EQD")
        # A VERMAS need not name a ship or a port, so its header gives no warnings.
        parts.append((read_header(message, head, Notices()), groups))
    for header, groups in sorted(parts, key=lambda part: part[0].sent or ""):
        is_withdrawn = header.function in ("cancel", "delete")
        for group in groups:
            odd.read(group, weights.withdraw if is_withdrawn else weights.read)
    odd.require_none()
    return Document(
        name=name,
        kind="update",
        format=messages[0].format,
        header=parts[0][0].replace(function="original"),
        box_count=len(weights.updates),
        updates=weights.updates,
        found_at=weights.found_at,
    )


class _Weights:
    def __init__(self, notices: Notices) -> None:
        self.notices = notices
        self.updates: dict[str, dict[str, float | bool]] = {}
        self.found_at: dict[str, str] = {}

    def read(self, group: list[Segment]) -> None:
        number, place = _number(group[0]), group[0].place
        weights_kg = gross_weights_kg([each for each in group if each.tag == "MEA"])
        kind, weight_kg = next(iter(weights_kg.items()), ("", 0.0))
        if not 0 < weight_kg <= IMPOSSIBLE_KG:
            raise InputError(f"{number} has no weight that a container can have")
        if kind != "VGM":
            self.notices.add("weight", f"the weight of {number} is not a verified one", place)
        if not min(LIGHTEST_KG.values()) <= weight_kg <= HEAVIEST_KG:
            self.notices.add("weight", f"{number} weighs {weight_kg:,.0f} kg. Check it", place)
        earlier_kg = self.updates.get(number, {}).get("weight_kg", weight_kg)
        if earlier_kg != weight_kg:
            message = (
                f"{number} weighs {weight_kg:,.0f} kg here and {earlier_kg:,.0f} kg in "
                f"{self.found_at[number]}. This later entry is used"
            )
            self.notices.add("duplicate", message, place)
        self.updates[number] = {"weight_kg": weight_kg, "weight_verified": kind == "VGM"}
        self.found_at[number] = place

    def withdraw(self, group: list[Segment]) -> None:
        number, place = _number(group[0]), group[0].place
        message = f"the VGM of {number} is withdrawn, so its weight is no longer verified"
        self.notices.add("weight", message, place)
        self.updates[number], self.found_at[number] = {"weight_verified": False}, place


def _number(equipment: Segment) -> str:
    number = container_number(equipment.get(2))
    if number is None:
        raise InputError("a box without a number cannot be given a weight")
    return number
