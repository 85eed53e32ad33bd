"""A voyage, or the job that planned it, call after call."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session

from baywise.api.schemas.plans import PlanSummary
from baywise.api.schemas.route import Arrival, Route, RouteCall, RouteTotals
from baywise.api.views.explorer import plan_summaries
from baywise.model import Call, Container
from baywise.rules.carriage import Carriage, capacity
from baywise.rules.route import route_shifts
from baywise.store.db import blobs, records
from baywise.store.db.tables import CallRow, JobRow, LegRow, PlanRow, VoyageRow
from baywise.store.planning import call_states, calls, choices, handover, plans, vessels
from baywise.store.planning.calls import Cargo
from baywise.store.queue import jobs, voyage_jobs


class Bookings:
    """The cargo on board call after call, if none were left behind."""

    def __init__(self) -> None:
        self._aboard: list[Container] = []
        self._ports: Sequence[str] = ()
        self._position = 0

    def leaving(
        self, position: int, ports: Sequence[str], cargo: Cargo | Call, *, own_arrival: bool
    ) -> Carriage:
        called = {ports[0], *self._ports[1 : position - self._position]}
        if own_arrival or not self._ports:
            self._aboard = [box for box in cargo.containers if box.id in cargo.arrival]
            called = {ports[0]}
        self._aboard = [box for box in self._aboard if box.discharge_port not in called]
        self._aboard += (box for box in cargo.containers if box.id not in cargo.arrival)
        self._ports, self._position = ports, position
        return Carriage.of(self._aboard)


def voyage_route(session: Session, voyage: VoyageRow) -> Route:
    """With each call's chosen plan, else the recommended plan of its latest job."""
    rows, listed = voyage_jobs.calls_of(session, voyage), list[RouteCall]()
    bookings, ships = Bookings(), {row.vessel_id: row.vessel for row in rows}
    profiles = {key: vessels.load(ship) for key, ship in ships.items()}
    for row in rows:
        cargo, chosen = calls.cargo_of(row), handover.chosen_plan_id(session, row)
        plan = session.get(PlanRow, chosen) if chosen else _latest_plan(session, row)
        leg = plan and jobs.find_leg(session, plan.job_id, plan.leg)
        before = listed[-1].plan if listed and not handover.has_own_arrival(row) else None
        listed.append(
            RouteCall(
                call_id=row.id,
                position=row.position,
                name=row.name,
                port=row.ports[0],
                to_load=row.to_load,
                forecast_count=sum(
                    b.forecast for b in cargo.containers if b.id not in cargo.arrival
                ),
                booked=bookings.leaving(
                    row.position or 0, row.ports, cargo, own_arrival=handover.has_own_arrival(row)
                ),
                capacity=capacity(profiles[row.vessel_id], row.tanks_t),
                arrival=_arrival(row, is_first=not listed),
                chosen_plan_id=chosen,
                plan=_summary(session, plan),
                stale=bool(leg and choices.why_outdated(plan, leg, row)),
                connected=not (leg and before) or leg.arrival_plan_id == before.id,
            )
        )
    return Route(
        name=voyage.name,
        voyage_id=voyage.id,
        estimated=tuple(dict.fromkeys(part for row in rows for part in row.vessel.estimated)),
        ports=list(dict.fromkeys(port for row in rows for port in row.ports)),
        calls=listed,
        totals=_totals(listed),
        next_position=voyage_jobs.first_to_plan(session, rows) if rows else None,
    )


def job_route(session: Session, job: JobRow) -> Route:
    listed, bookings, ports = [], Bookings(), dict[str, None]()
    for leg in session.scalars(select(LegRow).filter_by(job_id=job.id).order_by(LegRow.leg)).all():
        call = blobs.unpack(jobs.JobInput, leg.blob).call
        row = session.get(CallRow, leg.call_id) if leg.call_id else None
        plan = session.scalar(plans.of_job(job.id, leg.leg).limit(1))
        ports |= dict.fromkeys(call.ports)
        listed.append(
            RouteCall(
                call_id=leg.call_id,
                position=row.position if row else None,
                name=calls.name_for(call),
                port=call.ports[0],
                to_load=len(call.to_load),
                forecast_count=sum(box.forecast for box in call.to_load),
                booked=bookings.leaving(leg.leg, call.ports, call, own_arrival=False),
                capacity=capacity(call.vessel, call.tanks_t),
                arrival="follows" if leg.leg or leg.arrival_plan_id else "own",
                chosen_plan_id=handover.chosen_plan_id(session, row),
                plan=_summary(session, plan),
                stale=choices.why_outdated(plan, leg, row) is not None,
                connected=True,
            )
        )
    return Route.of(
        job, ports=list(ports), calls=listed, totals=_totals(listed), next_position=None
    )


def _latest_plan(session: Session, row: CallRow) -> PlanRow | None:
    leg = call_states.latest_planned(session, row.id)
    return session.scalar(plans.of_job(leg.job_id, leg.leg).limit(1)) if leg else None


def _arrival(row: CallRow, *, is_first: bool) -> Arrival:
    if row.arrival_plan_id:
        return "follows"
    return "own" if row.on_board or is_first else "unknown"


def _summary(session: Session, plan: PlanRow | None) -> PlanSummary | None:
    if plan is None:
        return None
    summaries = plan_summaries(session, records.find(session, JobRow, plan.job_id), plan.leg)
    return next(summary for summary in summaries if summary.id == plan.id)


def _totals(listed: Sequence[RouteCall]) -> RouteTotals:
    planned = [call.plan for call in listed if call.plan]
    return RouteTotals(
        shifts=route_shifts([plan.objectives for plan in planned]),
        yard_relocations=sum(plan.objectives.yard_relocations for plan in planned),
        left_behind=sum(plan.left_behind_count for plan in planned),
        planned_calls=len(planned),
        seaworthy_calls=sum(plan.seaworthy for plan in planned),
    )
