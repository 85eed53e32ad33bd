import { useEffect, useRef } from "react";
import { useBlocker } from "react-router";
import type { PlanSummary } from "../types";
import { storeDraft } from "./draftStore";
import type { Editor } from "./useEditor";

/** Holds up any way off the page while there are unsaved edits. */
export function useLeaveGuard(plan: PlanSummary, { dirty, draft }: Editor) {
  const released = useRef(false);
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      dirty && !released.current && currentLocation.pathname !== nextLocation.pathname,
  );
  useEffect(() => {
    if (!dirty) return;
    const ask = (event: BeforeUnloadEvent) => event.preventDefault();
    window.addEventListener("beforeunload", ask);
    return () => window.removeEventListener("beforeunload", ask);
  }, [dirty]);
  return {
    blocker,
    /** The edits are saved or given up, so the page may be left. */
    release() {
      released.current = true;
      storeDraft(plan, { ...draft, changes: [] });
    },
  };
}
