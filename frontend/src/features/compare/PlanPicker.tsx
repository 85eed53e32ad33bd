import { NativeSelect } from "@mantine/core";
import { notifications } from "@mantine/notifications";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { messageOf } from "@/api/problem";
import { useJobs } from "@/api/queries/jobs";
import { plansOfJob } from "@/features/plan/queries";
import type { OpenPlan, PlanSummary } from "@/features/plan/types";
import { planTitle } from "@/text/planNames";

interface Props {
  name: string;
  plan: OpenPlan;
  onPick: (id: number) => void;
}

const RECENT_JOBS = 200;

const labelOf = (plan: PlanSummary) =>
  planTitle(plan) +
  (plan.chosen ? ", chosen" : "") +
  (plan.author ? `, edited by ${plan.author}` : "");

/** Any plan of any recent job. */
export function PlanPicker({ name, plan: { summary, call }, onPick }: Props) {
  const queryClient = useQueryClient();
  const plans = useQuery(plansOfJob(summary)).data ?? [summary];
  const recent = useJobs({ limit: RECENT_JOBS });
  const others = recent.data?.items.filter((job) => job.result && job.id !== summary.job_id) ?? [];
  const jobs = [{ id: summary.job_id, name: call.name }, ...others].sort((a, b) => b.id - a.id);
  const pickJob = (job_id: number) =>
    queryClient.fetchQuery(plansOfJob({ job_id, leg: 0 })).then(
      (found) => onPick((found.find(({ chosen }) => chosen) ?? found[0] ?? summary).id),
      (error) => notifications.show({ color: "red", message: messageOf(error) }),
    );
  return (
    <>
      <NativeSelect
        aria-label={`Job of plan ${name}`}
        flex="0 1 170px"
        miw={80}
        value={summary.job_id}
        data={jobs.map((job) => ({ value: String(job.id), label: `Job ${job.id} · ${job.name}` }))}
        onChange={(event) => pickJob(Number(event.currentTarget.value))}
      />
      <NativeSelect
        aria-label={`Plan ${name}`}
        flex="0 1 190px"
        miw={80}
        value={summary.id}
        data={plans.map((plan) => ({ value: String(plan.id), label: labelOf(plan) }))}
        onChange={(event) => onPick(Number(event.currentTarget.value))}
      />
    </>
  );
}
