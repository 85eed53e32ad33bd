import { queryOptions, skipToken, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { api, type Schemas, unwrap } from "@/api/client";
import { usePlanSummary } from "@/features/choose/queries";
import type { Changes } from "./edit/rearrange";
import type { OpenPlan, PlanSummary } from "./types";

/** A saved plan and its job's call never change. They are large, so few are kept for long. */
const FROZEN = { staleTime: "static", structuralSharing: false, gcTime: 60_000 } as const;
const ALL_PLANS = 1000;

const of = (plan_id: number) => ({ params: { path: { plan_id } } });

export const editOf = (changes: Changes): Schemas["Edit"] => ({
  changes: [{ kind: "arrange", slots: Object.fromEntries(changes) }],
});

/** In the shape of a query, for its loading and error states. */
export function useOpenPlan(id: number) {
  const summary = usePlanSummary(id);
  const view = useQuery({
    queryKey: ["plans", id, "view"],
    queryFn: () => unwrap(api.GET("/api/v1/plans/{plan_id}/view", of(id))),
    ...FROZEN,
  });
  const { job_id, leg } = summary.data ?? {};
  const call = useQuery({
    queryKey: ["jobs", job_id, "drawn call", leg],
    queryFn:
      job_id === undefined
        ? skipToken
        : () =>
            unwrap(
              api.GET("/api/v1/jobs/{job_id}/call", {
                params: { path: { job_id }, query: { leg } },
              }),
            ),
    ...FROZEN,
  });
  const data = useMemo<OpenPlan | undefined>(
    () =>
      summary.data &&
      view.data &&
      call.data && { summary: summary.data, view: view.data, call: call.data },
    [summary.data, view.data, call.data],
  );
  const failed = [summary, view, call].filter((query) => query.error);
  return {
    data,
    error: failed[0]?.error,
    refetch: () => Promise.all(failed.map((query) => query.refetch())),
  };
}

export const plansOfJob = ({ job_id, leg }: Pick<PlanSummary, "job_id" | "leg">) =>
  queryOptions({
    queryKey: ["jobs", job_id, "plans of leg", leg],
    queryFn: async () => {
      const params = { path: { job_id }, query: { leg, limit: ALL_PLANS } };
      return (await unwrap(api.GET("/api/v1/jobs/{job_id}/plans", { params }))).items;
    },
  });

/** The page has the stow already, so the answer leaves it out. */
function preview(plan_id: number, changes: Changes, moves: boolean) {
  const params = { path: { plan_id }, query: { moves, stow: false } };
  return unwrap(api.POST("/api/v1/plans/{plan_id}/preview", { params, body: editOf(changes) }));
}

export const previewOf = (id: number, changes: Changes) =>
  queryOptions({
    queryKey: ["plans", id, "preview", changes],
    queryFn: () => preview(id, changes, false),
    ...FROZEN,
  });

export function useMoves(id: number, changes: Changes) {
  return useQuery({
    queryKey: ["plans", id, "moves", changes],
    queryFn: async (): Promise<Schemas["PlanMoves"]> => {
      if (!changes.length) return unwrap(api.GET("/api/v1/plans/{plan_id}/moves", of(id)));
      const { moves, heels_deg } = await preview(id, changes, true);
      return { moves: moves ?? [], heels_deg: heels_deg ?? [] };
    },
    ...FROZEN,
  });
}
