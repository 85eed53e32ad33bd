from baywise.api.schemas.common import Answer
from baywise.api.schemas.plans import CallView
from baywise.formats.document import Header
from baywise.formats.intake.notices import Notice
from baywise.model import Finding


class ShipLook(Answer):
    """A bay plan, ready to draw."""

    call: CallView
    """Its `arrival` is the ship. Its ports are `the open sea`, then those with cargo."""
    header: Header
    vessel_inferred: bool
    ports_proposed: bool
    """The order of the ports is a guess, and the overstows depend on it."""
    faults: tuple[Finding, ...]
    """The hard rules that the stow breaks."""
    warnings: tuple[Finding, ...]
    notices: tuple[Notice, ...]
    """From reading the files."""
