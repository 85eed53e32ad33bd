"""What a plan's departure is expected to cost at the calls after it."""

from baywise.model.base import Value


class CallAhead(Value):
    """From a block plan of the later cargo, so each figure is an estimate."""

    port: str
    shifts: int
    """The restows there, with those that this departure already owes."""
    cover_openings: int
    bay_visits: int
    unplaced_teu: int
    """Of its loads, what finds no room."""


class Outlook(Value):
    calls: tuple[CallAhead, ...]
    added_min: float
    """What they cost at the planner's prices, beyond what the plan's own figures count."""

    @property
    def shifts(self) -> int:
        return sum(call.shifts for call in self.calls)
