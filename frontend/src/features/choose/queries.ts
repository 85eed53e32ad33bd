import { useQuery } from "@tanstack/react-query";
import { ALL, api, type Schemas, unwrap } from "@/api/client";
import { asChecked } from "@/api/queries/jobs";

const of = (plan_id: number) => ({ path: { plan_id } });

export type ListedPlan = Schemas["ListedPlan"];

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
