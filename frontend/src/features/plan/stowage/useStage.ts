import { useMemo } from "react";
import type { Editor } from "../edit/useEditor";
import { shipOf } from "../ship/shipOf";
import type { OpenPlan } from "../types";
import type { Address, Go } from "../useAddress";
import { useScene } from "./useScene";

export type Stage = ReturnType<typeof useStage>;

const NONE: never[] = [];

/** A plan's ship on arrival or at departure, as the address says. */
export function useStage({ call }: OpenPlan, editor: Editor, address: Address, go: Go) {
  const onArrival = address.stage === "arrival";
  const { view, guards, draft } = editor;
  const restows = useMemo(() => new Set(view.restows), [view]);
  const marked = useMemo(
    () => ({
      restows,
      edited: new Set(draft.changes.map(([id]) => id)),
      locked: guards.lockedBoxes,
      done: guards.doneBoxes,
    }),
    [restows, draft.changes, guards.lockedBoxes, guards.doneBoxes],
  );
  const moment = onArrival
    ? { stow: shipOf(call).arrival, measured: call.arrival, violations: NONE, closed: NONE }
    : {
        stow: editor.stow,
        measured: view.departure,
        violations: view.violations,
        closed: guards.closed,
      };
  return { ...useScene({ call, marked, ...moment }, address, go), onArrival };
}
