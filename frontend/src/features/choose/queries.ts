import { useQuery } from "@tanstack/react-query";
import { ALL, api, type Schemas, unwrap } from "@/api/client";

const of = (plan_id: number) => ({ path: { plan_id } });

export type ListedPlan = Schemas["ListedPlan"];

/** The API keeps the figures that a plan was stored with. The page shows today's verdict. */
export const asChecked = (plan: ListedPlan): ListedPlan => ({
  ...plan,
  seaworthy: plan.violation_count_now === 0,
  violation_count: plan.violation_count_now,
});

export const fetchPlanSummary = (id: number) =>
  unwrap(api.GET("/api/v1/plans/{plan_id}/summary", { params: of(id) })).then(asChecked);

export function usePlanSummary(id: number) {
  return useQuery({ queryKey: ["plans", id, "summary"], queryFn: () => fetchPlanSummary(id) });
}

export const fetchMessages = (call_id: number) =>
  unwrap(
    api.GET("/api/v1/calls/{call_id}/messages", { params: { path: { call_id }, query: ALL } }),
  );

export const choosePlan = (id: number, body: Schemas["ChoiceRequest"]) =>
  unwrap(api.PUT("/api/v1/plans/{plan_id}/choice", { params: of(id), body }));

export const withdrawChoice = (id: number) =>
  unwrap(api.DELETE("/api/v1/plans/{plan_id}/choice", { params: of(id) }));
