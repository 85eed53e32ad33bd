"""An instance file of the benchmark: the arrival plan and the load list in one."""

from typing import Any

from baywise.errors import InputError
from baywise.formats.benchmark.sections import Line, read_sections
from baywise.formats.document import Document, GridCell
from baywise.formats.intake.bounds import MAX_BOXES, require_at_most
from baywise.formats.intake.validation import located, quoted
from baywise.model import HIGH_CUBE_HEIGHT_M, MAX_PORTS, STANDARD_HEIGHT_M, Container

TYPES = ("DC", "RC", "HC", "HR")
HEAVIEST_T = 1000


def read_benchmark_call(name: str, text: str) -> Document:
    sections = read_sections(text, ("parameters", "transport type", "container"))
    head = sections[0].only_line(2)
    port_count, box_count = head.whole(0), head.whole(1)
    if not 1 <= port_count <= MAX_PORTS:
        raise head.error(f"there should be 1 to {MAX_PORTS} ports, not {port_count}")
    types = _types([x for s in sections if s.title == "transport type" for x in s.lines])
    box_lines = [x for s in sections if s.title == "container" for x in s.lines]
    require_at_most(len(box_lines), MAX_BOXES, "boxes")
    if len(box_lines) != box_count:
        cut_off = ". It may be cut off" if len(box_lines) < box_count else ""
        raise head.error(
            f"it announces {box_count} containers, but the file has {len(box_lines)}{cut_off}"
        )
    containers, cells, found_at = [], {}, {}
    for number, line in enumerate(box_lines, start=1):
        with located(line.place):
            box = _container(str(number), line, types, port_count)
        containers.append(box)
        found_at[box.id] = line.place
        if len(line.values) > 3:
            cells[box.id] = GridCell(*map(line.whole, range(3, 7)))
            if cells[box.id].slot not in (1, 2):
                raise line.error(f"its slot should be 1 or 2, not {cells[box.id].slot}")
    return Document(
        name=name,
        kind="call",
        format="benchmark text",
        containers=tuple(containers),
        box_count=box_count,
        found_at=found_at,
        ports=tuple(map(str, range(port_count))),
        grid_cells=cells,
    )


def _types(lines: list[Line]) -> dict[int, dict[str, Any]]:
    types: dict[int, dict[str, Any]] = {}
    for line in lines:
        line.require(4)
        code = line.values[3].upper()
        if line.whole(0) in types:
            raise line.error(f"type {line.whole(0)} is defined twice")
        if line.whole(1) not in (20, 40):
            raise line.error(f"the length should be 20 or 40, not {line.whole(1)}")
        if not 0 <= line.real(2) <= HEAVIEST_T:
            raise line.error(f"{line.real(2):g} t is not the weight of a container")
        if code not in TYPES:
            raise line.error(f"the type should be one of {', '.join(TYPES)}, not {quoted(code)}")
        types[line.whole(0)] = {
            "length_ft": line.whole(1),
            "weight_kg": round(line.real(2) * 1000, 6),
            "height_m": HIGH_CUBE_HEIGHT_M if code in ("HC", "HR") else STANDARD_HEIGHT_M,
            "kind": "reefer" if "R" in code else "dry",
            "needs_plug": "R" in code,
        }
    return types


def _container(
    box_id: str, line: Line, types: dict[int, dict[str, Any]], port_count: int
) -> Container:
    line.require(3, 7)
    start, end, type_id = map(line.whole, range(3))
    if type_id not in types:
        raise InputError(f"there is no transport type {type_id}")
    if max(start, end) >= port_count:
        raise InputError(f"there is no port {max(start, end)}: the last is {port_count - 1}")
    return Container(id=box_id, load_port=str(start), discharge_port=str(end), **types[type_id])
