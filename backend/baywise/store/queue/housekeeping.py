"""What a server does when it starts, and each hour after."""

import logging
import threading
from datetime import timedelta
from typing import Self

from sqlalchemy import select

from baywise.store.accounts import audit
from baywise.store.config import Config
from baywise.store.db.database import Database, now
from baywise.store.db.tables import ChoiceRow, PlanRow
from baywise.store.planning import choices, rechecks
from baywise.store.queue import pruning

EVERY_S = 3600
STILL_IN_PORT = timedelta(days=14)
"""A plan that was chosen longer ago is checked only when someone asks for it."""
log = logging.getLogger(__name__)


class Housekeeper:
    def __init__(self, database: Database, config: Config) -> None:
        self._database, self._config = database, config
        self._ended = threading.Event()
        self._thread = threading.Thread(target=self._run, name="housekeeper", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_error: object) -> None:
        self._ended.set()
        self._thread.join(timeout=1)

    def tidy(self) -> None:
        if days := self._config.keep_jobs_days:
            with audit.acting_as(audit.Actor("baywise", "BAYWISE_KEEP_JOBS_DAYS")):
                if pruned := pruning.prune(self._database, days):
                    log.info("Pruned %s", pruning.summary(pruned))
        self._check_chosen_plans()

    def _check_chosen_plans(self) -> None:
        """After an upgrade, a call then shows a plan that fails a new rule before it is opened."""
        with self._database.reading() as session:
            lately = choices.STANDING.where(ChoiceRow.chosen_at > now(session) - STILL_IN_PORT)
            chosen = PlanRow.id.in_(lately.with_only_columns(ChoiceRow.plan_id))
            verdicts = rechecks.judge(session, session.scalars(select(PlanRow).where(chosen)))
        if verdicts:
            with self._database.writing() as session:
                rechecks.store(session, verdicts)

    def _run(self) -> None:
        while not self._ended.is_set():
            try:
                self.tidy()
            except Exception:
                log.exception("Housekeeping failed, and is tried again in an hour")
            self._ended.wait(EVERY_S)
