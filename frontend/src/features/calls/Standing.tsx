import { Button } from "@mantine/core";
import { Link } from "react-router";
import type { Call } from "@/api/queries/calls";
import { useJob } from "@/api/queries/jobs";
import { paths } from "@/app/paths";
import { Banner } from "@/components/Banner";
import { ChoiceRecord } from "@/features/choose/ChoiceRecord";
import { ExportMenu } from "@/features/choose/ExportMenu";
import { count } from "@/text/format";
import { ReplanButton } from "./ReplanButton";

/** Where the planning of a call stands, and the step that follows from it. */
export function Standing({ call }: { call: Call }) {
  const { choice, result, state, latest_job_id, planned_job_id } = call;
  const planned = useJob(planned_job_id ?? undefined).data;
  const link = (to: string, label: string) => (
    <Button component={Link} to={to} variant="default">
      {label}
    </Button>
  );

  if (state === "searching" && latest_job_id) {
    return (
      <Banner tone="info" actions={link(paths.job(latest_job_id), "Watch it")}>
        A search is under way.
      </Banner>
    );
  }
  if (!result || !planned_job_id) return null;
  if (call.outdated && planned?.outdated === false) {
    return (
      <Banner tone="warn" actions={link(paths.job(planned_job_id), "Choose a new plan")}>
        The chosen plan is out of date. Search {planned_job_id} has plans for the call as it is now.
      </Banner>
    );
  }
  if (call.outdated) {
    return (
      <Banner
        tone="warn"
        actions={<ReplanButton call={call}>Replan with the fewest changes</ReplanButton>}
      >
        The call has changed since its {choice ? "chosen" : "recommended"} plan was made. A replan
        keeps that plan’s slots and order as far as it can, under the call’s limits and locks as
        they are now.
      </Banner>
    );
  }
  if (!choice && !result.seaworthy) {
    return (
      <Banner tone="bad" actions={link(paths.job(planned_job_id), "See the closest")}>
        The last search found no seaworthy plan. Search for longer, ease a limit or cancel loads.
      </Banner>
    );
  }
  if (!choice) {
    return (
      <Banner tone="info" actions={link(paths.job(planned_job_id), "Choose a plan")}>
        The last search found {count(result.plan_count, "plan")}. None is chosen yet.
      </Banner>
    );
  }
  return (
    <Banner
      tone={choice.accepted_violations ? "bad" : "good"}
      actions={
        <>
          {planned_job_id > choice.job_id && link(paths.job(planned_job_id), "Newer plans")}
          <ReplanButton call={call} variant="default">
            Replan
          </ReplanButton>
          {link(paths.plan(choice.plan_id), "Bay plans")}
          <ExportMenu planId={choice.plan_id} />
        </>
      }
    >
      A plan was <ChoiceRecord choice={choice} />
    </Banner>
  );
}
