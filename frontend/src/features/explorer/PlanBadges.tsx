import { Badge } from "@mantine/core";
import { count, number, tonnes } from "@/text/format";
import { nameOf, type Plan } from "@/text/planNames";
import { isStale, StaleBadge } from "./Staleness";

/** What must never be overlooked comes first, then what the plan is known for. */
export function PlanBadges({ plan, most }: { plan: Plan; most?: number }) {
  return (
    <>
      {!plan.seaworthy && <Badge color="red">{count(plan.violation_count, "violation")}</Badge>}
      {plan.left_behind_count > 0 && (
        <Badge color="yellow">{number(plan.left_behind_count)} left behind</Badge>
      )}
      {(most === undefined || plan.outdated || plan.chosen) && <StaleBadge plan={plan} />}
      {plan.chosen && !isStale(plan) && <Badge color="green">Chosen</Badge>}
      {plan.caution_count > 0 && (
        <Badge color="yellow">{count(plan.caution_count, "warning")}</Badge>
      )}
      {plan.parent_id !== null && <Badge color="gray">Edited by {plan.author}</Badge>}
      {plan.names.slice(0, most).map((name) => (
        <Badge key={name}>{nameOf(plan, name)}</Badge>
      ))}
      {most === undefined && plan.ballast_change_t > 0 && (
        <Badge color="gray">{tonnes(plan.ballast_change_t)} of ballast</Badge>
      )}
    </>
  );
}
