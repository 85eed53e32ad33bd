"""Jobs whose plans are laid out by hand and judged by the rules, so that tests need no search."""

from baywise.model import Limits, Settings, Yard, YardBay
from baywise.rules import assess
from baywise.sequencing import build_moves
from baywise.store.db import records
from baywise.store.db.tables import JobRow
from baywise.store.planning import calls, plans
from baywise.store.queue import jobs
from tests.small_ship import box, small_call

CALL = small_call(
    box("IMPORT", "A"),
    box("ABOARD", "D"),
    box("NEAR", "B"),
    box("FAR", "C", weight_t=12),
    name="Two Bays at A",
    arrival={"IMPORT": "0060102", "ABOARD": "0060202"},
    yard=Yard(
        name="North", bays=(YardBay(block="N", bay="1", max_tiers=3, rows=(("FAR", "NEAR"), ())),)
    ),
)
STOWS = (
    {"NEAR": "0020102", "FAR": "0060102"},  # Nothing to shift, and all in the hold.
    {"FAR": "0020102", "NEAR": "0020104"},  # FAR is dug out of the yard first.
    {"NEAR": "0020102", "FAR": "0020104"},  # FAR overstows NEAR.
)


def laid_out(legs, _report, _stop):
    """Stands in for the search."""
    call, settings = legs[0].call, legs[0].settings
    rows = []
    for loads in STOWS:
        stow = {"ABOARD": "0060202"} | {key: at for key, at in loads.items() if key in call.by_id}
        moves = build_moves(call, settings.limits, stow, load_order=list(stow)[1:])
        rows.append(plans.new_row(assess(call, settings.limits, moves), call, settings))
    return rows


def queue_job(database, config):
    with database.writing() as session:
        row = calls.create(session, CALL, "ann", limits=Limits())
        job = jobs.new_row(row, CALL, Settings(), "ann")
        return jobs.submit(session, config, job, [jobs.freeze(row, CALL, Settings())]).id


def read_job(database, job_id):
    with database.reading() as session:
        return records.find(session, JobRow, job_id)
