import type { Schemas } from "@/api/client";

type Limits = Schemas["Limits"];
type Settings = Schemas["Settings"];

/** What a number field holds: text while it is empty or half typed. */
export type Entry = number | string;

interface NumberField {
  label: string;
  unit?: string;
  /** What an empty field means. A field without it needs a value. */
  unset?: string;
  help?: string;
  min: number;
  max: number;
  /** The value must be above `min`, and not equal to it. */
  above?: boolean;
  whole?: boolean;
}

// biome-ignore format: a table, one field a line
export const NUMBERS = {
  min_gm_m: { label: "Least GM", unit: "m", unset: "The vessel’s, or 0.15", min: 0, max: 100 },
  max_gm_m: { label: "Most GM", unit: "m", unset: "No limit", min: 0, above: true, max: 100 },
  target_gm_m: { label: "Target GM", unit: "m", unset: "More is better", min: 0, above: true, max: 100 },
  target_trim_m: { label: "Target trim", unit: "m", help: "Plus by stern, minus by head", min: -20, max: 20 },
  max_trim_m: { label: "Most trim off target", unit: "m", unset: "No limit", min: 0, above: true, max: 20 },
  max_heel_deg: { label: "Most heel at departure", unit: "°", min: 0, above: true, max: 90 },
  max_loading_heel_deg: { label: "Most heel while loading", unit: "°", unset: "No limit", min: 0, above: true, max: 90 },
  deck_weight_tolerance_t: { label: "Heavy over light on deck", unit: "t", min: 0, max: 1000 },
  cranes: { label: "Quay cranes", unset: "Not planned", min: 1, max: 12, whole: true },
  move_s: { label: "A move takes", unit: "s", min: 0, above: true, max: 3600 },
  hatch_cover_s: { label: "A hatch cover, off or on", unit: "s", min: 0, max: 7200 },
  travel_s: { label: "Travel to the next bay", unit: "s", min: 0, max: 3600 },
  time_limit_s: { label: "Search for", unit: "s", min: 0, above: true, max: 86_400 },
  shift_cost: { label: "Cost of a shift", help: "In yard relocations", min: 0, above: true, max: 1000 },
  max_plans: { label: "Most plans to keep", min: 1, max: 500, whole: true },
  generations: { label: "Generations", unset: "Use the time", help: "For a repeatable search", min: 1, max: 1_000_000, whole: true },
  seed: { label: "Seed", min: 0, max: Number.MAX_SAFE_INTEGER, whole: true },
} satisfies Record<string, NumberField>;

export type NumberName = keyof typeof NUMBERS;
export const numberField = (name: NumberName): NumberField => NUMBERS[name];

export type SettingsValues = Record<NumberName, Entry> &
  Pick<Limits, "restows" | "heavy_below" | "pair_twenties" | "ballast" | "free_order"> &
  Pick<Settings, "algorithm" | "time_in_port_objective"> & { blocked_slots: string };

const CRANE_RATES = { move_s: 120, hatch_cover_s: 300, travel_s: 60 };

export const DEFAULT_SEARCH: Omit<Settings, "limits"> = {
  algorithm: "default",
  time_limit_s: 60,
  seed: 0,
  max_plans: 60,
  shift_cost: 4,
  time_in_port_objective: false,
};

export function toValues({ limits, start: _, ...search }: Settings): SettingsValues {
  const { count, ...rates } = limits.cranes ?? { count: "", ...CRANE_RATES };
  return {
    ...limits,
    ...search,
    ...rates,
    cranes: count,
    min_gm_m: limits.min_gm_m ?? "",
    max_gm_m: limits.max_gm_m ?? "",
    target_gm_m: limits.target_gm_m ?? "",
    max_trim_m: limits.max_trim_m ?? "",
    max_loading_heel_deg: limits.max_loading_heel_deg ?? "",
    generations: search.generations ?? "",
    blocked_slots: limits.blocked_slots.join(" "),
  };
}

const slotsIn = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

export function toSettings(values: SettingsValues): Settings {
  const given = (name: NumberName) => Number(values[name]);
  const optional = (name: NumberName) => (values[name] === "" ? null : given(name));
  const withCranes = values.cranes !== "";
  const cranes = {
    count: given("cranes"),
    move_s: given("move_s"),
    hatch_cover_s: given("hatch_cover_s"),
    travel_s: given("travel_s"),
  };
  return {
    limits: {
      min_gm_m: optional("min_gm_m"),
      max_gm_m: optional("max_gm_m"),
      target_gm_m: optional("target_gm_m"),
      target_trim_m: given("target_trim_m"),
      max_trim_m: optional("max_trim_m"),
      max_heel_deg: given("max_heel_deg"),
      max_loading_heel_deg: optional("max_loading_heel_deg"),
      restows: values.restows,
      heavy_below: values.heavy_below,
      deck_weight_tolerance_t: given("deck_weight_tolerance_t"),
      pair_twenties: values.pair_twenties,
      ballast: values.ballast,
      free_order: values.free_order && !withCranes,
      cranes: withCranes ? cranes : null,
      blocked_slots: slotsIn(values.blocked_slots).map((slot) => slot.padStart(7, "0")),
    },
    algorithm: values.algorithm,
    time_limit_s: given("time_limit_s"),
    generations: optional("generations"),
    seed: given("seed"),
    max_plans: given("max_plans"),
    shift_cost: given("shift_cost"),
    time_in_port_objective: values.time_in_port_objective && withCranes,
  };
}

function numberFault({ min, max, above, unset }: NumberField, entry: Entry): string | undefined {
  if (entry === "") return unset ? undefined : "Give a value";
  const value = Number(entry);
  if ((above ? value > min : value >= min) && value <= max) return undefined;
  return above ? `Above ${min}, and at most ${max}` : `From ${min} to ${max}`;
}

/** What is wrong with each field, in words to show under it. */
export function faults(values: SettingsValues): Partial<Record<keyof SettingsValues, string>> {
  const found: Record<string, string> = {};
  for (const name of Object.keys(NUMBERS) as NumberName[]) {
    const fault = numberFault(NUMBERS[name], values[name]);
    if (fault && !(name in CRANE_RATES && values.cranes === "")) found[name] = fault;
  }
  if (values.max_gm_m !== "" && Number(values.max_gm_m) < Number(values.min_gm_m)) {
    found.max_gm_m = "Below the least GM";
  }
  const malformed = slotsIn(values.blocked_slots).find((slot) => !/^\d{6,7}$/.test(slot));
  if (malformed) found.blocked_slots = `${malformed} is not a slot. Write bay, row, tier: 0140482`;
  return found;
}
