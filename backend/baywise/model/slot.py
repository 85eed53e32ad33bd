"""ISO 9711 slots, written BBBRRTT."""

from typing import Annotated

from pydantic import StringConstraints

Slot = Annotated[str, StringConstraints(pattern=r"^[0-9]{7}$")]


def make_slot(bay: int, row: int, tier: int) -> str:
    return f"{bay:03d}{row:02d}{tier:02d}"


def split_slot(slot: str) -> tuple[int, int, int]:
    """The bay, row and tier."""
    return int(slot[:3]), int(slot[3:5]), int(slot[5:])
