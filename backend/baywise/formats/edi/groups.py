"""Segment groups."""

from itertools import pairwise

from baywise.formats.edi.syntax import Segment


def split_before(
    segments: list[Segment], tag: str, qualifier: str | None = None
) -> list[list[Segment]]:
    """What comes before the first such segment, then a group for each."""
    starts = [
        at
        for at, segment in enumerate(segments)
        if segment.tag == tag and (qualifier is None or segment.qualifier == qualifier)
    ]
    return [segments[start:end] for start, end in pairwise([0, *starts, len(segments)])]
