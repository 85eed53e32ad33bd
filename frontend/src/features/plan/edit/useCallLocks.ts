import {
  skipToken,
  useIsMutating,
  useMutation,
  useQuery,
  useQueryClient,
} from "@tanstack/react-query";
import { api, type Schemas, unwrap } from "@/api/client";
import { messageOf } from "@/api/problem";
import type { Stow } from "../ship/stowage";
import type { PlanSummary } from "../types";
import type { Locking } from "./draft";
import { type CallLocks, foreseen } from "./locks";

/** Other planners lock too, and the terminal's system reports what is done. */
const POLL_MS = 10_000;
const NO_LOCKS: CallLocks = {
  revision: 0,
  containers: {},
  bays: [],
  done: { moves: 0, loaded: {}, landed: [], bays: [], last_mark: null },
};

const of = (call_id: number) => ({ params: { path: { call_id } } });

export function sendLocks(callId: number, plan_id: number, { lock, boxes, bays }: Locking) {
  const body: Schemas["LockEdit"] = {
    plan_id,
    lock_containers: lock ? [...boxes] : [],
    lock_bays: lock ? [...bays] : [],
    unlock_containers: lock ? [] : [...boxes],
    unlock_bays: lock ? [] : [...bays],
  };
  return unwrap(api.POST("/api/v1/calls/{call_id}/locks", { ...of(callId), body }));
}

/** The locks and the done work of a plan's call. A lock shows at once, and is sent in its turn. */
export function useCallLocks(plan: PlanSummary, saved: Stow, onRefused: (why: string) => void) {
  const callId = plan.call_id;
  const queryKey = ["calls", callId, "locks"];
  const queryClient = useQueryClient();
  const sending = useIsMutating({ mutationKey: queryKey }) > 0;
  const { data: locks = NO_LOCKS } = useQuery({
    queryKey,
    queryFn: callId
      ? () => unwrap(api.GET("/api/v1/calls/{call_id}/locks", of(callId)))
      : skipToken,
    refetchInterval: !sending && POLL_MS,
  });
  const { mutate } = useMutation({
    mutationKey: queryKey,
    scope: { id: "locks" },
    mutationFn: (request: (id: number) => Promise<CallLocks>) =>
      callId
        ? request(callId)
        : Promise.reject(new Error("This plan’s call has been deleted, so nothing can be locked.")),
    onError: (error) => onRefused(messageOf(error)),
    onSettled() {
      const isLast = queryClient.isMutating({ mutationKey: queryKey }) === 1;
      if (isLast) void queryClient.invalidateQueries({ queryKey });
    },
  });
  return {
    ...locks,
    callId,
    planId: plan.id,
    sending,
    send(locking: Locking, onError?: () => void) {
      void queryClient.cancelQueries({ queryKey });
      if (callId) queryClient.setQueryData(queryKey, foreseen(locks, locking, saved));
      mutate((id) => sendLocks(id, plan.id, locking), { onError });
    },
    takeBackDone: () => mutate((id) => unwrap(api.DELETE("/api/v1/calls/{call_id}/done", of(id)))),
  };
}
