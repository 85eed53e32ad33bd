/** A planner's unsaved work on a plan, with every step to it. */

import type { Stow } from "../ship/stowage";
import type { Changes } from "./rearrange";

export interface Draft {
  /** Against the saved plan, each box once. */
  changes: Changes;
  lockedBoxes: readonly string[];
  lockedBays: readonly number[];
  blockedSlots: readonly string[];
  /** What the step that led here did. */
  said: string;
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
  return { past: [...past, present], present: { ...present, ...step }, future: [] };
}

export function undone(history: History): History {
  const { past, present, future } = history;
  const before = past.at(-1);
  return before
    ? { past: past.slice(0, -1), present: before, future: [present, ...future] }
    : history;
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
