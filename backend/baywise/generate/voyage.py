"""A feeder service, call by call: who ships what to whom, and how full the ship sails."""

from collections.abc import Sequence
from typing import NamedTuple

from baywise.errors import InputError
from baywise.generate.arrival import arrival_stow
from baywise.generate.cargo import EQUIPMENT, Cargo
from baywise.generate.ship import feeder, sailing_tanks_t
from baywise.generate.yard import yard_for
from baywise.model import Call, Container, ForecastLine, Vessel, Voyage, Yard
from baywise.model.forecast import forecast_boxes, forecast_lines
from baywise.model.voyage import RoutePattern

PORTS = (
    "NLRTM", "DEHAM", "DKAAR", "PLGDY", "LTKLJ", "LVRIX", "FIHEL", "SESTO", "SEGOT", "NOOSL",
    "GBFXT", "BEANR",
)  # fmt: skip
DISTANCE_DECAY = 0.8
"""Each call further on gets this share of what it would get if it came one call sooner."""
WEIGHT_CLASSES_T = (4, 10, 16, 22, 28)
EMPTY_SHARE = 0.25
"""A feeder carries back as empties much of what it brought full."""


class GeneratedVoyage(NamedTuple):
    voyage: Voyage
    calls: tuple[Call, ...]
    """Only the first has an arrival."""


def generate_voyage(
    calls: int = 8,
    *,
    pattern: RoutePattern = "loop",
    fill: float = 0.85,
    real_calls: int | None = None,
    vessel: Vessel | None = None,
    seed: int = 0,
) -> GeneratedVoyage:
    """Each call's loads bring the ship to `fill` of its TEU. It arrives about half full.

    The calls after the first `real_calls` have forecasts in place of load lists and yards.
    """
    if not 4 <= calls <= len(PORTS):
        raise InputError(f"a generated voyage has 4 to {len(PORTS)} calls")
    if not 0.1 <= fill <= 1:
        raise InputError("a generated voyage fills 10% to 100% of the ship")
    vessel, cargo = vessel or feeder(), Cargo(seed)
    voyage = Voyage(name=f"{seed % 900 + 100}E", pattern=pattern, ports=_ports(calls, pattern))
    onward = (voyage.rotation[0], *_served_from(voyage, 0))
    on_board, stow = arrival_stow(vessel, onward, voyage.rotation[-2:], cargo, fill=0.55)
    first = Call(
        name=f"{vessel.name} at {voyage.rotation[0]}",
        voyage=voyage.name,
        vessel=vessel,
        ports=voyage.rotation,
        containers=on_board,
        arrival=stow,
        tanks_t=sailing_tanks_t(vessel),
    )
    made = []
    lists = _load_lists(voyage, range(calls), on_board, vessel, fill, cargo)
    for position, loads in enumerate(lists):
        ports = voyage.ports_from(position)
        call = first if position == 0 else _empty_call(vessel, voyage, position)
        if real_calls is None or position < real_calls:
            yard = yard_for(loads, cargo, name=f"{ports[0]} export stacks")
        else:
            loads, yard = forecast_boxes(as_forecast(loads), ports[0]), Yard()
        made.append(call.replace(containers=(*call.containers, *loads), yard=yard))
    return GeneratedVoyage(voyage, tuple(made))


def forecast_calls(voyage: Voyage, first: Call, *, fill: float, seed: int = 0) -> list[Call]:
    """The rest of one round after this call, each with a forecast that fills the ship so far."""
    departing = [box for box in first.containers if first.leaves_at[box.id]]
    positions = range(1, len(voyage.rotation))
    lists = _load_lists(voyage, positions, departing, first.vessel, fill, Cargo(seed))
    calls = [_empty_call(first.vessel, voyage, position) for position in positions]
    return [
        call.replace(containers=forecast_boxes(as_forecast(loads), call.ports[0]))
        for call, loads in zip(calls, lists, strict=True)
    ]


def _empty_call(vessel: Vessel, voyage: Voyage, position: int) -> Call:
    ports = voyage.ports_from(position)
    name = f"{vessel.name} at {ports[0]}"
    return Call(name=name, voyage=voyage.name, vessel=vessel, ports=ports, containers=())


def _load_lists(
    voyage: Voyage,
    positions: range,
    on_board: Sequence[Container],
    vessel: Vessel,
    fill: float,
    cargo: Cargo,
) -> list[tuple[Container, ...]]:
    """A gravity model: a port draws cargo by its size, and less from further away."""
    sizes = {port: cargo.random.uniform(1, 3) for port in voyage.rotation}
    takes_45, teu = any(stack.tiers_45 for stack in vessel.stacks), fill * vessel.teu
    size_types = [code for code, each in EQUIPMENT.items() if takes_45 or each.length_ft != 45]
    aboard, lists = list(on_board), []
    for position in positions:
        here, served = voyage.ports_from(position)[0], _served_from(voyage, position)
        shares = [
            sizes[port] * DISTANCE_DECAY**ahead * cargo.random.uniform(0.6, 1.4)
            for ahead, port in enumerate(served)
        ]
        aboard = [box for box in aboard if box.discharge_port != here]
        room_teu, loads = teu - sum(2 - box.is_twenty for box in aboard), []
        while room_teu > 0:
            port = cargo.random.choices(served, shares)[0]
            loads.append(cargo.box(here, port, size_types, empty_share=EMPTY_SHARE))
            room_teu -= 2 - loads[-1].is_twenty
        aboard += loads
        lists.append(tuple(sorted(loads, key=lambda box: box.id)))
    return lists


def as_forecast(boxes: Sequence[Container]) -> tuple[ForecastLine, ...]:
    """What an agent would report of these boxes: counts in a few weight classes."""
    classed = (
        box.replace(
            weight_kg=1000 * min(WEIGHT_CLASSES_T, key=lambda t: abs(1000 * t - box.weight_kg))
        )
        for box in boxes
    )
    lines = forecast_lines(classed)
    return tuple(sorted(lines, key=lambda line: (line.discharge_port, line.type, line.weight_t)))


def _ports(calls: int, pattern: RoutePattern) -> tuple[str, ...]:
    if pattern == "loop":
        return PORTS[:calls]
    if pattern == "out_and_back":
        return PORTS[: (calls + 3) // 2]
    # A figure of eight: the second port is called again between two loops.
    middle = calls // 2 + 1
    return (*PORTS[:middle], PORTS[1], *PORTS[middle : calls - 1])


def _served_from(voyage: Voyage, position: int) -> tuple[str, ...]:
    """Cargo for a port beyond this one's next call would wait for that call."""
    here, *later = voyage.ports_from(position)
    return tuple(dict.fromkeys(later[: later.index(here)] if here in later else later))
