import { Badge } from "@mantine/core";
import { paths } from "@/app/paths";
import { TextLink } from "@/components/TextLink";
import { moment, sentence } from "@/text/format";
import type { Plan } from "@/text/planNames";

export const isStale = (plan: Plan) => plan.outdated || plan.superseded_by !== null;

/** Stands in place of a green verdict, and of "Chosen". */
export function StaleBadge({ plan }: { plan: Plan }) {
  if (!isStale(plan)) return null;
  return (
    <Badge color="yellow" variant="filled" flex="none">
      {plan.superseded_by ? "Superseded" : plan.chosen ? "Chosen, but outdated" : "Outdated"}
    </Badge>
  );
}

/** Which plan it is, and why it is no longer one to work. */
export function WhyStale({ plan }: { plan: Plan }) {
  const { superseded_by: successor, outdated_reason: reason } = plan;
  return (
    <>
      <b>
        Plan {plan.number} of search {plan.job_id}, made {moment(plan.created_at)}, is{" "}
        {successor ? "superseded" : "outdated"}.
      </b>{" "}
      {successor && (
        <>
          {successor.chosen_by} chose{" "}
          <TextLink to={paths.plan(successor.plan_id)}>
            plan {successor.number} of search {successor.job_id}
          </TextLink>{" "}
          on {moment(successor.chosen_at)}.{" "}
        </>
      )}
      {reason && `${sentence(reason).replace(/\.$/, "")}.`}
    </>
  );
}
