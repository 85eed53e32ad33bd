"""A vessel file of the benchmark."""

from dataclasses import dataclass, field
from pathlib import PurePath

from baywise.errors import InputError
from baywise.formats.benchmark.grid import (
    FIRST_DECK_TIER,
    bay_number,
    grid_key,
    grid_slots_of,
    row_numbers,
)
from baywise.formats.benchmark.hydrostatics import hydrostatic_rows
from baywise.formats.benchmark.sections import Line, Section, read_sections
from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located
from baywise.model import Bay, Stack, Tank, Vessel, make_slot

PARENTS = {
    "ship": None,
    "hydropoints": "ship",
    "tanks": "ship",
    "baycoverage": "tanks",
    "bay": "ship",
    "buoyancypoints": "bay",
    "stack": "bay",
    "abovedeck": "stack",
    "belowdeck": "stack",
    "cell": "part",
}
"""Each heading and the one that it belongs under. A part is a stack above or below deck."""


@dataclass
class Node:
    section: Section
    children: list["Node"] = field(default_factory=list)

    def under(self, *titles: str) -> list["Node"]:
        return [node for node in self.children if node.section.title in titles]

    def lines_under(self, title: str) -> list[Line]:
        return [line for node in self.under(title) for line in node.section.lines]


@dataclass(frozen=True)
class Part:
    bay: int
    stack: int
    tcg_m: float
    on_deck: bool
    limits: Line
    plugs: dict[int, int]
    """By tier index."""


def read_benchmark_vessel(name: str, text: str, notices: Notices) -> Document:
    ship = _tree(read_sections(text, PARENTS))
    head = ship.section.only_line(4)
    points = ship.lines_under("hydropoints")
    _require_whole(ship, head, len(points))
    parts = [part for at, bay in enumerate(ship.under("bay")) for part in _parts(at, bay)]
    stacks, grid_slots = _stacks(parts)
    bays = [_bay(at, node, stacks.get(at, [])) for at, node in enumerate(ship.under("bay"))]
    vessel = Vessel(
        name=PurePath(name).stem[:200] or "Vessel",
        bays=tuple(bays),
        hydrostatics=hydrostatic_rows(points, bays),
        tanks=tuple(_tank(at, node) for at, node in enumerate(ship.under("tanks"), start=1)),
        max_tcg_m=head.real(3),
        estimated=("draught", "mtc"),
    )
    if grid_slots != grid_slots_of(vessel):
        notices.add(
            "grid",
            "its stack and tier indices are not laid out like those of the published ships, so "
            "read its calls together with this file, not with a profile saved from it",
        )
    return Document(
        name=name, kind="vessel", format="benchmark text", vessel=vessel, grid_slots=grid_slots
    )


def _tree(sections: list[Section]) -> Node:
    latest: dict[str, Node] = {}
    for section in sections:
        node, parent = Node(section), PARENTS[section.title]
        if parent is None and latest:
            raise section.error("a second ship begins here")
        if parent is not None:
            if parent not in latest:
                raise section.error(f"this {section.title} heading is under no {parent}")
            latest[parent].children.append(node)
        for stale in {"bay": ("stack", "part"), "stack": ("part",)}.get(section.title, ()):
            latest.pop(stale, None)
        latest["part" if parent == "stack" else section.title] = node
    return latest["ship"]


def _require_whole(ship: Node, head: Line, point_count: int) -> None:
    bays = ship.under("bay")
    if len(bays) != head.whole(0) or not bays:
        raise head.error(f"it announces {head.whole(0)} bays, but the file has {len(bays)}")
    if point_count < 2:
        raise InputError("it needs at least two HydroPoints")
    fore_m = None
    for at, bay in enumerate(bays):
        line = bay.section.only_line(7)
        if line.whole(0) != at:
            raise line.error(f"bay {at} should come here, not bay {line.whole(0)}")
        if fore_m is not None and line.real(1) >= fore_m:
            raise line.error("a bay must lie aft of the one before it")
        fore_m = line.real(1)
        if (count := len(bay.lines_under("buoyancypoints"))) != point_count:
            raise line.error(f"bay {at} has {count} buoyancy points for {point_count} HydroPoints")
    counts = [len(bay.under("stack")) for bay in bays]
    if counts[-1] < head.whole(1) and set(counts[:-1]) == {head.whole(1)}:
        raise bays[-1].section.error(
            f"the last bay has {counts[-1]} of its {head.whole(1)} stacks, so the file is cut off"
        )


