"""The two ways to give limits: all at once, or as changes to the call's own."""

from baywise.api.transport.warnings import warn
from baywise.formats.intake.validation import located
from baywise.formats.late.comparison import in_words
from baywise.model import Limits, Settings
from baywise.store.db.tables import CallRow, Json


def limits_for(row: CallRow, given: Limits | None, changes: Json) -> Limits:
    """It warns of each stored limit that `given` drops by leaving it out."""
    stored = Limits.model_validate(row.limits)
    if given is not None:
        stated = given.model_fields_set | changes.keys()
        for name, value in stored.model_dump(exclude=stated, exclude_defaults=True).items():
            warn(
                f"The limit {name} of {row.name} was {in_words(value)[:100]}, and is dropped, as "
                "limits replaces them all. To change only some, send change_limits"
            )
    with located("change_limits"):
        base = (given or stored).model_dump(mode="json")
        return Limits.model_validate(_patched(base, changes))


def with_limits(settings: Settings, row: CallRow, changes: Json) -> Settings:
    """Settings that name no limits get the call's."""
    given = settings.limits if "limits" in settings.model_fields_set else None
    return settings.replace(limits=limits_for(row, given, changes))


def _patched(values: Json, patch: Json) -> Json:
    """As RFC 7396: objects are merged, and null takes a value away."""
    merged = dict(values)
    for name, value in patch.items():
        if isinstance(value, dict) and isinstance(merged.get(name), dict):
            merged[name] = _patched(merged[name], value)
        elif value is None and name in merged:
            del merged[name]
        else:
            merged[name] = value
    return merged
