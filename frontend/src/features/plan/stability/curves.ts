import type { Condition, StackLoads, Vessel } from "../types";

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

export type Force = "shear" | "bending" | "torsion";

const LIMITS = {
  shear: "max_shear_t",
  bending: "max_bending_tm",
  torsion: "max_torsion_tm",
} as const;

export function curveOf(
  force: Force,
  vessel: Vessel,
  departure: Condition,
  arrival: Condition,
): Station[] {
  const at = ({ strength, torsion_tm }: Condition, index: number) =>
    force === "torsion"
      ? torsion_tm[index]
      : strength[index]?.[force === "shear" ? "shear_t" : "bending_tm"];
  return vessel.bays.flatMap((bay, index) => {
    const value = at(departure, index);
    if (value === undefined) return [];
    const max = bay[LIMITS[force]] ?? undefined;
    const min = force === "shear" ? (bay.min_shear_t ?? undefined) : max && -max;
    const limit = value > 0 ? max : min;
    const onArrival = at(arrival, index) ?? 0;
    const share = limit && Math.abs(value / limit);
    return [{ bay: bay.number, lcgM: bay.lcg_m, value, onArrival, min, max, share }];
  });
}

/** The worst deck stack of each bay that has a deck, in per cent of its lashing limit. */
export function lashingCurve(
  vessel: Vessel,
  departure: StackLoads,
  arrival: StackLoads,
): Station[] {
  let end = 0;
  return vessel.bays.flatMap(({ number, lcg_m, stacks }) => {
    end += stacks.length;
    const worst = ({ lashing_pct }: StackLoads) =>
      Math.max(0, ...lashing_pct.slice(end - stacks.length, end).map((pct) => pct ?? 0));
    if (!stacks.some(({ on_deck }) => on_deck)) return [];
    const [value, onArrival] = [worst(departure), worst(arrival)];
    return [{ bay: number, lcgM: lcg_m, value, onArrival, min: 0, max: 100, share: value / 100 }];
  });
}

/** The station that is nearest its limit, or furthest past it. */
export function worstOf(curve: readonly Station[]): Station | undefined {
  const limited = curve.filter(({ share }) => share !== undefined);
  return limited.sort((a, b) => (b.share ?? 0) - (a.share ?? 0))[0];
}