def _parts(bay: int, node: Node) -> list[Part]:
    parts = []
    for stack in node.under("stack"):
        line = stack.section.only_line(2)
        for part in stack.children:
            if not part.under("cell"):
                raise part.section.error("no Cell heading follows it")
            plugs = {}
            for cell in part.lines_under("cell"):
                cell.require(2)
                if cell.whole(0) in plugs:
                    raise cell.error(f"tier {cell.whole(0)} is listed twice")
                plugs[cell.whole(0)] = cell.whole(1)
            if plugs:
                on_deck = part.section.title == "abovedeck"
                limits = part.section.only_line(5)
                parts.append(Part(bay, line.whole(0), line.real(1), on_deck, limits, plugs))
    return parts


def _stacks(parts: list[Part]) -> tuple[dict[int, list[Stack]], dict[str, str]]:
    rows = row_numbers(part.tcg_m for part in parts)
    lowest_on_deck = min((min(part.plugs) for part in parts if part.on_deck), default=0)
    stacks: dict[int, list[Stack]] = {}
    grid_slots = {}
    for part in parts:
        first = FIRST_DECK_TIER - 2 * lowest_on_deck if part.on_deck else 2
        tiers = {index: first + 2 * index for index in sorted(part.plugs)}
        _, max_height_m, max_weight_20_t, max_weight_40_t, floor_m = part.limits.reals(5)
        with located(part.limits.place):
            stack = Stack(
                row=rows[part.tcg_m],
                on_deck=part.on_deck,
                tiers=tuple(tiers.values()),
                tcg_m=part.tcg_m,
                floor_m=floor_m,
                max_height_m=max_height_m,
                max_weight_20_t=max_weight_20_t,
                max_weight_40_t=max_weight_40_t,
                hatch_cover=(part.limits.whole(0) + 1) // 2,
                plugs={tiers[index]: count for index, count in part.plugs.items() if count},
            )
        stacks.setdefault(part.bay, []).append(stack)
        for index, tier in tiers.items():
            slot = make_slot(bay_number(part.bay), stack.row, tier)
            grid_slots[grid_key(part.bay, part.stack, index)] = slot
    return stacks, grid_slots


def _bay(index: int, node: Node, stacks: list[Stack]) -> Bay:
    line = node.section.only_line(7)
    _, lcg_m, min_shear_t, max_shear_t, max_bending_tm, weight_t, vcg_m = line.reals(7)
    with located(line.place):
        return Bay(
            number=bay_number(index),
            lcg_m=lcg_m,
            stacks=tuple(stacks),
            lightship_t=weight_t,
            lightship_vcg_m=vcg_m,
            buoyancy_t=tuple(point.reals(1)[0] for point in node.lines_under("buoyancypoints")),
            min_shear_t=min_shear_t,
            max_shear_t=max_shear_t,
            max_bending_tm=max_bending_tm,
        )


def _tank(number: int, node: Node) -> Tank:
    line = node.section.only_line(5)
    capacity_t, lcg_m, tcg_m, vcg_empty_m, vcg_full_m = line.reals(5)
    shares = {}
    for coverage in node.lines_under("baycoverage"):
        coverage.require(2)
        shares[bay_number(coverage.whole(0))] = coverage.real(1)
    with located(line.place):
        return Tank(
            name=str(number),
            capacity_t=capacity_t,
            lcg_m=lcg_m,
            tcg_m=tcg_m,
            vcg_empty_m=vcg_empty_m,
            vcg_full_m=vcg_full_m,
            bay_shares=shares,
        )
