"""Put a vessel, an arrival plan, load lists and a yard together into a call."""

from collections.abc import Mapping, Sequence

from baywise.errors import InputError
from baywise.formats.calls.arrival import arrival_slots, check_stow, fitted_to_cells
from baywise.formats.calls.merging import Listed, listed_in, merge_lists
from baywise.formats.calls.parties import parties_of
from baywise.formats.calls.rotation import (
    Aliases,
    check_load_ports,
    for_first_option,
    propose_ports,
    require_ports,
)
from baywise.formats.cargo.differences import SHOWN, differences
from baywise.formats.cargo.identity import match_key, unused_id
from baywise.formats.document import Assembly, Document
from baywise.formats.intake.bounds import MAX_BOXES
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.validation import located
from baywise.formats.late.sources import source_of
from baywise.formats.prestow.evidence import planned_departure
from baywise.formats.prestow.orders import orders_of, with_prestow
from baywise.model import Call, Vessel, Yard

WHOLE_CALLS = ("call", "plans")


def assemble_call(
    *,
    vessel: Vessel | Document | None = None,
    arrival: Document | None = None,
    load_lists: Sequence[Document] = (),
    yard: Yard | None = None,
    ports: Sequence[str] | None = None,
    aliases: Mapping[str, str] | None = None,
    name: str = "",
    prestow: Document | None = None,
) -> Assembly:
    """What is not given is taken from the documents. Without any vessel, one is inferred."""
    notices = Notices()
    arrival = _arrival_document(arrival, load_lists)
    documents = [*([arrival] if arrival else []), *(d for d in load_lists if d is not arrival)]
    saved = arrival.call if arrival else None
    _check_same_ship(vessel, [*documents, *([prestow] if prestow else [])], notices)
    _check_roles(arrival, load_lists, notices)

    stated = next((document.ports for document in documents if document.ports), ())
    rename = Aliases(aliases or {}, stated)
    aboard = [rename.applied(entry) for entry in _aboard(arrival)]
    lists = [_without_boxes_aboard(d) if d.kind in WHOLE_CALLS else d for d in load_lists]
    loads = [rename.applied(entry) for entry in merge_lists(lists, notices)]
    if len(aboard) + len(loads) > MAX_BOXES:
        raise InputError(f"the call has more than {MAX_BOXES:,} boxes, which is the most")

    planned = [_planned(prestow, arrival, aboard, loads, ports, rename)] if prestow else []
    profile = _profile(vessel, arrival, [*documents, *planned], notices)
    grid_slots = vessel.grid_slots if isinstance(vessel, Document) else {}
    slots = arrival_slots(arrival, aboard, profile, grid_slots) if arrival else {}
    aboard, loads = _reconciled(aboard, loads, notices)
    aboard = fitted_to_cells(aboard, slots, profile, notices)
    check_stow(aboard, slots, profile, notices)
    loads = _without_loose_cargo(loads, notices)

    order = tuple(map(rename, ports or stated))
    rotation = order or propose_ports(arrival, slots, aboard, loads, rename, notices)
    aboard, loads = (for_first_option(entries, rotation) for entries in (aboard, loads))
    require_ports(rotation, aboard, loads)
    check_load_ports(rotation[0], loads, notices)

    yard = yard or _own_yard(load_lists, notices)
    voyage = next((d.header.voyage for d in documents if d.header.voyage), None)
    with located(file=arrival.name if arrival else None):
        call = Call(
            name=name or (saved.name if saved else ""),
            voyage=voyage and voyage[:200],
            vessel=profile,
            ports=rotation,
            containers=tuple(entry.box for entry in (*aboard, *loads)),
            arrival=slots,
            lost_slots=arrival.lost_slots if arrival else {},
            tanks_t=saved.tanks_t if saved else {},
            yard=_matched_yard(yard, aboard, loads, notices),
            parties=parties_of(arrival, rotation[0]),
            prestow=next((each.call.prestow for each in load_lists if each.call), None),
        )
    if prestow:
        call = with_prestow(call, prestow, notices, rename)
    sources = {entry.box.id: source_of(entry.document) for entry in loads}
    return Assembly(call=call, warnings=notices.all(), ports_proposed=not order, sources=sources)


