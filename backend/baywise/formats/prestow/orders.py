"""Match what a prestow says to the boxes on board, and obey its discharges and changes of port."""

from collections.abc import Callable, Mapping

from baywise.errors import InputError
from baywise.formats.document import Document
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located
from baywise.formats.prestow.evidence import fitted_for
from baywise.model import Call, Container, OrderedLift, Prestow, Projection


def is_projected(document: Document) -> bool:
    """Whether it is a MOVINS, or a bay plan in which many boxes have no number yet."""
    unnumbered = sum(not box.numbered for box in document.containers)
    is_plan = document.kind == "bay_plan" and unnumbered * 10 > len(document.containers)
    return is_plan or document.kind == "prestow"


def with_prestow(
    call: Call, document: Document, notices: Notices, rename: Callable[[str], str] = str
) -> Call:
    """`rename` applies the port aliases. An estimated profile gains what this shows of it."""
    aboard = {slot: call.by_id[box_id] for box_id, slot in call.arrival.items()}
    prestow = orders_of(document, aboard, call.ports[0], rename)
    if document.header.port and rename(document.header.port) != call.ports[0]:
        message = f"it is headed {document.header.port}, but is taken to be for {call.ports[0]}"
        notices.add("prestow", message, file=document.name)
    ports = prestow.new_ports | {order.slot: call.ports[0] for order in prestow.discharges}
    changed = {}
    for slot, port in ports.items():
        box = aboard.get(slot)
        if box and box.discharge_port == port:
            continue
        if box is None:
            message = f"it sends the box in {slot} to {port}, but the arrival plan has none there"
        elif port in call.ports:
            changed[box.id] = box.replace(discharge_port=port, optional_ports=())
            message = f"{box.id} now goes to {port}, as it orders, and not {box.discharge_port}"
        else:
            cause = (
                f"it sends {box.id} to {port}, which is not among the ports. Add it, or an alias"
            )
            raise InputError(cause, file=document.name, place=document.found_at.get(slot))
        notices.add("prestow", message, document.found_at.get(slot), file=document.name)
    with located(file=document.name):
        containers = tuple(changed.get(box.id, box) for box in call.containers)
        call = call.replace(prestow=prestow, containers=containers)
        return fitted_for(call, notices)


def orders_of(
    document: Document, aboard: Mapping[str, Container], here: str, rename: Callable[[str], str]
) -> Prestow:
    """With each discharge and restow under the slot that the arrival plan has its box in."""
    if document.prestow is None and not (document.kind == "bay_plan" and document.slots):
        kind = document.kind.replace("_", " ")
        raise InputError(f"it is a {kind}, not a MOVINS or a BAPLIE with slots", file=document.name)
    given = document.prestow or _from_bay_plan(document, aboard, here, rename)
    slots = {box.id: slot for slot, box in aboard.items() if box.numbered}
    restows = {each.slot: each for each in (_located(order, slots) for order in given.restows)}
    loads = []
    for load in given.loads:
        origin = slots.get(load.container or "")
        if origin is None:
            loads.append(load.replace(discharge_port=rename(load.discharge_port)))
        elif origin != load.slot or origin in restows:
            restows[origin] = OrderedLift(slot=origin, container=load.container, to_slot=load.slot)
    return given.replace(
        loads=loads,
        restows=tuple(restows.values()),
        discharges=[_located(order, slots).replace(to_slot=None) for order in given.discharges],
        new_ports={slot: rename(port) for slot, port in given.new_ports.items()},
    )


def _located(order: OrderedLift, slots: Mapping[str, str]) -> OrderedLift:
    """A restow that names its box under another slot gives the one that the box goes to."""
    origin = slots.get(order.container or "", order.slot)
    if origin == order.slot:
        return order
    to_slot = order.slot if order.to_slot in (None, origin) else order.to_slot
    return order.replace(slot=origin, to_slot=to_slot)


def _from_bay_plan(
    document: Document, aboard: Mapping[str, Container], here: str, rename: Callable[[str], str]
) -> Prestow:
    """A bay plan also shows the cargo that stays on board, or that arrives for this port."""
    loads = []
    for box in document.containers:
        slot, port = document.slots.get(box.id), rename(box.discharge_port)
        there = aboard.get(slot or "")
        is_staying = (
            there and not (box.numbered and there.numbered) and there.discharge_port == port
        )
        if slot and port != here and not is_staying:
            loads.append(Projection.of(box, slot))
    void_slots = [slot for slot, blocker in document.lost_slots.items() if blocker is None]
    return Prestow(name=document.name[:200], loads=loads, void_slots=void_slots)
