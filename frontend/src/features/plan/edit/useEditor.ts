import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useMemo, useState } from "react";
import { previewOf } from "../queries";
import { shipOf } from "../ship/shipOf";
import { stowOf } from "../ship/stowage";
import { usePlaces } from "../ship/usePlaces";
import type { OpenPlan } from "../types";
import { advanced, type Draft, merged, redone, startingAt, UNTOUCHED, undone } from "./draft";
import { storeDraft, storedDraft } from "./draftStore";
import { applied, type Guards, type Outcome } from "./rearrange";

export interface Notice {
  text: string;
  refused?: boolean;
}

export type Editor = ReturnType<typeof useEditor>;

/** The unsaved work on a plan. The stow changes at once, and the server's verdict follows. */
export function useEditor({ summary, call, view: saved }: OpenPlan) {
  const [history, setHistory] = useState(() => {
    const stored = storedDraft(summary);
    return stored?.changes.length
      ? advanced(startingAt({ ...stored, changes: [] }), {
          ...stored,
          said: "Made the edits from before the reload.",
        })
      : startingAt(stored ?? UNTOUCHED);
  });
  const draft = history.present;
  const { changes } = draft;
  const dirty = changes.length > 0;
  const [notice, say] = useState<Notice | undefined>(
    dirty ? { text: "Your unsaved edits are restored." } : undefined,
  );
  useEffect(() => storeDraft(summary, draft), [summary, draft]);

  const savedStow = useMemo(() => stowOf(saved.departure.stow), [saved]);
  const stow = useMemo(() => applied(savedStow, changes), [savedStow, changes]);
  const queryClient = useQueryClient();
  const preview = useQuery({
    ...previewOf(summary.id, changes),
    enabled: dirty,
    placeholderData: keepPreviousData,
  });
  const checked = !dirty || (preview.isSuccess && !preview.isPlaceholderData);

  const { lockedBoxes, lockedBays, blockedSlots } = draft;
  const { layout, arrival } = shipOf(call);
  const lost = Object.entries(call.lost_slots).flatMap(([slot, blocker]) =>
    blocker === null || !arrival.has(blocker) || stow.get(blocker) === arrival.get(blocker)
      ? slot
      : [],
  );
  const closed = usePlaces(layout, [...lost, ...saved.limits.blocked_slots, ...blockedSlots]);
  const guards = useMemo<Guards>(
    () => ({ arrival, closed, lockedBoxes: new Set(lockedBoxes), lockedBays: new Set(lockedBays) }),
    [arrival, closed, lockedBoxes, lockedBays],
  );

  const step = (change: Partial<Draft> & { said: string }) => {
    // Asking before the page is redrawn lets the server work in the meantime.
    if (change.changes?.length)
      void queryClient.prefetchQuery(previewOf(summary.id, change.changes));
    setHistory(advanced(history, change));
    say({ text: change.said });
  };
  return {
    draft,
    dirty,
    stow,
    guards,
    notice,
    say,
    step,
    /** Of the draft once `checked`. Until then, of the step before. */
    view: (dirty && preview.data) || saved,
    checked,
    failure: dirty ? preview.error : null,
    checkAgain: () => preview.refetch(),
    canUndo: history.past.length > 0,
    canRedo: history.future.length > 0,
    make(outcome: Outcome) {
      if ("refusal" in outcome) say({ text: outcome.refusal, refused: true });
      else if (!outcome.changes.length) say({ text: outcome.said });
      else step({ changes: merged(savedStow, changes, outcome.changes), said: outcome.said });
    },
    undo() {
      if (history.past.length) say({ text: `Undone: ${draft.said}` });
      setHistory(undone(history));
    },
    redo() {
      if (history.future[0]) say({ text: history.future[0].said });
      setHistory(redone(history));
    },
  };
}
