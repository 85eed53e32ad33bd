from baywise.api.schemas.common import Editable, Revised
from baywise.model import Vessel
from baywise.model.vessel import Estimate


class VesselSummary(Editable):
    imo: str | None
    teu: int
    estimated: tuple[Estimate, ...]


class VesselDetail(VesselSummary):
    profile: Vessel


class VesselEdit(Revised):
    profile: Vessel
