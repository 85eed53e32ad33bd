/** Keeps a draft for as long as the browser's tab lives, so that a reload loses nothing. */

import type { PlanSummary } from "../types";
import { type Draft, UNTOUCHED } from "./draft";

// Another database behind the same address may reuse a plan's id, but not its time.
const keyOf = (plan: PlanSummary) => `baywise.draft.1.${plan.id}.${plan.created_at}`;

export function storedDraft(plan: PlanSummary): Draft | undefined {
  try {
    const text = sessionStorage.getItem(keyOf(plan));
    return text === null ? undefined : { ...UNTOUCHED, ...JSON.parse(text) };
  } catch {
    return undefined;
  }
}

export function storeDraft(plan: PlanSummary, draft: Draft): void {
  try {
    sessionStorage.setItem(keyOf(plan), JSON.stringify({ ...draft, sent: undefined }));
  } catch {
    // Storage is full or switched off. The page still asks before it is left with unsaved edits.
  }
}
