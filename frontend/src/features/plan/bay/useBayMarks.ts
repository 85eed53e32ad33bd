import { useMemo } from "react";
import { MARKS, type Mark, type MarkedBoxes, marksOf } from "../colour/marks";
import type { BayLayout } from "../ship/layout";
import type { Stowage } from "../ship/stowage";

export type BayMarks = ReadonlyMap<string, readonly Mark[]>;

/** By box. It is the same map while a verdict changes no mark in the bay, which spares a redraw. */
export function useBayMarks(stowage: Stowage, bay: BayLayout, marked: MarkedBoxes): BayMarks {
  const key = useMemo(() => {
    const found = stowage
      .inBay(bay)
      .map(({ box }) => [box.id, marksOf(box, marked).map((mark) => mark.key)] as const);
    return JSON.stringify(found.filter(([, keys]) => keys.length));
  }, [stowage, bay, marked]);
  return useMemo(() => {
    const found: [string, string[]][] = JSON.parse(key);
    return new Map(found.map(([id, keys]) => [id, MARKS.filter((m) => keys.includes(m.key))]));
  }, [key]);
}
