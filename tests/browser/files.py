"""A generated call as the files that a planner would have."""

from baywise.formats.export import export_plan
from baywise.model import Limits, Yard
from baywise.rules import assess

LOAD_LIST_HEADER = "Container,Size,Weight (kg),POD,POL"


def upload(name, data):
    data = data.encode() if isinstance(data, str) else data
    return {"name": name, "mimeType": "application/octet-stream", "buffer": data}


def drop(scope, *files):
    scope.locator("input[type=file]").set_input_files(files)


def arrival_baplie(call):
    """What the last port sent: a departure plan in which nothing was moved."""
    aboard = tuple(call.by_id[box] for box in call.arrival)
    before = call.replace(ports=("GBFXT", *call.ports), containers=aboard, yard=Yard())
    plan = assess(before, Limits(), [])
    return upload("arrival.edi", export_plan(before, plan, "baplie", limits=Limits()).data)


def load_list(call, header=LOAD_LIST_HEADER):
    rows = (
        f"{box.id},{box.length_ft}DV,{box.weight_kg:.0f},{box.discharge_port},{call.ports[0]}"
        for box in call.to_load
    )
    return "\n".join([header, *rows])


def yard_list(call):
    rows = (
        f"{box},{call.yard.bays[bay].block},{call.yard.bays[bay].bay},{row + 1},{tier + 1}"
        for box, (bay, row, tier) in call.yard.positions.items()
    )
    return upload("yard.csv", "\n".join(["container,block,bay,row,tier", *rows]))
