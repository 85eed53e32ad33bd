"""The round of ports that a ship sails."""

from typing import Literal, Self

from pydantic import Field, model_validator

from baywise.model.base import Value, require_unique
from baywise.model.call import MAX_PORTS
from baywise.model.container import PortCode

RoutePattern = Literal["loop", "out_and_back", "mixed"]


class Voyage(Value):
    name: str = Field(min_length=1, max_length=200)
    pattern: RoutePattern = "loop"
    """A loop of A, B, C calls A B C A. Out and back calls A B C B A. Mixed lists every call."""
    ports: tuple[PortCode, ...] = Field(min_length=2, max_length=MAX_PORTS)
    aliases: dict[PortCode, PortCode] = Field(default_factory=dict)
    """Other names that files use, each with the port that it stands for."""

    @property
    def rotation(self) -> tuple[str, ...]:
        """One round of calls. The last is followed by the first."""
        ports = self.ports[:-1] if self.ports[0] == self.ports[-1] else self.ports
        return ports + ports[-2:0:-1] if self.pattern == "out_and_back" else ports

    def ports_from(self, position: int) -> tuple[str, ...]:
        """The port of a call, counted from 0, then the rest of one round."""
        rotation = self.rotation
        start = position % len(rotation)
        return rotation[start:] + rotation[:start]

    @model_validator(mode="after")
    def _check_route(self) -> Self:
        rotation = self.rotation
        for port, following in zip(rotation, self.ports_from(1), strict=True):
            if port == following:
                raise ValueError(f"port {port} follows itself")
        if self.pattern != "mixed":
            require_unique("the pattern is not mixed, yet port", self.ports[1:])
            require_unique("the pattern is not mixed, yet port", self.ports[:-1])
        if len(rotation) > MAX_PORTS:
            raise ValueError(f"one round has {len(rotation)} calls, and the most is {MAX_PORTS}")
        for alias, port in self.aliases.items():
            if port not in rotation:
                raise ValueError(f"alias {alias} stands for {port}, which is not among the ports")
        return self
