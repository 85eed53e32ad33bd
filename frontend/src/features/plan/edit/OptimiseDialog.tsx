import { Alert, Checkbox, NumberInput, Text } from "@mantine/core";

import { useRef, useState } from "react";
import type { Schemas } from "@/api/client";
import { startJob, useJob } from "@/api/queries/jobs";
import { useWrite } from "@/api/useWrite";
import { Refusal } from "@/components/Failure";
import { FormDialog } from "@/components/FormDialog";
import { boxes, count, list } from "@/text/format";
import type { PlanSummary } from "../types";
import type { Draft } from "./draft";
import { saveDraft } from "./saveDraft";
import type { Editor } from "./useEditor";

interface Props {
  original: PlanSummary;
  editor: Editor;
  onStarted: (jobId: number) => unknown;
  onClose: () => void;
}

interface Wishes {
  seconds: number;
  keepEdits: boolean;
  fewestChanges: boolean;
}

function newJob(
  job: Schemas["JobDetail"],
  editor: Editor,
  planId: number,
  wishes: Wishes,
): Schemas["NewJob"] {
  const { draft, view, stow } = editor;
  const edited = wishes.keepEdits ? draft.changes.map(([id]) => id) : [];
  const blocked_slots = [...new Set([...view.limits.blocked_slots, ...draft.blockedSlots])];
  return {
    settings: {
      ...job.settings,
      limits: { ...view.limits, blocked_slots },
      algorithm: "default",
      time_limit_s: wishes.seconds,
      generations: null,
    },
    from_plan: {
      plan_id: planId,
      locked_containers: [...new Set([...draft.lockedBoxes, ...edited])].filter((id) =>
        stow.has(id),
      ),
      locked_bays: [...draft.lockedBays],
      fewest_changes: wishes.fewestChanges,
    },
  };
}

function kept({ lockedBoxes, lockedBays, blockedSlots }: Draft): string {
  const parts = [
    lockedBoxes.length && count(lockedBoxes.length, "locked box", "locked boxes"),
    lockedBays.length && count(lockedBays.length, "locked bay"),
    blockedSlots.length && count(blockedSlots.length, "blocked slot"),
  ].filter((part) => typeof part === "string");
  return parts.length ? `It keeps to ${list(parts)}.` : "Nothing is locked.";
}

export function OptimiseDialog({ original, editor, onStarted, onClose }: Props) {
  const { draft, dirty } = editor;
  const job = useJob(original.job_id, original.leg);
  const [wishes, setWishes] = useState<Wishes>({
    seconds: 30,
    keepEdits: true,
    fewestChanges: false,
  });
  const wish = (change: Partial<Wishes>) => setWishes({ ...wishes, ...change });
  // If the job is refused, a second try must not save the same edit again.
  const saved = useRef<PlanSummary>(undefined);
  const start = useWrite(
    async ({ earlier, call_id }: { earlier: Schemas["JobDetail"]; call_id: number }) => {
      if (dirty) saved.current ??= await saveDraft(original, draft, "Before optimising the rest");
      const body = newJob(earlier, editor, (saved.current ?? original).id, wishes);
      return startJob(call_id, body);
    },
    (started) => onStarted(started.id),
  );
  const call_id = job.data?.call_id;
  const leftAshore = draft.changes.filter(([, slot]) => slot === null).length;
  return (
    <FormDialog
      title="Optimise the rest"
      action="Start search"
      request={start}
      disabled={!call_id || !(wishes.seconds > 0)}
      onSubmit={() => job.data && call_id && start.mutate({ earlier: job.data, call_id })}
      onClose={onClose}
    >
      <Text>
        A new search goes on from this stow. {kept(draft)}
        {dirty && " Your edits are first saved as a new plan."}
      </Text>
      {leftAshore > 0 && (
        <Alert color="yellow" p="xs">
          The search will try to load what you left behind ({boxes(leftAshore)}). To keep a box
          ashore, cancel it on the call’s page.
        </Alert>
      )}
      {job.data?.outdated && (
        <Alert color="yellow" p="xs">
          The call has changed since this plan was made. The search uses the call as it is now.
        </Alert>
      )}
      <Refusal
        error={
          call_id === null
            ? "This plan’s call has been deleted, so it cannot be planned again."
            : job.error
        }
      />
      {dirty && (
        <Checkbox
          label="Keep the boxes that I moved where they are"
          checked={wishes.keepEdits}
          onChange={(event) => wish({ keepEdits: event.currentTarget.checked })}
        />
      )}
      <Checkbox
        label="Change as few slots as possible"
        checked={wishes.fewestChanges}
        onChange={(event) => wish({ fewestChanges: event.currentTarget.checked })}
      />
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
