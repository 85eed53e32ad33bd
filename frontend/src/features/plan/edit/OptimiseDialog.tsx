import { Alert, Checkbox, NumberInput, Text } from "@mantine/core";

import { useRef, useState } from "react";
import type { Schemas } from "@/api/client";
import { editCall, useCall } from "@/api/queries/calls";
import { startJob, useJob } from "@/api/queries/jobs";
import { useWrite } from "@/api/useWrite";
import { Refusal } from "@/components/Failure";
import { FormDialog } from "@/components/FormDialog";
import { boxes, count, list } from "@/text/format";
import type { PlanSummary } from "../types";
import { saveDraft } from "./saveDraft";
import type { Editor } from "./useEditor";

interface Props {
  original: PlanSummary;
  editor: Editor;
  /** The only boxes that may get other slots. */
  only?: string[];
  onStarted: (jobId: number) => unknown;
  onClose: () => void;
}

interface Wishes {
  seconds: number;
  keepEdits: boolean;
  fewestChanges: boolean;
}

function fromPlan(
  { draft, stow }: Editor,
  plan_id: number,
  wishes: Wishes,
  only: string[] | undefined,
): Schemas["FromPlan"] {
  const edited = wishes.keepEdits && !only ? draft.changes.map(([id]) => id) : [];
  return {
    plan_id,
    locked_containers: [...new Set([...draft.lockedBoxes, ...edited])].filter((id) => stow.has(id)),
    locked_bays: [...draft.lockedBays],
    fewest_changes: wishes.fewestChanges,
    only: only ?? [],
  };
}

/** Blocked slots become part of the call's limits, so that later searches keep them too. */
async function block(call: Schemas["CallDetail"], slots: readonly string[]) {
  const blocked_slots = [...new Set([...call.limits.blocked_slots, ...slots])];
  if (blocked_slots.length > call.limits.blocked_slots.length) {
    await editCall(call, { change_limits: { blocked_slots } });
  }
}

function kept({ guards: { lockedBoxes, lockedBays }, draft, locks }: Editor): string {
  const parts = [
    lockedBoxes.size && count(lockedBoxes.size, "locked box", "locked boxes"),
    lockedBays.size && count(lockedBays.size, "locked bay"),
    draft.blockedSlots.length && count(draft.blockedSlots.length, "blocked slot"),
    locks.done.moves && count(locks.done.moves, "done move"),
  ].filter((part) => typeof part === "string");
  return parts.length ? `It keeps to ${list(parts)}.` : "Nothing is locked.";
}

export function OptimiseDialog({ original, editor, only, onStarted, onClose }: Props) {
  const { draft, dirty } = editor;
  const job = useJob(original.job_id, original.leg);
  const { call_id } = original;
  const call = useCall(call_id ?? undefined);
  const [wishes, setWishes] = useState<Wishes>({
    seconds: only ? 10 : 30,
    keepEdits: true,
    fewestChanges: Boolean(only),
  });
  const wish = (change: Partial<Wishes>) => setWishes({ ...wishes, ...change });
  // If the job is refused, a second try must not save the same edit again.
  const saved = useRef<PlanSummary>(undefined);
  const start = useWrite(
    async ({ earlier, now }: { earlier: Schemas["Settings"]; now: Schemas["CallDetail"] }) => {
      if (dirty) saved.current ??= await saveDraft(original, editor, "Before optimising the rest");
      await block(now, draft.blockedSlots);
      // Without limits, the search takes the call's as they are now.
      const { limits: _, ...search } = earlier;
      const settings = {
        ...search,
        algorithm: "default",
        time_limit_s: wishes.seconds,
        generations: null,
      };
      return startJob(now.id, {
        settings: settings as Schemas["Settings"],
        from_plan: fromPlan(editor, (saved.current ?? original).id, wishes, only),
      });
    },
    (started) => onStarted(started.id),
  );
  const wanted = new Set(only);
  const leftAshore = draft.changes.filter(([id, slot]) => !slot && !wanted.has(id)).length;
  return (
    <FormDialog
      title={only ? `Plan ${boxes(only.length)} again` : "Optimise the rest"}
      action="Start search"
      request={start}
      disabled={!call.data || editor.locks.sending || !(wishes.seconds > 0)}
      onSubmit={() =>
        job.data && call.data && start.mutate({ earlier: job.data.settings, now: call.data })
      }
      onClose={onClose}
    >
      <Text>
        {only
          ? "A new search finds slots for the selected boxes. Every other box keeps its slot, so a gap under one is filled again."
          : "A new search goes on from this stow."}{" "}
        {kept(editor)}
        {dirty && " Your edits are first saved as a new plan."}
      </Text>
      {leftAshore > 0 && (
        <Alert color="yellow" p="xs">
          The search will try to load what you left behind ({boxes(leftAshore)}). To keep a box
          ashore, cancel it on the call’s page.
        </Alert>
      )}
      {original.outdated && (
        <Alert color="yellow" p="xs">
          The call has changed since this plan was made. The search uses the call as it is now.
        </Alert>
      )}
      <Refusal
        error={
          call_id === null
            ? "This plan’s call has been deleted, so it cannot be planned again."
            : (job.error ?? call.error)
        }
      />
      {dirty && !only && (
        <Checkbox
          label="Keep the boxes that I moved where they are"
          checked={wishes.keepEdits}
          onChange={(event) => wish({ keepEdits: event.currentTarget.checked })}
        />
      )}
      {!only && (
        <Checkbox
          label="Change as few slots as possible"
          checked={wishes.fewestChanges}
          onChange={(event) => wish({ fewestChanges: event.currentTarget.checked })}
        />
      )}
      <NumberInput
        label="Search time, seconds"
        w={150}
        min={1}
        allowNegative={false}
        defaultValue={wishes.seconds}
        onChange={(value) => wish({ seconds: Number(value) })}
      />
    </FormDialog>
  );
}
