import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { api, type ListQuery, type Schemas, unwrap } from "@/api/client";
import { LIST_POLL_MS } from "@/api/queries/jobs";

export type Call = Schemas["CallDetail"];
type CallSummary = Schemas["CallSummary"];

const of = (call_id: number) => ({ path: { call_id } });

export function pollWhileSearching(calls: CallSummary[] = []): number | false {
  return calls.some(({ state }) => state === "searching") && LIST_POLL_MS;
}

export function useCalls(query: ListQuery & { in_voyage?: boolean }) {
  return useQuery({
    queryKey: ["calls", "list", query],
    queryFn: () => unwrap(api.GET("/api/v1/calls", { params: { query } })),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => pollWhileSearching(state.data?.items),
  });
}

export function useCall(id: number | undefined) {
  return useQuery({
    queryKey: ["calls", id],
    queryFn:
      id === undefined
        ? skipToken
        : () => unwrap(api.GET("/api/v1/calls/{call_id}", { params: of(id) })),
    refetchInterval: ({ state }) => pollWhileSearching(state.data && [state.data]),
  });
}

export function useArrival(id: number) {
  return useQuery({
    queryKey: ["calls", id, "view"],
    queryFn: () => unwrap(api.GET("/api/v1/calls/{call_id}/view", { params: of(id) })),
  });
}

export function useBoxes(id: number, list: ListQuery & { to_load: boolean }) {
  const params = { ...of(id), query: list };
  return useQuery({
    queryKey: ["calls", id, "boxes", list],
    queryFn: () => unwrap(api.GET("/api/v1/calls/{call_id}/containers", { params })),
    placeholderData: keepPreviousData,
  });
}

export type CallEdit = Partial<Schemas["CallEdit"]>;

export const editRequest = ({ id, revision }: Call, changes: CallEdit) => ({
  params: of(id),
  body: { revision, cancel_loads: [], add_loads: [], ...changes },
});

export const editCall = (call: Call, changes: CallEdit) =>
  unwrap(api.PATCH("/api/v1/calls/{call_id}", editRequest(call, changes)));

export const deleteCall = ({ id, revision }: Call) =>
  unwrap(api.DELETE("/api/v1/calls/{call_id}", { params: { ...of(id), query: { revision } } }));
