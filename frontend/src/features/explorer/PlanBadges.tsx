import { Badge } from "@mantine/core";
import { count, number, tonnes } from "@/text/format";
import { nameOf, type Plan } from "@/text/planNames";

/** What must never be overlooked comes first, then what the plan is known for. */
export function PlanBadges({ plan, most }: { plan: Plan; most?: number }) {
  return (
    <>
      {!plan.seaworthy && <Badge color="red">{count(plan.violation_count, "violation")}</Badge>}
      {plan.left_behind_count > 0 && (
        <Badge color="yellow">{number(plan.left_behind_count)} left behind</Badge>
      )}
      {plan.chosen && <Badge color="green">Chosen</Badge>}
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
