import { notifications } from "@mantine/notifications";
import { api, unwrap } from "@/api/client";
import { messageOf } from "@/api/problem";
import { editOf } from "../queries";
import type { PlanSummary } from "../types";
import { UNTOUCHED } from "./draft";
import { storeDraft } from "./draftStore";
import { sendLocks } from "./useCallLocks";
import type { Editor } from "./useEditor";

/** Makes a new plan beside the original, and gives the call the locks that waited for it. */
export async function saveDraft(original: PlanSummary, { draft, locks }: Editor, note: string) {
  const plan = await unwrap(
    api.POST("/api/v1/plans/{plan_id}/edits", {
      params: { path: { plan_id: original.id } },
      body: { ...editOf(draft.changes), note },
    }),
  );
  storeDraft(plan, { ...UNTOUCHED, blockedSlots: draft.blockedSlots });
  const { lockedBoxes: boxes, lockedBays: bays } = draft;
  if (locks.callId && boxes.length + bays.length) {
    await sendLocks(locks.callId, plan.id, { lock: true, boxes, bays }).catch((error: unknown) =>
      notifications.show({
        color: "red",
        title: "The plan is saved, but the locks on your edits are not",
        message: messageOf(error),
        autoClose: false,
      }),
    );
  }
  return plan;
}
