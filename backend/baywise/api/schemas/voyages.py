from typing import Any

from pydantic import ConfigDict

from baywise.api.schemas.calls import CallSummary
from baywise.api.schemas.common import Editable, Id, Revised
from baywise.model import Voyage
from baywise.model.voyage import RoutePattern

EXAMPLE: dict[str, Any] = {
    "name": "Baltic 12",
    "pattern": "out_and_back",
    "ports": ["NLRTM", "DEHAM", "PLGDN"],
}


class NewVoyage(Voyage):
    model_config = ConfigDict(json_schema_extra={"examples": [EXAMPLE]})

    vessel_id: Id | None = None
    """The vessel that new calls of this voyage use."""


class VoyageEdit(NewVoyage, Revised):
    model_config = ConfigDict(json_schema_extra={"examples": [{**EXAMPLE, "revision": 1}]})


class VoyageDetail(Editable):
    pattern: RoutePattern
    ports: tuple[str, ...]
    aliases: dict[str, str]
    rotation: tuple[str, ...]
    """One round of calls. A call's position counts along it from 0, and on into the next round."""
    vessel_id: int | None
    vessel_name: str | None
    calls: list[CallSummary]
    """By position."""
