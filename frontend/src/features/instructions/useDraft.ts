import { useState } from "react";
import type { Schemas } from "@/api/client";
import type { Item } from "./types";

type Stored = Schemas["CallInstructions"];

interface Steps {
  /** What the edits were made on. */
  base: Stored;
  lists: Item[][];
  at: number;
}

/** Unsaved instructions, with every step to them. Until the first, it follows what is stored. */
export function useDraft(stored: Stored) {
  const [steps, setSteps] = useState<Steps>();
  const { base, lists, at } = steps ?? { base: stored, lists: [stored.items], at: 0 };
  const items = lists[at] ?? [];
  const same = (a: Item[], b: Item[]) => JSON.stringify(a) === JSON.stringify(b);
  // A change to the call's cargo raises its revision too, and is no reason to refuse the edits.
  const isOvertaken = !same(stored.items, base.items);
  const { revision, kept_revision } = isOvertaken ? base : stored;
  return {
    items,
    edit: { revision, kept_revision, items },
    dirty: !same(items, base.items),
    isOvertaken,
    set: (next: Item[]) => setSteps({ base, lists: [...lists.slice(0, at + 1), next], at: at + 1 }),
    undo: at > 0 && (() => setSteps({ base, lists, at: at - 1 })),
    redo: at < lists.length - 1 && (() => setSteps({ base, lists, at: at + 1 })),
    reset: () => setSteps(undefined),
  };
}
