import { Button } from "@mantine/core";
import { Link } from "react-router";
import type { Schemas } from "@/api/client";
import type { Call } from "@/api/queries/calls";
import { startJob, useJob, useStart } from "@/api/queries/jobs";
import { paths } from "@/app/paths";
import { Banner } from "@/components/Banner";
import { Refusal } from "@/components/Failure";
import { ForPlanners } from "@/features/accounts/ForPlanners";
import { ChoiceRecord } from "@/features/choose/ChoiceRecord";
import { ExportMenu } from "@/features/choose/ExportMenu";
import { count } from "@/text/format";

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
      <Replan
        call={call}
        jobId={choice?.job_id ?? planned_job_id}
        planId={choice?.plan_id ?? result.recommended_plan_id}
      />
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
          {link(paths.plan(choice.plan_id), "Bay plans")}
          <ExportMenu planId={choice.plan_id} />
        </>
      }
    >
      A plan was <ChoiceRecord choice={choice} />
    </Banner>
  );
}

function Replan({ call, jobId, planId }: { call: Call; jobId: number; planId: number }) {
  const before = useJob(jobId).data?.settings;
  const replan = useStart((settings: Schemas["Settings"]) =>
    startJob(call.id, {
      settings,
      from_plan: { plan_id: planId, fewest_changes: true, locked_containers: [], locked_bays: [] },
    }),
  );
  return (
    <>
      <Banner
        tone="warn"
        actions={
          <ForPlanners>
            <Button
              disabled={!before}
              loading={replan.isPending}
              onClick={() => before && replan.mutate(before)}
            >
              Replan with the fewest changes
            </Button>
          </ForPlanners>
        }
      >
        The call has changed since its {call.choice ? "chosen" : "recommended"} plan was made. A
        replan starts from that plan and its limits, and moves as few boxes as it can.
      </Banner>
      <Refusal error={replan.error} />
    </>
  );
}
