import { useMemo } from "react";
import type { MarkedBoxes } from "../colour/marks";
import { useColours } from "../colour/useColours";
import type { Place } from "../ship/layout";
import { shipOf } from "../ship/shipOf";
import { type Stow, Stowage } from "../ship/stowage";
import { usePlaces } from "../ship/usePlaces";
import type { CallView, Finding, StowView } from "../types";
import type { Address, Go } from "../useAddress";

export type Scene = ReturnType<typeof useScene>;

interface Moment {
  call: CallView;
  /** It may be an edit ahead of `measured`. */
  stow: Stow;
  measured: StowView;
  marked: Omit<MarkedBoxes, "overstows">;
  violations: readonly Finding[];
  closed: readonly Place[];
}

/** A ship at one moment, ready to draw in the colours that the address names. */
export function useScene(moment: Moment, address: Address, go: Go) {
  const { call, stow, measured, violations, closed } = moment;
  const ship = shipOf(call);
  const stowage = useMemo(() => new Stowage(ship.layout, ship.boxes, stow), [ship, stow]);
  const marked = useMemo(
    () => ({
      ...moment.marked,
      overstows: new Set(measured.overstows),
      guessed: new Set(measured.guessed),
    }),
    [moment.marked, measured],
  );
  return {
    call,
    ship,
    stowage,
    closed,
    loads: measured.stack_loads,
    /** The empty slots that awkward cargo costs, each with its box. */
    lostTo: measured.lost_slots,
    lost: usePlaces(ship.layout, Object.keys(measured.lost_slots)),
    alarms: usePlaces(
      ship.layout,
      violations.map(({ slot }) => slot),
    ),
    aboard: useMemo(() => stowage.aboard(), [stowage]),
    colours: useColours(
      { ...ship, marked, weighed: { stowage, loads: measured.stack_loads } },
      address,
      go,
    ),
  };
}
