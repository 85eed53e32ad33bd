"""What the routes of one app share."""

import gc
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache
from threading import Lock
from typing import Annotated, NamedTuple

from fastapi import Depends, Request
from sqlalchemy import Select, select
from sqlalchemy.exc import OperationalError

from baywise.api.schemas.legs import LegView
from baywise.api.views.legs import leg_view
from baywise.model import Call, Plan, Settings
from baywise.store import Config, Database
from baywise.store.accounts import users
from baywise.store.db import records
from baywise.store.db.tables import PlanRow
from baywise.store.planning import plan_checks, plans, rechecks
from baywise.store.planning.goods_list import site_goods_list
from baywise.store.queue import jobs
from baywise.store.queue.broker import Broker
from baywise.store.queue.sweeper import Sweeper

CACHED_CALLS = 6
CACHED_PLANS = 12
CACHED_LEGS = 128


class OpenPlan(NamedTuple):
    row: PlanRow
    plan: Plan
    call: Call
    settings: Settings


class Service:
    """Frozen inputs and plans never change and no id is used twice, so they can be cached."""

    def __init__(self, config: Config) -> None:
        self.config = config
        site_goods_list()  # A list that cannot be read stops the start, and not a later plan.
        self.database = Database(config.url)
        broker = Broker(config.broker_url) if config.broker_url else None
        self.sweeper = Sweeper(self.database, config, broker)
        self.accounts_seen = False
        self._inputs = lru_cache(CACHED_CALLS)(self._load_input)
        self._plans = lru_cache(CACHED_PLANS)(self._load_plan)
        self._legs = lru_cache(CACHED_LEGS)(self._load_leg)
        self._parsing = Lock()

    def has_accounts(self) -> bool:
        """Once true it stays true, so a database that is emptied does not open the server."""
        if not self.accounts_seen:
            with self.database.reading() as session:
                if users.exist(session):
                    self.accounts_seen = True
        return self.accounts_seen

    def job_input(self, job_id: int, leg: int) -> jobs.JobInput:
        with self.database.reading() as session:
            arrival = jobs.find_leg(session, job_id, leg).arrival_plan_id
        with self._parsing:  # A page asks for a call and its plan at once. Parse it once.
            return self._inputs(job_id, leg, arrival)

    def open_plan(self, plan_id: int) -> OpenPlan:
        """With any violation that later limits or rules have brought."""
        row = self.checked_plan(plan_id)
        frozen = self.job_input(row.job_id, row.leg)
        plan = plan_checks.with_failure(self._plans(plan_id), row)
        return OpenPlan(row, plan, frozen.call, frozen.settings)

    def leg_view(self, plan_id: int) -> LegView:
        with self.database.reading() as session:
            row = records.find(session, PlanRow, plan_id)
        return self._legs(plan_id, row.job_id, row.leg)

    def checked_plan(self, plan_id: int) -> PlanRow:
        for row in self.checked_plans(select(PlanRow).filter_by(id=plan_id)):
            return row
        raise records.missing(PlanRow, plan_id)

    def checked_plans(self, query: Select[PlanRow]) -> Sequence[PlanRow]:
        """Each is replayed only if the rules or its call's limits changed since its last check."""
        with self.database.reading() as session:
            rows = session.scalars(query).all()
            verdicts = rechecks.judge(session, rows)
        if verdicts:
            # On a full disk the plan must still go out. It is then checked again the next time.
            with suppress(OperationalError), self.database.writing() as session:
                rechecks.store(session, verdicts)
        return rows

    def _load_input(self, job_id: int, leg: int, _arrival: int | None) -> jobs.JobInput:
        """A voyage's later legs get their arrival when the job ends, so it is part of the key."""
        with self.database.reading() as session:
            return jobs.load_input(session, job_id, leg)

    def _load_leg(self, plan_id: int, job_id: int, leg: int) -> LegView:
        """Past the other caches, from which a route's many legs would push the open plan."""
        with self._parsing:
            call = self._load_input(job_id, leg, None).call
            return leg_view(plan_id, call, self._load_plan(plan_id))

    def _load_plan(self, plan_id: int) -> Plan:
        with self.database.reading() as session:
            return plans.load(records.find(session, PlanRow, plan_id))


def calm_garbage_collector() -> None:
    """For a server's process. Walking the cached calls would take a quarter of each edit's time."""
    gc.freeze()
    gc.set_threshold(50_000, 20, 20)


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


App = Annotated[Service, Depends(_service)]
