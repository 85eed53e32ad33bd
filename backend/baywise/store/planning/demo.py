"""A generated feeder voyage, so that a newcomer has a front and a route with no files."""

from baywise.generate import demo_call
from baywise.generate.voyage import forecast_calls
from baywise.model import Limits, Settings, Voyage
from baywise.store.config import Config
from baywise.store.db.database import Database
from baywise.store.db.tables import MarkRow
from baywise.store.planning import calls, voyages
from baywise.store.queue import jobs, later_calls

SEARCH_S = 10
FILL = 0.8
AUTHOR = "demo"


def seed_demo(database: Database, config: Config) -> int | None:
    """Returns the id of its job, or None if this database has had the demo before."""
    with database.writing() as session:
        if session.get(MarkRow, "demo"):
            return None
        session.add(MarkRow(name="demo"))
        call = demo_call()
        row = calls.create(session, call, AUTHOR, limits=Limits())
        voyage = Voyage(
            name=call.voyage or "Demo voyage",
            pattern="loop" if len(set(call.ports)) == len(call.ports) else "mixed",
            ports=call.ports,
        )
        row.voyage_id = voyages.create(session, voyage, row.vessel_id, AUTHOR).id
        row.position = 0
        for position, later in enumerate(forecast_calls(voyage, call, fill=FILL), start=1):
            added = calls.create(session, later, AUTHOR, limits=Limits(), vessel_id=row.vessel_id)
            added.voyage_id, added.position = row.voyage_id, position
        settings = Settings(time_limit_s=min(SEARCH_S, config.max_job_s))
        job = jobs.new_row(row, call, settings, AUTHOR)
        leg = jobs.freeze(row, call, settings)
        later_calls.freeze(job, leg, later_calls.of_call(session, row, call, settings))
        return jobs.submit(session, config, job, [leg]).id
