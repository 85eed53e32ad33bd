from typing import Annotated

from fastapi import Body, Query

from baywise.api.service import App
from baywise.api.transport.routing import reading_router, writing_router
from baywise.model import MAX_PORTS
from baywise.model.container import PortCode
from baywise.model.port_colours import Colour, PortColour, port_colours
from baywise.store.planning import port_colours as stored

reads, writes = reading_router("port colours"), writing_router("port colours")
Ports = Annotated[
    list[PortCode],
    Query(max_length=2 * MAX_PORTS, description="Every port of the call, in any order."),
]
Choices = Annotated[
    dict[PortCode, Colour | None], Body(max_length=2 * MAX_PORTS, examples=[{"NLRTM": "#f2b134"}])
]


@reads.get("/port-colours")
def get_port_colours(app: App, port: Ports) -> dict[str, PortColour]:
    """The colour and the letter of each port, as the page and the papers show them."""
    with app.database.reading() as session:
        return port_colours(port, stored.chosen(session, port))


@writes.patch("/port-colours", status_code=204)
def set_port_colours(app: App, colours: Choices) -> None:
    """They hold for every call and plan. Null gives a port its usual colour again."""
    with app.database.writing() as session:
        stored.choose(session, colours)