def _arrival_document(arrival: Document | None, load_lists: Sequence[Document]) -> Document | None:
    for document in load_lists:
        if document.kind not in ("load_list", "bay_plan", *WHOLE_CALLS):
            raise _wrong_kind(document, "a load list")
    if arrival and arrival.kind not in ("bay_plan", *WHOLE_CALLS):
        raise _wrong_kind(arrival, "an arrival plan, which gives each box a slot")
    if arrival and arrival.header.partial:
        raise InputError(
            "it is a partial bay plan, so it cannot be the arrival plan. Ask for the plan of the "
            "whole ship, or give this one as a load list",
            file=arrival.name,
        )
    for document in load_lists:
        if document.kind in WHOLE_CALLS and arrival is None:
            arrival = document
        elif document.kind in WHOLE_CALLS and (document.slots or document.grid_cells):
            assert arrival is not None
            if (document.slots, document.grid_cells) != (arrival.slots, arrival.grid_cells):
                cause = f"it has boxes on board, and so has {arrival.name}. Give one arrival plan"
                raise InputError(cause, file=document.name)
    return arrival


def _wrong_kind(document: Document, wanted: str) -> InputError:
    return InputError(
        f"it is a {document.kind.replace('_', ' ')}, not {wanted}", file=document.name
    )


def _aboard(arrival: Document | None) -> list[Listed]:
    if arrival is None:
        return []
    placed = arrival.slots or arrival.grid_cells
    entries = listed_in(arrival)
    for entry in entries:
        if entry.box.id not in placed and arrival.kind == "bay_plan":
            raise entry.error(f"container {entry.box.id} has no slot in this arrival plan")
    return [entry for entry in entries if entry.box.id in placed]


def _without_boxes_aboard(document: Document) -> Document:
    placed = document.slots or document.grid_cells
    ashore = tuple(box for box in document.containers if box.id not in placed)
    return document.model_copy(update={"containers": ashore})


def _check_roles(arrival: Document | None, lists: Sequence[Document], notices: Notices) -> None:
    """Say what is left unused of a file that could fill another role."""
    for document in lists:
        if document.kind == "bay_plan" and document.slots:
            message = "it is a bay plan. As a load list, all its boxes are loaded and get new slots"
            notices.add("role", message, file=document.name)
    has_more = arrival and (arrival.kind == "plans" or not arrival.call or arrival.call.to_load)
    is_whole = arrival and has_more and arrival.kind in WHOLE_CALLS
    if arrival and is_whole and not any(d.kind in WHOLE_CALLS for d in lists):
        message = "only the boxes on board at its arrival are used, not its loads or its plans"
        notices.add("role", message, file=arrival.name)


def _check_same_ship(
    vessel: Vessel | Document | None, documents: Sequence[Document], notices: Notices
) -> None:
    profile = vessel.vessel if isinstance(vessel, Document) else vessel
    known = [(profile.imo, "the vessel profile")] if profile and profile.imo else []
    known += [(d.header.imo, d.name) for d in documents if d.header.imo]
    for imo, name in known[1:]:
        if imo != known[0][0]:
            message = f"it is for the ship IMO {imo}, but {known[0][1]} is for IMO {known[0][0]}"
            notices.add("other_ship", message, file=name)


def _planned(
    prestow: Document,
    arrival: Document | None,
    aboard: Sequence[Listed],
    loads: Sequence[Listed],
    ports: Sequence[str] | None,
    rename: Aliases,
) -> Document:
    """The departure that the prestow expects, for a profile that is to be inferred."""
    slots = arrival.slots if arrival else {}
    by_slot = {slots[entry.box.id]: entry.box for entry in aboard if entry.box.id in slots}
    named = (*(ports or ()), *(entry.box.load_port for entry in loads[:1]), prestow.header.port)
    here = rename(next(filter(None, named), ""))
    return planned_departure(orders_of(prestow, by_slot, here, rename), by_slot, here)


