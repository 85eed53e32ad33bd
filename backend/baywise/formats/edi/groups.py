"""Segment groups."""

from collections.abc import Iterable

from baywise.formats.edifact import Segment


def split_before(
    segments: Iterable[Segment], tag: str, qualifier: str | None = None
) -> list[list[Segment]]:
    """What comes before the first such segment, then a group for each."""
    groups: list[list[Segment]] = [[]]
    for segment in segments:
        if segment.tag == tag and (qualifier is None or segment.get(1) == qualifier):
            groups.append([])
        groups[-1].append(segment)
    return groups
