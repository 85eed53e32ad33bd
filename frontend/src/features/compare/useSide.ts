import { useMemo } from "react";
import { useColours } from "@/features/plan/colour/useColours";
import { shipOf } from "@/features/plan/ship/shipOf";
import { Stowage, stowOf } from "@/features/plan/ship/stowage";
import { usePlaces } from "@/features/plan/ship/usePlaces";
import type { OpenPlan } from "@/features/plan/types";
import type { Address, Go } from "@/features/plan/useAddress";

export type Side = ReturnType<typeof useSide>;

/** One of the two plans at departure. Both are given the same ports, so their colours agree. */
export function useSide(plan: OpenPlan, ports: readonly string[], address: Address, go: Go) {
  const { view } = plan;
  const ship = shipOf(plan.call);
  const drawn = useMemo(() => {
    const stowage = new Stowage(ship.layout, ship.boxes, stowOf(view.departure.stow));
    return {
      stowage,
      aboard: stowage.aboard(),
      marked: { restows: new Set(view.restows), overstows: new Set(view.departure.overstows) },
    };
  }, [ship, view]);
  return {
    ...drawn,
    plan,
    alarms: usePlaces(
      ship.layout,
      view.violations.map(({ slot }) => slot),
    ),
    colours: useColours(
      {
        ...ship,
        ports,
        marked: drawn.marked,
        weighed: { stowage: drawn.stowage, loads: view.departure.stack_loads },
      },
      address,
      go,
    ),
  };
}
