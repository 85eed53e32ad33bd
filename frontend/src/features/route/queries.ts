import { useQueries, useQuery } from "@tanstack/react-query";
import { api, multipart, type Schemas, unwrap } from "@/api/client";
import type { Call } from "@/api/queries/calls";
import type { Job } from "@/api/queries/jobs";

export type Route = Schemas["Route"];
export type RouteCall = Schemas["RouteCall"];
export type Leg = Schemas["LegView"];
export type ForecastLine = Schemas["ForecastLine"];

const ofVoyage = (voyage_id: number) => ({ path: { voyage_id } });
const ofJob = (job_id: number) => ({ path: { job_id } });
const ofCall = (call_id: number) => ({ path: { call_id } });

/** `latest` is the voyage's latest job: the route is read again when that ends. */
export function useVoyageRoute(id: number, latest: Job | undefined) {
  return useQuery({
    queryKey: ["voyages", id, "route", latest?.finished_at],
    queryFn: () => unwrap(api.GET("/api/v1/voyages/{voyage_id}/route", { params: ofVoyage(id) })),
    placeholderData: (before, query) => (query?.queryKey[1] === id ? before : undefined),
  });
}

export function useJobRoute({ id, finished_at }: Job) {
  return useQuery({
    queryKey: ["jobs", id, "route", finished_at],
    queryFn: () => unwrap(api.GET("/api/v1/jobs/{job_id}/route", { params: ofJob(id) })),
  });
}

/** The departure of each call that has a plan, in the calls' order. */
export function useLegs(calls: readonly RouteCall[]) {
  const planIds = calls.flatMap(({ plan }) => plan?.id ?? []);
  const found = useQueries({
    queries: planIds.map((plan_id) => ({
      queryKey: ["plans", plan_id, "leg"],
      queryFn: () =>
        unwrap(api.GET("/api/v1/plans/{plan_id}/leg", { params: { path: { plan_id } } })),
      staleTime: "static" as const,
    })),
  });
  const failed = found.filter(({ error }) => error);
  return {
    legs: calls.map(({ plan }) => (plan ? found[planIds.indexOf(plan.id)]?.data : undefined)),
    error: failed[0]?.error,
    retry: () => Promise.all(failed.map(({ refetch }) => refetch())),
  };
}

export function useForecast(callId: number) {
  return useQuery({
    queryKey: ["calls", callId, "forecast"],
    queryFn: () => unwrap(api.GET("/api/v1/calls/{call_id}/forecast", { params: ofCall(callId) })),
    gcTime: 0,
  });
}

export const readForecast = (file: File) =>
  unwrap(api.POST("/api/v1/forecasts/preview", { body: { file }, bodySerializer: multipart }));

export const setForecast = ({ id, revision }: Call, lines: ForecastLine[]) =>
  unwrap(
    api.PUT("/api/v1/calls/{call_id}/forecast", { params: ofCall(id), body: { revision, lines } }),
  );

export const addVoyageCall = (id: number, body: Schemas["NewVoyageCall"]) =>
  unwrap(api.POST("/api/v1/voyages/{voyage_id}/calls", { params: ofVoyage(id), body }));

export const dropArrival = (callId: number) =>
  unwrap(api.DELETE("/api/v1/calls/{call_id}/arrival", { params: ofCall(callId) }));

/** The settings name no limits, so that each call's own apply. */
export const startVoyageJob = (id: number, time_limit_s: number, from_position: number) =>
  unwrap(
    api.POST("/api/v1/voyages/{voyage_id}/jobs", {
      params: ofVoyage(id),
      body: { settings: { time_limit_s } as Schemas["Settings"], from_position },
    }),
  );

export const chooseRoute = (jobId: number, body: Schemas["RouteChoice"]) =>
  unwrap(api.PUT("/api/v1/jobs/{job_id}/choices", { params: ofJob(jobId), body }));
