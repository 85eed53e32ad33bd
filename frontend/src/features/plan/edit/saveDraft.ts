import { api, unwrap } from "@/api/client";
import { editOf } from "../queries";
import type { PlanSummary } from "../types";
import type { Draft } from "./draft";
import { storeDraft } from "./draftStore";

/** Makes a new plan beside the original. The locks go with it. */
export async function saveDraft(original: PlanSummary, draft: Draft, note: string) {
  const plan = await unwrap(
    api.POST("/api/v1/plans/{plan_id}/edits", {
      params: { path: { plan_id: original.id } },
      body: { ...editOf(draft.changes), note },
    }),
  );
  storeDraft(plan, { ...draft, changes: [] });
  return plan;
}
