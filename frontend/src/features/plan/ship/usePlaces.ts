import { useMemo } from "react";
import type { Place, ShipLayout } from "./layout";

/** The places of some slots. It is the same list for the same slots, which spares a redraw. */
export function usePlaces(
  layout: ShipLayout,
  slots: readonly (string | null | undefined)[],
): Place[] {
  const key = [...new Set(slots)].join();
  return useMemo(() => key.split(",").flatMap((slot) => layout.placeOf(slot) ?? []), [layout, key]);
}
