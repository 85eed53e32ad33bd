import { expect, test } from "vitest";
import type { Schemas } from "@/api/client";
import { DEFAULT_LIMITS } from "./defaultLimits.testing";
import { describeSettings } from "./describe";
import { DEFAULT_SEARCH, faults, toSettings, toValues } from "./settingsForm";

const DEFAULTS = { ...DEFAULT_SEARCH, generations: null, limits: DEFAULT_LIMITS };
const values = toValues(DEFAULTS);

// `Required` makes this fail to compile when the API gains a limit that the form lacks.
const EVERY_LIMIT: Required<Schemas["Limits"]> = {
  min_gm_m: 0,
  max_gm_m: 3,
  target_gm_m: 1.2,
  target_trim_m: -0.5,
  max_trim_m: 1,
  max_heel_deg: 1,
  max_loading_heel_deg: 2.5,
  restows: "put-back",
  heavy_below: true,
  deck_weight_tolerance_t: 0,
  pair_twenties: true,
  ballast: false,
  free_order: false,
  cranes: { count: 3, move_s: 90, hatch_cover_s: 0, travel_s: 45 },
  blocked_slots: ["0140482", "0140484"],
};

test("settings pass through the form unchanged", () => {
  const changed = {
    ...DEFAULTS,
    generations: 4,
    time_in_port_objective: true,
    limits: EVERY_LIMIT,
  };
  expect(toSettings(values)).toEqual(DEFAULTS);
  expect(toSettings(toValues(changed))).toEqual(changed);
  expect(faults(toValues(changed))).toEqual({});
});

test("a box that is greyed out is not sent", () => {
  const ticked = { ...values, free_order: true, time_in_port_objective: true };
  expect(toSettings(ticked).time_in_port_objective).toBe(false);
  expect(toSettings({ ...ticked, cranes: 2 }).limits.free_order).toBe(false);
});

test("slots may be written with a two-digit bay", () => {
  const { limits } = toSettings({ ...values, blocked_slots: "140482, 0020102;" });
  expect(limits.blocked_slots).toEqual(["0140482", "0020102"]);
});

test("each fault is named at its field", () => {
  const typed = { max_heel_deg: "", cranes: 13, min_gm_m: 2, max_gm_m: 1, blocked_slots: "bay14" };
  expect(faults({ ...values, ...typed })).toEqual({
    max_heel_deg: "Give a value",
    cranes: "From 1 to 12",
    max_gm_m: "Below the least GM",
    blocked_slots: "bay14 is not a slot. Write bay, row, tier: 0140482",
  });
});

test("the history names only what differs from the defaults", () => {
  expect(describeSettings(DEFAULTS)).toBe("60 s");
  const limits = { ...DEFAULT_LIMITS, min_gm_m: 0, ballast: false };
  expect(describeSettings({ ...DEFAULTS, limits })).toBe("60 s, GM at least 0.00 m, no ballast");
});
