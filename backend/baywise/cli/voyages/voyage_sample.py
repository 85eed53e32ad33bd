"""A generated voyage as the files that a planner would have."""

from collections.abc import Iterable

from baywise.formats import write_call, write_vessel
from baywise.formats.native.voyage_file import CallEntry, VoyageFile, write_voyage_file
from baywise.formats.tables.forecast import write_forecast
from baywise.generate.voyage import GeneratedVoyage
from baywise.model import Call, Yard
from baywise.model.forecast import forecast_lines

VOYAGE_FILE = "voyage.json"


def sample_files(generated: GeneratedVoyage) -> dict[str, bytes]:
    """By name. The voyage file names all the others."""
    first, entries = generated.calls[0], []
    aboard = tuple(first.by_id[box_id] for box_id in first.arrival)
    files = {
        "vessel.json": write_vessel(first.vessel),
        "arrival.json": write_call(first.replace(containers=aboard, yard=Yard())),
    }
    for number, call in enumerate(generated.calls, start=1):
        entry, stem = CallEntry(port=call.ports[0]), f"{number:02d}-{call.ports[0]}"
        if any(box.forecast for box in call.to_load):
            files[name := f"{stem}-forecast.csv"] = write_forecast(forecast_lines(call.to_load))
            entry = entry.replace(forecast_file=name)
        elif call.to_load:
            files[name := f"{stem}-loads.csv"] = _load_list(call)
            files[yard := f"{stem}-yard.json"] = call.yard.model_dump_json().encode()
            entry = entry.replace(load_lists=(name,), yard=yard)
        entries.append(entry)
    whole = VoyageFile(
        **dict(generated.voyage), vessel="vessel.json", arrival="arrival.json", calls=tuple(entries)
    )
    return files | {VOYAGE_FILE: write_voyage_file(whole)}


def _load_list(call: Call) -> bytes:
    rows: list[Iterable[object]] = [
        ("container", "size type", "weight (kg)", "POL", "POD", "full/empty", "temperature (C)"),
        *(
            (
                box.id,
                box.size_type,
                round(box.weight_kg),
                box.load_port,
                box.discharge_port,
                "E" if box.empty else "F",
                "" if box.temperature_c is None else box.temperature_c,
            )
            for box in call.to_load
        ),
    ]
    return "".join(",".join(map(str, row)) + "\n" for row in rows).encode()
