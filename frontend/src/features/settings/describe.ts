import type { Schemas } from "@/api/client";
import { count, duration, metres, trim } from "@/text/format";

/** How long a search ran, and whatever else was set that a planner would want to know. */
export function describeSettings({ limits, ...search }: Schemas["Settings"]): string {
  const phrases = [
    search.generations ? count(search.generations, "generation") : duration(search.time_limit_s),
    limits.cranes && count(limits.cranes.count, "crane"),
    search.time_in_port_objective && "time in port traded off",
    limits.min_gm_m != null && `GM at least ${metres(limits.min_gm_m)}`,
    limits.max_gm_m && `GM at most ${metres(limits.max_gm_m)}`,
    limits.target_gm_m && `target GM ${metres(limits.target_gm_m)}`,
    limits.target_trim_m && `target trim ${trim(limits.target_trim_m)}`,
    limits.max_trim_m && `trim within ${metres(limits.max_trim_m)}`,
    limits.max_heel_deg !== 5 && `heel at most ${limits.max_heel_deg}°`,
    limits.max_loading_heel_deg && `at most ${limits.max_loading_heel_deg}° while loading`,
    limits.restows === "put-back" && "restows put back",
    limits.heavy_below && "heavy below",
    limits.deck_weight_tolerance_t !== 5 &&
      `${limits.deck_weight_tolerance_t} t over light on deck`,
    limits.pair_twenties && "20s paired",
    !limits.ballast && "no ballast",
    limits.free_order && "free order",
    limits.blocked_slots.length && count(limits.blocked_slots.length, "blocked slot"),
    search.shift_cost !== 4 && `shift cost ${search.shift_cost}`,
    search.algorithm !== "default" && search.algorithm,
    search.seed && `seed ${search.seed}`,
  ];
  return phrases.filter(Boolean).join(", ");
}
