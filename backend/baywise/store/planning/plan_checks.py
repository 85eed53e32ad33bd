"""Whether a stored plan still holds under today's rules, and under limits that changed since."""

import json
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Literal

from pydantic import ValidationError

from baywise import rules
from baywise.model import Call, Finding, Limits, Plan, Value
from baywise.model.goods_list import GoodsList
from baywise.rules.memo import per_value
from baywise.store.db.tables import CallRow, Json, LegRow, PlanRow
from baywise.store.planning.goods_list import site_goods_list


class FailedCheck(Value):
    cause: Literal["limits", "rules"]
    violations: tuple[Finding, ...]
    """Those that the plan did not have when it was stored."""


def failure_of(row: PlanRow) -> FailedCheck | None:
    return FailedCheck.model_validate(row.failed_check) if row.failed_check else None


def with_failure(plan: Plan, row: PlanRow) -> Plan:
    """The row's plan, with the violations that its last check added."""
    if failure := failure_of(row):
        return plan.model_copy(update={"violations": (*failure.violations, *plan.violations)})
    return plan


def changed_limits(leg: LegRow, call: CallRow | None) -> Json:
    """The call's limits that changed after the job was made. For the rest, the job's own hold."""
    if call is None or call.limits == leg.call_limits:
        return {}
    then, now = (Limits.model_validate(each or {}) for each in (leg.call_limits, call.limits))
    changed = {name for name, value in now if value != getattr(then, name)}
    return now.model_dump(mode="json", include=changed)


def limits_now(own: Limits, changed: Json, call: CallRow | None) -> Limits:
    if call is None or not changed:
        return own
    try:
        return own.replace(**changed)
    except ValidationError:  # The two contradict each other, as cranes and a free order do.
        return Limits.model_validate(call.limits)


def basis(changed: Json) -> str:
    """Names what a check rests on, so that none is made twice."""
    limits = sha256(json.dumps(changed, sort_keys=True).encode()).hexdigest()[:16]
    goods = site_goods_list()
    return f"{_rules_digest()} {limits} {_goods_digest(goods) if goods else '-'}"


def first_basis(call: Call) -> str | None:
    """Of a plan that has just been assessed. None if its call has an earlier goods list."""
    return basis({}) if with_site_goods(call) is call else None


def with_site_goods(call: Call) -> Call:
    """The call under the installation's dangerous goods list as it is now."""
    goods = site_goods_list()
    needed = goods.for_boxes(call.containers) if goods else call.goods_list
    return call if needed == call.goods_list else call.replace(goods_list=needed)


def check(plan: Plan, call: Call, own: Limits, now: Limits) -> FailedCheck | None:
    """Only a violation fails a plan. A prudent rule that it breaks is a warning."""

    def violations(limits: Limits) -> tuple[Finding, ...]:
        return rules.assess(call, limits, plan.moves, ballast_t=plan.ballast_t).violations

    found, known = violations(now), set(map(_fault, plan.violations))
    under_own = set(violations(own) if found and now != own else found)
    added = [each for each in found if each not in under_own or _fault(each) not in known]
    if not added:
        return None
    added.sort(key=under_own.__contains__)
    return FailedCheck(cause="rules" if added[0] in under_own else "limits", violations=added)


def _fault(finding: Finding) -> tuple[object, ...]:
    """Without its message, which a later version may word anew."""
    return finding.rule, finding.container, finding.slot, finding.bay


@cache
def _rules_digest() -> str:
    """Of the rules' code and tables, since a version number could be left as it was."""
    digest, folder = sha256(), Path(rules.__file__).parent
    for path in sorted(folder.rglob("*")):
        if path.is_file() and "__pycache__" not in path.parts:
            digest.update(path.read_bytes())
    return digest.hexdigest()[:16]


@per_value
def _goods_digest(goods: GoodsList) -> str:
    return sha256(goods.model_dump_json().encode()).hexdigest()[:16]
