import { useMemo } from "react";
import { useColours } from "../colour/useColours";
import type { Editor } from "../edit/useEditor";
import { shipOf } from "../ship/shipOf";
import { Stowage } from "../ship/stowage";
import { usePlaces } from "../ship/usePlaces";
import type { OpenPlan } from "../types";
import type { Address, Go } from "../useAddress";

export type Stage = ReturnType<typeof useStage>;

/** The ship on arrival or at departure, as the address says, ready to draw. */
export function useStage({ call }: OpenPlan, editor: Editor, address: Address, go: Go) {
  const ship = shipOf(call);
  const onArrival = address.stage === "arrival";
  const { view, guards, draft } = editor;
  const stow = onArrival ? ship.arrival : editor.stow;
  const { overstows, stack_loads: loads } = onArrival ? call.arrival : view.departure;
  const stowage = useMemo(() => new Stowage(ship.layout, ship.boxes, stow), [ship, stow]);
  const restows = useMemo(() => new Set(view.restows), [view]);
  const marked = useMemo(
    () => ({
      restows,
      overstows: new Set(overstows),
      edited: new Set(draft.changes.map(([id]) => id)),
      locked: guards.lockedBoxes,
    }),
    [restows, overstows, draft.changes, guards.lockedBoxes],
  );
  const alarms = usePlaces(ship.layout, onArrival ? [] : view.violations.map(({ slot }) => slot));
  return {
    ship,
    onArrival,
    stowage,
    loads,
    alarms,
    aboard: useMemo(() => stowage.aboard(), [stowage]),
    colours: useColours({ ...ship, marked }, address, go),
  };
}
