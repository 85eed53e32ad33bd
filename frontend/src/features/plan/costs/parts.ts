/** The lines of a plan's bill. */

import type { Schemas } from "@/api/client";
import { degrees, metres, number, tonnes } from "@/text/format";

type Figures = Schemas["Figures"];
type Settings = Schemas["Settings"];

const MASS_RESTOW = 500;

export interface Part {
  label: string;
  meaning: string;
  /** Its entries in `priced_min`. */
  priced: string[];
  here?: string;
  later?: string;
  /** Minutes for one, where the prices are known. */
  price?: number;
  per: string;
}

export function partsOf(
  figures: Figures,
  costs: Schemas["StowCosts"],
  limits: Schemas["Limits"],
  settings?: Settings,
) {
  const { objectives: found } = figures;
  const prices = settings?.prices;
  const part = (
    label: string,
    meaning: string,
    priced: string,
    [price, per]: [number | undefined, string],
    ...amounts: (number | string)[]
  ): Part => {
    const [here, later] = amounts.map((one) => (typeof one === "number" ? number(one) : one));
    return { label, meaning, priced: priced.split(" "), price, per, here, later };
  };
  const dig = settings && settings.prices.shift_min / settings.shift_cost;
  /** These two have no price of their own among the settings. */
  const each = (name: "missed_preferences" | "guessed_cells") =>
    costs[name] ? (figures.priced_min?.[name] ?? 0) / costs[name] : undefined;
  // biome-ignore format: one part to two lines
  return {
    "Crane and yard work": [
      part("Shifts", "Boxes landed and loaded again", "shifts_here shifts_later",
        [prices?.shift_min, "each"], found.voluntary_shifts, found.necessary_shifts),
      ...(figures.priced_min?.mass_restow ? [part("Mass restow", `More for each restow past ${MASS_RESTOW}`, "mass_restow",
        [prices?.mass_restow_min, "each"], found.voluntary_shifts - MASS_RESTOW)] : []),
      part("Hatch-cover lifts", "A cover lifted off and back on", "cover_openings",
        [prices?.cover_opening_min, "each"], costs.cover_openings_here, costs.cover_openings_later),
      part("Bay visits", "A crane brought to a 40 ft bay", "bay_visits",
        [prices?.bay_visit_min, "each"], costs.bay_visits_here, costs.bay_visits_later),
      part("Long crane", "Moves in a port’s busiest two neighbouring bays", "long_crane",
        [prices?.long_crane_min, "a move"], costs.long_crane_here, costs.long_crane_later),
      part("Yard relocations", "Boxes moved aside to reach a load", "yard_relocations",
        [dig, "each"], found.yard_relocations),
    ],
    "The stow that sails": [
      part("Extra ports", `Beyond the first, in ${number(costs.mixed_sections)} mixed holds and decks`, "extra_ports",
        [prices?.extra_port_min, "each"], costs.extra_ports),
      part("Room left", "In wholly empty hatches, which any port can have", "empty_hatches",
        [prices && -prices.empty_hatch_min, "a TEU"], `${number(costs.empty_hatch_teu)} TEU`),
      part("Buried room", "Free in holds whose cover has cargo on it", "buried_room",
        [prices?.buried_room_min, "a TEU"], `${number(costs.buried_teu)} TEU`),
      part("Preferences missed", "Boxes outside the place that an instruction prefers", "missed_preferences",
        [each("missed_preferences"), "each"], costs.missed_preferences),
      part("Guessed cells", "Boxes in cells that an estimated profile only guesses", "guessed_cells",
        [each("guessed_cells"), "each"], costs.guessed_cells),
      part("Towers", "Deck stacks two tiers above both neighbours", "towers",
        [prices?.tower_min, "each"], costs.towers),
      part("Steps on deck", "Tiers between neighbouring stacks", "deck_steps",
        [prices?.deck_step_min, "each"], costs.deck_steps),
    ],
    "The ship": [
      part("Ballast", "Pumped in or out", "ballast",
        [prices?.ballast_min, "a tonne"], tonnes(costs.ballast_t)),
      part("Trim", "From its target", "trim",
        [prices?.trim_min, "a metre"], metres(Math.abs(found.trim_m - limits.target_trim_m))),
      part("Heel", "At departure", "heel",
        [prices?.heel_min, "a degree"], degrees(Math.abs(found.heel_deg ?? 90))),
      part("Lashing", "The hardest-worked new deck stack, past 60% of its limit", "lashing",
        [prices?.lashing_min, "a tenth"], `${number(100 * costs.worst_lashing)}%`),
      part("Margins not kept", "Each warning, and again for each tenth past it", "imprudence",
        [prices?.imprudence_min, "each"], figures.caution_count),
    ],
    ...(figures.priced_min?.later_calls !== undefined && { "The later calls": [
      part("Their cargo", figures.outlook ? "Estimated, beyond what is counted above" : "As in the plan that was edited: not estimated again", "later_calls",
        [undefined, ""]),
    ] }),
  };
}

export const minutesOf = ({ priced }: Part, { priced_min }: Figures) =>
  priced.reduce((sum, name) => sum + (priced_min?.[name] ?? 0), 0);
