"""A plan's warnings, sorted by what a reader should do about them."""

from collections.abc import Iterable
from typing import NamedTuple

from baywise.model import Finding

GAP_ENDINGS = ("estimated", "unchecked", "class_only", "free_surface")
"""Of the rules that tell what the data lacks."""


class WarningKinds(NamedTuple):
    imprudent: list[Finding]
    """Prudent rules that the plan breaks, the worst first."""
    gaps: list[Finding]
    """What is estimated or not checked, but for the parts that `Vessel.estimated` names."""
    others: list[Finding]


def by_kind(warnings: Iterable[Finding]) -> WarningKinds:
    kinds = WarningKinds([], [], [])
    for finding in warnings:
        if finding.excess is not None:
            kinds.imprudent.append(finding)
        elif finding.rule != "estimated":
            (kinds.gaps if finding.rule.endswith(GAP_ENDINGS) else kinds.others).append(finding)
    kinds.imprudent.sort(key=lambda finding: -(finding.excess or 0))
    return kinds
