"""The call that a newcomer explores: a feeder at Hamburg, bound for the Baltic."""

from baywise.generate.arrival import arrival_stow
from baywise.generate.cargo import Cargo
from baywise.generate.ship import feeder, sailing_tanks_t
from baywise.generate.yard import yard_for
from baywise.model import Call

PORTS = ("DEHAM", "DKAAR", "PLGDY", "LTKLJ", "LVRIX", "FIHEL")
EARLIER_PORTS = ("BEANR", "NLRTM")
LOADS = 400


def demo_call(seed: int = 0) -> Call:
    """The same seed gives the same call."""
    vessel, cargo = feeder(), Cargo(seed)
    on_board, stow = arrival_stow(vessel, PORTS, EARLIER_PORTS, cargo, fill=0.55, overstows=4)
    loads = cargo.load_list(LOADS, PORTS[0], PORTS[1:], dangerous=6, out_of_gauge=1)
    return Call(
        name=f"{vessel.name} at Hamburg",
        voyage="042E",
        vessel=vessel,
        ports=PORTS,
        containers=on_board + loads,
        arrival=stow,
        tanks_t=sailing_tanks_t(vessel),
        yard=yard_for(loads, cargo, name="Hamburg export stacks"),
    )
