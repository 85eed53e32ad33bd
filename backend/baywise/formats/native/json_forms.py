"""The JSON forms of a vessel, a yard, a call and a plans file."""

import json
from typing import Any

from pydantic import TypeAdapter, ValidationError

from baywise.errors import InputError
from baywise.formats.document import Document, DocumentKind, Header
from baywise.formats.intake.bounds import MAX_BOXES, MAX_JSON_BYTES, require_at_most, require_size
from baywise.formats.intake.notices import Notices
from baywise.formats.intake.text import decode
from baywise.formats.intake.validation import located, quoted
from baywise.model import FORMAT_VERSION, Call, Container, Move, Plan, PlansFile, Vessel, Yard

_MOVES = TypeAdapter(tuple[Move, ...])
_CONTAINERS = TypeAdapter(tuple[Container, ...])


def write_vessel(vessel: Vessel) -> bytes:
    fields = {"format_version": FORMAT_VERSION} | vessel.model_dump(mode="json", exclude_none=True)
    return json.dumps(fields, indent=1, ensure_ascii=False).encode() + b"\n"


def write_call(call: Call) -> bytes:
    return b'{"format_version":%d,%b\n' % (FORMAT_VERSION, _call_json(call)[1:])


def write_plans(plans_file: PlansFile) -> bytes:
    head = plans_file.model_dump_json(exclude={"plans", "call"}).encode()
    plans = b"[\n%b\n]" % b",\n".join(map(_plan_json, plans_file.plans))
    return _with_member(_with_member(head, b"plans", plans), b"call", _call_json(plans_file.call))


def read_plans(name: str, data: bytes) -> PlansFile:
    with located(file=name):
        require_size(len(data), MAX_JSON_BYTES)
        try:
            return PlansFile.model_validate_json(data)
        except ValidationError:
            # The slower way reads other encodings, and says better what is wrong.
            fields = parse_object(decode(data, None, Notices()))
        if "plans" not in fields:
            raise InputError("it is not a plans file, as it has no 'plans'")
        return PlansFile.model_validate(fields)


def read_json(name: str, text: str) -> Document:
    fields = parse_object(text)
    if "plans" in fields:
        if "call" not in fields:
            raise InputError("it is missing", place="call")
        with located("call"):
            return _call_document(name, "plans", fields["call"])
    if "containers" in fields or "vessel" in fields:
        return _call_document(name, "call", fields)
    if "hydrostatics" in fields or _first_bay_has(fields, "number"):
        return Document(
            name=name, kind="vessel", format="JSON", vessel=Vessel.model_validate(fields)
        )
    if "bays" in fields:
        yard = Yard.model_validate(fields)
        return Document(
            name=name, kind="yard", format="JSON", yard=yard, box_count=len(yard.positions)
        )
    raise InputError("this JSON is not a vessel, a yard, a call or a plans file")


def _with_member(json_object: bytes, name: bytes, value: bytes) -> bytes:
    return b'%b,"%b":%b}' % (json_object[:-1], name, value)


def _plan_json(plan: Plan) -> bytes:
    head = plan.model_dump_json(exclude={"moves"}).encode()
    return _with_member(head, b"moves", _MOVES.dump_json(plan.moves, exclude_none=True))


def _call_json(call: Call) -> bytes:
    head = call.model_dump_json(exclude={"containers"}).encode()
    containers = _CONTAINERS.dump_json(call.containers, exclude_defaults=True)
    return _with_member(head, b"containers", containers)


def parse_json(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno} column {error.colno}"
        raise InputError(f"it is not valid JSON: {error.msg}", place=place) from None
    except (RecursionError, ValueError):
        raise InputError("its JSON is nested too deeply, or has too long a number") from None


def parse_object(text: str) -> dict[str, Any]:
    fields = parse_json(text)
    if not isinstance(fields, dict):
        raise InputError("it should hold one JSON object")
    version = fields.pop("format_version", FORMAT_VERSION)
    if version not in (FORMAT_VERSION, str(FORMAT_VERSION)):
        raise InputError(
            f"it is {quoted(version)}, and this version of Baywise reads {FORMAT_VERSION}",
            place="format_version",
        )
    return fields


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        seen = set()
        for key, _ in pairs:
            if key in seen:
                raise InputError(f"the key {quoted(key)} appears twice in one object")
            seen.add(key)
    return fields


def _first_bay_has(fields: dict[str, Any], key: str) -> bool:
    match fields.get("bays"):
        case [dict() as bay, *_]:
            return key in bay
    return False


def _call_document(name: str, kind: DocumentKind, fields: object) -> Document:
    if isinstance(fields, dict) and isinstance(fields.get("containers"), list):
        require_at_most(len(fields["containers"]), MAX_BOXES, "boxes")
    call = Call.model_validate(fields)
    vessel = call.vessel
    return Document(
        name=name,
        kind=kind,
        format="JSON",
        header=Header(
            vessel_name=vessel.name, imo=vessel.imo, voyage=call.voyage, port=call.ports[0]
        ),
        containers=call.containers,
        box_count=sum(1 + len(box.bundled) for box in call.containers),
        slots=call.arrival,
        lost_slots=call.lost_slots,
        ports=call.ports,
        vessel=vessel,
        yard=call.yard if call.yard.bays else None,
        call=call,
    )