def _profile(
    given: Vessel | Document | None,
    arrival: Document | None,
    documents: Sequence[Document],
    notices: Notices,
) -> Vessel:
    if isinstance(given, Document) and given.vessel is None:
        raise _wrong_kind(given, "a vessel profile")
    vessel = given.vessel if isinstance(given, Document) else given
    vessel = vessel or (arrival.vessel if arrival else None)
    if vessel is None:
        if not any(each.slots and not each.header.partial for each in documents):
            raise InputError("give a vessel profile, or an arrival bay plan to infer one from")
        # Imported here so that reading a file does not wait for the numerical libraries.
        from baywise.formats.infer import infer_vessel

        with located(file=documents[0].name):
            vessel = infer_vessel(documents)
        message = "there is no vessel profile, so one was estimated from this bay plan"
        notices.add("vessel_inferred", message, file=documents[0].name)
    elif arrival and "cells" in vessel.estimated:
        outside = [slot for slot in arrival.slots.values() if slot not in vessel.places]
        if outside:
            from baywise.formats.infer import extend_vessel

            with located(file=arrival.name):
                vessel = extend_vessel(vessel, [arrival])
            message = (
                f"{len(outside):,} of its boxes stand outside the estimated cells of "
                f"{vessel.name}, such as in {outside[0]}. The profile was extended to hold them"
            )
            notices.add("vessel_extended", message, file=arrival.name)
    return vessel


def _reconciled(
    aboard: list[Listed], loads: list[Listed], notices: Notices
) -> tuple[list[Listed], list[Listed]]:
    """A load that is already on board stays in its slot, bound for the port of the load list."""
    on_board = {entry.box.id: entry for entry in aboard}
    taken = {*on_board, *(entry.box.id for entry in loads)}
    ashore = []
    for entry in loads:
        box, other = entry.box, on_board.get(entry.box.id)
        if other is None:
            ashore.append(entry)
        elif not (box.numbered and other.box.numbered):
            box = box.replace(id=unused_id(box.id, taken))
            taken.add(box.id)
            ashore.append(entry._replace(box=box))
        else:
            message = f"{box.id} is already on board, so it is not loaded again"
            given = set(entry.document.given.get(box.id, SHOWN)) - {"discharge_port"}
            if found := differences(box, other.box, given):
                message += f". The bay plan differs, and its values are kept: {'; '.join(found)}"
            if box.discharge_port != other.box.discharge_port:
                message += f". It now goes to {box.discharge_port}, not {other.box.discharge_port}"
                rerouted = other.box.replace(discharge_port=box.discharge_port)
                on_board[box.id] = entry._replace(box=rerouted)
            entry.warn(notices, "already_aboard", message)
    return list(on_board.values()), ashore


def _without_loose_cargo(loads: list[Listed], notices: Notices) -> list[Listed]:
    """Break bulk that covers several cells in a bay plan cannot be given one new slot."""
    kept = []
    for entry in loads:
        if entry.box.breakbulk and entry.box.id in entry.document.lost_slots.values():
            message = f"{entry.box.id} is break bulk over several cells, and is not planned"
            entry.warn(notices, "breakbulk", f"{message}. Block the cells that it needs")
        else:
            kept.append(entry)
    return kept


def _own_yard(load_lists: Sequence[Document], notices: Notices) -> Yard:
    """The yard of a saved call, or of a load list that gives yard positions."""
    yards = [(document.name, document.yard) for document in load_lists if document.yard]
    for name, _ in yards[1:]:
        message = f"its yard positions are not used, as {yards[0][0]} gives the yard"
        notices.add("yard", message, file=name)
    return yards[0][1] if yards else Yard()


def _matched_yard(yard: Yard, aboard: list[Listed], loads: list[Listed], notices: Notices) -> Yard:
    """The yard with its numbers spelled as in the load lists, and without boxes on board."""
    if not yard.bays:
        return yard
    stands = yard.positions
    absent = [entry for entry in loads if entry.box.id not in stands]
    listed = {entry.box.id for entry in loads}
    spelling = {match_key(entry.box.id): entry for entry in absent}
    respelled = {
        number: spelling.pop(key).box.id
        for number in (stands if absent else ())
        if number not in listed and (key := match_key(number)) in spelling
    }
    gone = {entry.box.id for entry in aboard if entry.box.id in stands}
    for number in sorted(gone):
        message = f"{number} is both on board and in the yard list. It is taken to be on board"
        notices.add("yard", message, file=yard.name or None)
    if spelling:
        first = next(iter(spelling.values()))
        message = (
            f"{len(spelling):,} of {len(loads):,} loads are not in the yard list, such as "
            f"{first.box.id}. They are taken to be within reach"
        )
        first.warn(notices, "not_in_yard", message)
    if not respelled and not gone:
        return yard
    bays = (
        bay.replace(
            rows=tuple(tuple(respelled.get(n, n) for n in row if n not in gone) for row in bay.rows)
        )
        for bay in yard.bays
    )
    return yard.replace(bays=tuple(bays))
