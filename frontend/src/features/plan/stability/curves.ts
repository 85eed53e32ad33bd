import type { Condition, Vessel } from "../types";

export interface Station {
  bay: number;
  lcgM: number;
  value: number;
  onArrival: number;
  min: number | undefined;
  max: number | undefined;
  /** Of the limit on its side. Undefined where there is none. */
  share: number | undefined;
}

export type Force = "shear" | "bending";

export function curveOf(
  force: Force,
  vessel: Vessel,
  departure: Condition,
  arrival: Condition,
): Station[] {
  const key = force === "shear" ? "shear_t" : "bending_tm";
  return vessel.bays.flatMap((bay, index) => {
    const value = departure.strength[index]?.[key];
    if (value === undefined) return [];
    const max = (force === "shear" ? bay.max_shear_t : bay.max_bending_tm) ?? undefined;
    const min = force === "shear" ? (bay.min_shear_t ?? undefined) : max && -max;
    const limit = value > 0 ? max : min;
    const onArrival = arrival.strength[index]?.[key] ?? 0;
    const share = limit && Math.abs(value / limit);
    return [{ bay: bay.number, lcgM: bay.lcg_m, value, onArrival, min, max, share }];
  });
}

/** The station that is nearest its limit, or furthest past it. */
export function worstOf(curve: readonly Station[]): Station | undefined {
  const limited = curve.filter(({ share }) => share !== undefined);
  return limited.sort((a, b) => (b.share ?? 0) - (a.share ?? 0))[0];
}
