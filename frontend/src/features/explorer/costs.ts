/** What a stow costs beyond the six objectives, in the shape of an objective. */

import type { Schemas } from "@/api/client";
import { isEstimate } from "@/text/estimates";
import { count, NONE, number, tonnes } from "@/text/format";
import type { Measured, Objective } from "./objectives";

type Costs = Schemas["StowCosts"];

function counted(
  fields: Pick<Objective, "key" | "label" | "unit" | "meaning"> & Partial<Objective>,
  value: (plan: Measured) => number | null | undefined,
  text: (value: number) => string = number,
): Objective {
  return {
    resolution: 1,
    estimated: false,
    value: (plan) => value(plan) ?? null,
    text(plan) {
      const figure = value(plan);
      return figure == null ? NONE : text(figure);
    },
    ...fields,
  };
}

const ofStow = (read: (costs: Costs) => number) => (plan: Measured) =>
  plan.costs && read(plan.costs);

export const minutes = (value: number) => `${number(value)} min`;

const TOTAL_COST_FIELDS = {
  key: "total_cost",
  label: "Total cost",
  unit: "minutes",
  meaning: "Everything that has a price, here and at later ports, in minutes of a crane’s time",
} as const;

export const TOTAL_COST = counted(TOTAL_COST_FIELDS, (plan) => plan.total_cost_min, minutes);

/** For plans of two searches, which may not have looked ahead to the same cargo. */
export const OWN_COST = counted(
  { ...TOTAL_COST_FIELDS, label: "Total, without later calls" },
  ({ total_cost_min: total, priced_min }) => total && total - (priced_min?.later_calls ?? 0),
  minutes,
);

const AHEAD = "Estimated from a block plan of the later calls’ cargo";

export const LATER_CALLS = counted(
  {
    key: "later_calls",
    label: "Later calls, est.",
    unit: "minutes",
    meaning: `What this departure adds to the work of the later calls. ${AHEAD}`,
  },
  (plan) => plan.outlook?.added_min,
  minutes,
);

const summed = (field: "shifts" | "unplaced_teu") => (plan: Measured) =>
  plan.outlook?.calls.reduce((sum, call) => sum + call[field], 0);

export const LATER_SHIFTS = counted(
  {
    key: "later_shifts",
    label: "Later shifts, est.",
    unit: "moves",
    meaning: `Restows at the later calls, with those that this departure owes. ${AHEAD}`,
  },
  summed("shifts"),
);

export const LATER_NO_ROOM = counted(
  {
    key: "later_no_room",
    label: "No room later, est.",
    unit: "TEU",
    meaning: `Loads of the later calls that find no room. ${AHEAD}`,
  },
  summed("unplaced_teu"),
  (teu) => `${number(teu)} TEU`,
);

export const BALLAST = counted(
  { key: "ballast", label: "Ballast", unit: "t", meaning: "Water pumped in or out" },
  (plan) => plan.ballast_change_t,
  tonnes,
);

export const LEFT_BEHIND = counted(
  { key: "left_behind", label: "Left behind", unit: "boxes", meaning: "Loads that get no slot" },
  (plan) => plan.left_behind_count,
);

/** A plan that was stored without its costs has none of these but the ballast. */
export function costsFor(estimatedParts: readonly string[]): Objective[] {
  const estimated = isEstimate("voluntary", estimatedParts);
  return [
    counted(
      {
        key: "cover_openings",
        label: "Cover lifts",
        unit: "lifts",
        meaning: "Hatch covers lifted off and back on, here and at later ports",
        estimated,
      },
      ofStow((costs) => costs.cover_openings_here + costs.cover_openings_later),
    ),
    counted(
      {
        key: "bay_visits",
        label: "Bay visits",
        unit: "visits",
        meaning: "Bays that a crane must come to, here and at later ports",
      },
      ofStow((costs) => costs.bay_visits_here + costs.bay_visits_later),
    ),
    counted(
      {
        key: "long_crane",
        label: "Long crane",
        unit: "moves",
        meaning: "Moves in the busiest two neighbouring bays, here and at each later port",
      },
      ofStow((costs) => costs.long_crane_here + costs.long_crane_later),
    ),
    counted(
      {
        key: "mixed_sections",
        label: "Mixed sections",
        unit: "sections",
        meaning: "Holds, and decks on a cover, with cargo for more than one port",
        estimated,
      },
      ofStow((costs) => costs.mixed_sections),
    ),
    counted(
      {
        key: "empty_hatches",
        label: "Empty hatches",
        unit: "TEU",
        meaning: "Room left in hatches that are wholly empty, which any later port can have",
        higherIsBetter: true,
        estimated,
      },
      ofStow((costs) => costs.empty_hatch_teu),
      (teu) => `${number(teu)} TEU`,
    ),
    counted(
      {
        key: "towers",
        label: "Towers",
        unit: "stacks",
        meaning: "Deck stacks two tiers or more above both neighbours",
      },
      ofStow((costs) => costs.towers),
    ),
    BALLAST,
  ];
}

/** How near a plan's shifts are to the fewest that any stow of its call can have. */
export function againstBound(plan: Pick<Schemas["Figures"], "objectives" | "fewest_shifts">) {
  const { objectives, fewest_shifts: bound } = plan;
  const shifts = objectives.voluntary_shifts + objectives.necessary_shifts;
  // Leaving boxes ashore can take a plan below a bound that holds for all of them.
  if (bound == null || shifts < bound) return undefined;
  if (!shifts) return "No shifts at all.";
  if (!bound) return `${count(shifts, "shift")}. None is proven to be needed.`;
  return shifts === bound
    ? `${count(shifts, "shift")}: no stow has fewer, so a longer search cannot save one.`
    : `${count(shifts, "shift")}. No stow has fewer than ${number(bound)}, so a longer search saves at most ${number(shifts - bound)}.`;
}
