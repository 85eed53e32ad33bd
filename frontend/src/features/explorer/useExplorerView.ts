import { useCallback } from "react";
import type { Schemas } from "@/api/client";
import { useQueryString } from "@/app/useQueryString";
import { type Brushes, readRange, writeRange } from "./brushes";
import type { Objective, ObjectiveKey } from "./objectives";

export const MAX_WEIGHT = 5;

export interface Sort {
  key: ObjectiveKey;
  worstFirst: boolean;
}

/** All that a planner has set in the explorer. It lives in the address, so a link shares it. */
export function useExplorerView(objectives: readonly Objective[], timeByDefault: boolean) {
  const [query, change] = useQueryString();
  const keys = objectives.map(({ key }) => key);
  const keyIn = (text: string | null | undefined) => keys.find((key) => key === text);

  const brushes: Brushes = {};
  for (const key of keys) {
    const range = readRange(query.get(key));
    if (range) brushes[key] = range;
  }
  const sortKey = keyIn(query.get("sort")?.replace(/^-/, ""));
  const given = query.get("weights")?.split("-");
  const weight = (index: number) => Math.min(Number(given?.[index]) || 0, MAX_WEIGHT);

  return {
    planId: Number(query.get("plan")) || undefined,
    select: useCallback((plan: number) => change({ plan }), [change]),
    brushes,
    setBrushes: (next: Brushes) =>
      change(Object.fromEntries(keys.map((key) => [key, writeRange(next[key])]))),
    sort: sortKey && { key: sortKey, worstFirst: query.get("sort") !== sortKey },
    setSort: (sort?: Sort) => change({ sort: sort && `${sort.worstFirst ? "-" : ""}${sort.key}` }),
    weights:
      given && (Object.fromEntries(keys.map((key, at) => [key, weight(at)])) as Schemas["Weights"]),
    setWeights: (weights?: Partial<Schemas["Weights"]>) =>
      change({ weights: weights && keys.map((key) => weights[key] ?? 0).join("-"), sort: null }),
    scatter: { x: keyIn(query.get("x")), y: keyIn(query.get("y")) },
    setScatter: (axes: { x?: string; y?: string }) => change(axes),
    /** Undefined until the planner picks some. */
    moreAxes: query
      .get("axes")
      ?.split(",")
      .flatMap((key) => keyIn(key) ?? []),
    /** An axis that goes takes its filter with it. */
    setMoreAxes: (shown: ObjectiveKey[], gone: ObjectiveKey[]) =>
      change({
        axes: shown.join() || "none",
        ...Object.fromEntries(gone.map((key) => [key, null])),
      }),
    figures: query.get("figures") === "costs" ? ("costs" as const) : ("objectives" as const),
    setFigures: (figures: string) => change({ figures: figures === "costs" ? figures : null }),
    timeAxis: query.has("time") ? query.get("time") === "on" : timeByDefault,
    setTimeAxis: (on: boolean) => change({ time: on ? "on" : "off", time_in_port: null }),
  };
}

export type ExplorerView = ReturnType<typeof useExplorerView>;
