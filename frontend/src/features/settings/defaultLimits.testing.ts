import type { Schemas } from "@/api/client";

/** The limits of a new call, as the server sends them. */
export const DEFAULT_LIMITS: Schemas["Limits"] = {
  min_gm_m: null,
  max_gm_m: null,
  target_gm_m: null,
  target_trim_m: 0,
  max_trim_m: null,
  max_heel_deg: 5,
  max_loading_heel_deg: null,
  restows: "free",
  heavy_below: false,
  deck_weight_tolerance_t: 5,
  pair_twenties: false,
  ballast: true,
  free_order: false,
  cranes: null,
  blocked_slots: [],
};
