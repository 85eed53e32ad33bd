"""The ports of a call: their aliases, and their order as given or as the files suggest."""

from collections import Counter
from collections.abc import Mapping, Sequence

from baywise.errors import InputError
from baywise.formats.calls.merging import Listed
from baywise.formats.calls.port_order import least_overstowed_order
from baywise.formats.cargo.identity import port_code
from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.model import MAX_PORTS, Container

UNNAMED_PORT = "HERE"


class Aliases:
    """Other codes for the same port."""

    def __init__(self, aliases: Mapping[str, str], ports: Sequence[str] = ()) -> None:
        self._to = {port_code(code): port_code(port) for code, port in aliases.items()}
        self._spelling = {port_code(port): port for port in ports}
        self._known: dict[str, str] = {}
        if "" in self._to or "" in self._to.values():
            raise InputError("a port alias needs two codes, such as USGLO=USGLC")

    def __call__(self, code: str) -> str:
        if code not in self._known:
            chain = [port_code(code)]
            while self._to.get(chain[-1], chain[-1]) != chain[-1]:
                chain.append(self._to[chain[-1]])
                if chain[-1] in chain[:-1]:
                    raise InputError(f"the port aliases go in a circle: {' = '.join(chain)}")
            self._known[code] = self._spelling.get(chain[-1], chain[-1])
        return self._known[code]

    def applied(self, entry: Listed) -> Listed:
        box = entry.box
        discharge, load = self(box.discharge_port), box.load_port and self(box.load_port)
        options = box.optional_ports and tuple(map(self, box.optional_ports))
        if (discharge, load, options) == (box.discharge_port, box.load_port, box.optional_ports):
            return entry
        renamed = box.replace(discharge_port=discharge, load_port=load, optional_ports=options)
        return entry._replace(box=renamed)


def first_option(box: Container, ports: Sequence[str]) -> str:
    """A box stays on board here while a later port is still open to it."""
    called = (port for port in (*ports[1:], *ports[:1]) if port in box.optional_ports)
    return next(called, box.discharge_port)


def for_first_option(entries: Sequence[Listed], ports: Sequence[str]) -> list[Listed]:
    """A box whose port is still open is stowed for the earliest, so that it is free at each."""
    return [
        entry._replace(box=entry.box.replace(discharge_port=first_option(entry.box, ports)))
        if entry.box.optional_ports
        else entry
        for entry in entries
    ]


def propose_ports(
    arrival: Document | None,
    slots: Mapping[str, str],
    aboard: Sequence[Listed],
    loads: Sequence[Listed],
    aliases: Aliases,
    notices: Notices,
) -> tuple[str, ...]:
    left, bound_for = (
        aliases(code) if code else None
        for code in ((arrival.header.port, arrival.header.next_port) if arrival else (None, None))
    )
    here = _this_port(loads, left, bound_for)
    wanted = dict.fromkeys(entry.box.discharge_port for entry in (*aboard, *loads))
    wanted.pop(here, None)
    if len(wanted) >= MAX_PORTS:
        raise InputError(f"the cargo is for {len(wanted)} ports, and {MAX_PORTS - 1} is the most")
    # A bay plan that is headed with this port names the one after it.
    first = [bound_for] if left == here and bound_for is not None and bound_for in wanted else []
    others = [port for port in wanted if port not in first]
    later = least_overstowed_order(others, (entry.box for entry in aboard), slots)
    returns = [here] if any(entry.box.discharge_port == here for entry in loads) else []
    ports = (here, *first, *later, *returns)
    basis = "as the one that the arrival stow fits best" if aboard else "in the order of the list"
    notices.add(
        "ports_proposed",
        f"no port order was given, so {', '.join(ports)} is proposed, {basis}. Check it, as the "
        "shifts depend on it" + (f". Some loads are for {here} itself" if returns else ""),
    )
    return ports


def _this_port(loads: Sequence[Listed], left: str | None, bound_for: str | None) -> str:
    load_ports = Counter(entry.box.load_port for entry in loads if entry.box.load_port)
    discharge_ports = {entry.box.discharge_port for entry in loads}
    if bound_for and bound_for in load_ports:
        return bound_for
    if load_ports:
        return load_ports.most_common(1)[0][0]
    candidates = (port for port in (bound_for, left) if port and port not in discharge_ports)
    return next(candidates, UNNAMED_PORT)


def require_ports(ports: Sequence[str], aboard: Sequence[Listed], loads: Sequence[Listed]) -> None:
    if not 1 <= len(ports) <= MAX_PORTS or not all(ports):
        raise InputError(f"give 1 to {MAX_PORTS} ports, this one first and none of them blank")
    strays = [entry for entry in (*aboard, *loads) if entry.box.discharge_port not in ports]
    if strays:
        counts = Counter(entry.box.discharge_port for entry in strays)
        listed = ", ".join(f"{port} ({count})" for port, count in counts.most_common(MAX_PORTS))
        raise strays[0].error(
            f"container {strays[0].box.id} is for {strays[0].box.discharge_port}, which is not "
            f"among the ports {', '.join(ports)}. Add these ports, or give each an alias: {listed}"
        )
    for entry in loads:
        if entry.box.discharge_port not in ports[1:]:
            raise entry.error(
                f"container {entry.box.id} is to be loaded for {ports[0]}, which is this port, and "
                "the ship does not call here again"
            )


def check_load_ports(here: str, loads: Sequence[Listed], notices: Notices) -> None:
    # A benchmark call or a saved one is loaded whole, whatever its start ports say.
    elsewhere = [
        entry
        for entry in loads
        if entry.box.load_port not in (None, here) and not entry.document.ports
    ]
    if elsewhere:
        elsewhere[0].warn(
            notices,
            "load_port",
            f"{len(elsewhere):,} of the loads name another load port than {here}, such as "
            f"{elsewhere[0].box.id} ({elsewhere[0].box.load_port}). They are loaded here",
        )
