/** A planner's unsaved work on a plan, with every step to it. */

import type { Stow } from "../ship/stowage";
import type { Changes } from "./rearrange";

/** Boxes and bays to lock, or to unlock. */
export interface Locking {
  lock: boolean;
  boxes: readonly string[];
  bays: readonly number[];
}

export interface Draft {
  /** Against the saved plan, each box once. */
  changes: Changes;
  /** Locks on what `changes` touches. The call gets them once the changes are saved. */
  lockedBoxes: readonly string[];
  lockedBays: readonly number[];
  blockedSlots: readonly string[];
  /** What the step that led here did. */
  said: string;
  /** What that step did to the call’s own locks. */
  sent?: Locking;
}

export interface History {
  past: readonly Draft[];
  present: Draft;
  future: readonly Draft[];
}

export const UNTOUCHED: Draft = {
  changes: [],
  lockedBoxes: [],
  lockedBays: [],
  blockedSlots: [],
  said: "",
};

export const startingAt = (present: Draft): History => ({ past: [], present, future: [] });

export function advanced({ past, present }: History, step: Partial<Draft>): History {
  return {
    past: [...past, present],
    present: { ...present, sent: undefined, ...step },
    future: [],
  };
}

export function undone(history: History): History {
  const { past, present, future } = history;
  const before = past.at(-1);
  return before
    ? { past: past.slice(0, -1), present: before, future: [present, ...future] }
    : history;
}

/** Forgets a step that the server refused, so that it is neither undone nor made again. */
export function unsent(history: History, sent: Locking): History {
  const { past, present, future } = history;
  if (present.sent === sent) return { ...undone(history), future };
  const cleared = (draft: Draft) => (draft.sent === sent ? { ...draft, sent: undefined } : draft);
  return { past: past.map(cleared), present, future: future.map(cleared) };
}

export function redone(history: History): History {
  const [next, ...future] = history.future;
  return next ? { past: [...history.past, history.present], present: next, future } : history;
}

/** A box that is back where the saved plan has it is no longer a change. */
export function merged(saved: Stow, changes: Changes, more: Changes): Changes {
  return [...new Map([...changes, ...more])].filter(
    ([id, slot]) => (saved.get(id) ?? null) !== slot,
  );
}
