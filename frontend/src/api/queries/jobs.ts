import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { ALL, api, type Schemas, unwrap } from "@/api/client";
import type { operations } from "@/api/schema";
import { useWrite } from "@/api/useWrite";
import { paths } from "@/app/paths";

export type Job = Schemas["JobSummary"];
export type JobFilter = NonNullable<operations["list_jobs"]["parameters"]["query"]>;

const PROGRESS_POLL_MS = 600;
export const LIST_POLL_MS = 2000;

export const isActive = ({ status }: Job) => status === "queued" || status === "running";
const of = (job_id: number) => ({ path: { job_id } });

export function useJobs(query: JobFilter) {
  return useQuery({
    queryKey: ["jobs", "list", query],
    queryFn: () => unwrap(api.GET("/api/v1/jobs", { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => state.data?.items.some(isActive) && LIST_POLL_MS,
  });
}

/** With `leg`, a voyage's job is told as that call sees it. */
export function useJob(id: number | undefined, leg?: number) {
  return useQuery({
    queryKey: ["jobs", id, "detail", leg],
    queryFn:
      id === undefined
        ? skipToken
        : () => unwrap(api.GET("/api/v1/jobs/{job_id}", { params: { ...of(id), query: { leg } } })),
    refetchInterval: ({ state: { data } }) => data && isActive(data) && PROGRESS_POLL_MS,
  });
}

/** The API keeps the figures that a plan was stored with. The page shows today's verdict. */
export const asChecked = (plan: Schemas["ListedPlan"]): Schemas["ListedPlan"] => ({
  ...plan,
  seaworthy: plan.violation_count_now === 0,
  violation_count: plan.violation_count_now,
});

export function usePlans(id: number) {
  const params = { ...of(id), query: ALL };
  return useQuery({
    queryKey: ["jobs", id, "plans"],
    queryFn: async () =>
      (await unwrap(api.GET("/api/v1/jobs/{job_id}/plans", { params }))).items.map(asChecked),
  });
}

/** The ids of a job's plans, the best for these weights first. */
export function useRanking(id: number, body: Schemas["Weights"] | undefined) {
  const params = { ...of(id), query: ALL };
  return useQuery({
    queryKey: ["jobs", id, "ranking", body],
    queryFn: body
      ? () => unwrap(api.POST("/api/v1/jobs/{job_id}/ranking", { params, body }))
      : skipToken,
    select: ({ items }) => items.map(({ plan_id }) => plan_id),
    placeholderData: keepPreviousData,
  });
}

export function useChangedSlots(plan_id: number, other_plan_id: number) {
  const params = { path: { plan_id, other_plan_id } };
  return useQuery({
    queryKey: ["plans", plan_id, "changed slots", other_plan_id],
    queryFn: () => unwrap(api.GET("/api/v1/plans/{plan_id}/compare/{other_plan_id}", { params })),
    select: ({ slots }) => slots.length,
    staleTime: "static",
  });
}

/** Sends a request that starts a job, and then opens the job. */
export function useStart<Input = void>(start: (input: Input) => Promise<Job>) {
  const navigate = useNavigate();
  return useWrite(start, (job) => navigate(paths.job(job.id)));
}

export const startJob = (call_id: number, body: Schemas["NewJob"]) =>
  unwrap(api.POST("/api/v1/calls/{call_id}/jobs", { params: { path: { call_id } }, body }));

export const rerunJob = (id: number, seed: number | null) =>
  unwrap(api.POST("/api/v1/jobs/{job_id}/rerun", { params: of(id), body: { seed } }));

export const stopJob = (id: number) =>
  unwrap(api.POST("/api/v1/jobs/{job_id}/stop", { params: of(id) }));

export const deleteJob = (id: number) =>
  unwrap(api.DELETE("/api/v1/jobs/{job_id}", { params: of(id) }));
