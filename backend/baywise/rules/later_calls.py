"""Which of the calls after it a search of one call can look ahead to."""

from collections.abc import Sequence
from typing import NamedTuple

from baywise.errors import InputError
from baywise.model import Call, Settings
from baywise.rules.route import require_one_voyage

MOST_CALLS_AHEAD = 12


class InView(NamedTuple):
    calls: tuple[Call, ...] = ()
    note: str | None = None
    """Why cargo of a later call is left out."""


def why_not_ahead(call: Call, settings: Settings) -> str | None:
    """For a search that is not free to keep room for later cargo."""
    if call.prestow:
        return "The search does not look ahead, as the prestow says where each port's cargo goes."
    if settings.algorithm != "default":
        return "The search does not look ahead, as only Baywise's own method can."
    if settings.start and settings.start.fewest_changes:
        return "The search does not look ahead, as it changes as few slots as possible."
    return None


def in_view(call: Call, later: Sequence[Call], note: str | None = None) -> InView:
    """Up to the last call that loads, and before the first that cannot follow.

    A fault at a later port must not keep a planner from planning this one. `note` says why
    `later` ends where it does.
    """
    calls = list(later[:MOST_CALLS_AHEAD])
    if any(each.to_load for each in later[MOST_CALLS_AHEAD:]):
        note = f"The search looks at most {MOST_CALLS_AHEAD} calls ahead."
    while calls:
        if calls[-1].to_load:
            try:
                require_one_voyage([call, *calls])
            except InputError as error:
                note = left_out(calls[-1].ports[0], error.cause)
            else:
                break
        calls.pop()
    return InView(tuple(calls), note)


def left_out(port: str, cause: str) -> str:
    return f"The search does not look ahead to {port} or beyond: {cause}."
