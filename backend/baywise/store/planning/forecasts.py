"""A call's forecast is kept as the boxes that stand in for it."""

from collections.abc import Sequence

from baywise.formats.calls.rotation import Aliases
from baywise.formats.tables.forecast import with_forecast
from baywise.model import ForecastLine
from baywise.model.forecast import forecast_lines
from baywise.store.db.tables import CallRow
from baywise.store.planning import calls


def of_call(row: CallRow) -> tuple[ForecastLine, ...]:
    cargo = calls.cargo_of(row)
    return forecast_lines(b for b in cargo.containers if b.forecast and b.id not in cargo.arrival)


def replace(row: CallRow, lines: Sequence[ForecastLine], rename: Aliases) -> None:
    """The call's real loads stay."""
    call = calls.load(row)
    changed = with_forecast(call, lines, rename)
    if changed.containers != call.containers:
        calls.change(row, containers=changed.containers)
