import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useMemo, useState } from "react";
import { previewOf } from "../queries";
import { shipOf } from "../ship/shipOf";
import { bayOfSlot } from "../ship/slots";
import { stowOf } from "../ship/stowage";
import { usePlaces } from "../ship/usePlaces";
import type { OpenPlan } from "../types";
import {
  advanced,
  type Draft,
  merged,
  redone,
  startingAt,
  UNTOUCHED,
  undone,
  unsent,
} from "./draft";
import { storeDraft, storedDraft } from "./draftStore";
import { type LockStep, lockedDraft } from "./locks";
import { applied, type Guards, type Outcome } from "./rearrange";
import { useCallLocks } from "./useCallLocks";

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
      ? advanced(startingAt({ ...UNTOUCHED, blockedSlots: stored.blockedSlots }), {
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
  const locks = useCallLocks(summary, savedStow, (text) => say({ text, refused: true }));
  const { containers, bays, done } = locks;
  const guards = useMemo<Guards>(
    () => ({
      arrival,
      closed,
      lockedBoxes: new Set([...Object.keys(containers), ...lockedBoxes]),
      lockedBays: new Set([...bays, ...lockedBays]),
      doneBoxes: new Set(Object.keys(done.loaded)),
      doneBays: new Set(done.bays),
    }),
    [arrival, closed, containers, bays, done, lockedBoxes, lockedBays],
  );

  const step = (change: Partial<Draft> & { said: string }) => {
    // Asking before the page is redrawn lets the server work in the meantime.
    if (change.changes?.length)
      void queryClient.prefetchQuery(previewOf(summary.id, change.changes));
    setHistory(advanced(history, change));
    say({ text: change.said });
  };
  const undo = () => {
    if (draft.sent) locks.send({ ...draft.sent, lock: !draft.sent.lock });
    say({ text: `Undone: ${draft.said}` });
    setHistory(undone(history));
  };
  const redo = () => {
    const next = redone(history);
    if (next.present.sent) locks.send(next.present.sent);
    say({ text: next.present.said });
    setHistory(next);
  };
  return {
    draft,
    dirty,
    stow,
    guards,
    locks,
    notice,
    say,
    step,
    /** Of the draft once `checked`. Until then, of the step before. */
    view: (dirty && preview.data) || saved,
    checked,
    failure: dirty ? preview.error : null,
    /** The server answers an edit sooner once it has been through the plan. */
    expectEdit() {
      if (!dirty) void queryClient.prefetchQuery(previewOf(summary.id, []));
    },
    checkAgain: () => preview.refetch(),
    make(outcome: Outcome) {
      if ("refusal" in outcome) say({ text: outcome.refusal, refused: true });
      else if (!outcome.changes.length) say({ text: outcome.said });
      else step({ changes: merged(savedStow, changes, outcome.changes), said: outcome.said });
    },
    lock(locking: LockStep) {
      const slots = changes.flatMap(([id, slot]) => [slot ?? [], savedStow.get(id) ?? []].flat());
      const editedBays = new Set(
        slots.flatMap((slot) => layout.bayAt(bayOfSlot(slot))?.number ?? []),
      );
      const next = lockedDraft(draft, locking, editedBays);
      // Undo would lock a box where this plan has it, so it leaves out those locked elsewhere.
      const isHere = (id: string) => locking.lock || containers[id] === savedStow.get(id);
      const sent = next.sent && { ...next.sent, boxes: next.sent.boxes.filter(isHere) };
      step({ ...next, sent });
      if (next.sent && sent) locks.send(next.sent, () => setHistory((now) => unsent(now, sent)));
    },
    undo: history.past.length > 0 && undo,
    redo: history.future.length > 0 && redo,
  };
}
