/** The optional parts of a profile, and how each is typed in. */

import type { Schemas } from "@/api/client";

type Profile = Schemas["Vessel"];
export type Entry = number | string;

export interface Field {
  key: string;
  label: string;
  /** What an empty field means. Without it, the field must be filled. */
  empty?: string;
  whole?: boolean;
  /** It is a yes or a no, and yes unless it is said otherwise. */
  flag?: boolean;
}

export interface Part {
  key:
    | "dimensions"
    | "bridge"
    | "mast"
    | "propeller"
    | "lashing"
    | "living_quarters"
    | "engine_room";
  title: string;
  /** What Baywise does without it. */
  without: string;
  fields: Field[];
}

const ESTIMATE = "Estimated for a ship of this size, so it can only warn.";
const SPAN: Field[] = [
  { key: "aft_m", label: "Aft end (m)" },
  { key: "fore_m", label: "Forward end (m)" },
];

export const PARTS: Part[] = [
  {
    key: "lashing",
    title: "Lashing",
    without: `${ESTIMATE} Given here, it is a hard limit.`,
    fields: [
      { key: "rods", label: "Rods in tension at each end", empty: "2", whole: true },
      { key: "rod_tiers", label: "Tiers that a rod spans", empty: "1", whole: true },
      { key: "rod_diameter_mm", label: "Rod diameter (mm)", empty: "28" },
      { key: "max_rod_kn", label: "Most rod tension (kN)", empty: "250" },
      { key: "max_racking_kn", label: "Most racking (kN)", empty: "150" },
      { key: "max_post_kn", label: "Most corner-post load (kN)", empty: "848" },
      { key: "max_base_kn", label: "Most load on the foot (kN)", empty: "983" },
      { key: "max_lift_kn", label: "Most lift (kN)", empty: "250" },
      { key: "min_roll_deg", label: "Least roll (degrees)", empty: "By the GM" },
      { key: "max_gm_m", label: "Most GM of the tables (m)", empty: "No limit" },
    ],
  },
  {
    key: "dimensions",
    title: "Main dimensions",
    without: "Estimated from the cells.",
    fields: [
      { key: "length_m", label: "Length between perpendiculars (m)" },
      { key: "beam_m", label: "Beam (m)" },
      { key: "depth_m", label: "Depth (m)" },
      { key: "aft_perpendicular_m", label: "Aft perpendicular (m)", empty: "Origin is amidships" },
      { key: "block", label: "Block coefficient", empty: "0.66" },
      { key: "bilge_keels", label: "Bilge keels", flag: true },
    ],
  },
  {
    key: "bridge",
    title: "Line of sight",
    without: ESTIMATE,
    fields: [
      { key: "lcg_m", label: "Conning position (m)" },
      { key: "eye_m", label: "Height of eye (m)" },
      { key: "bow_m", label: "Bow (m)" },
      { key: "length_overall_m", label: "Length overall (m)" },
      { key: "max_blind_m", label: "Most sea hidden (m)", empty: "Two lengths, up to 500" },
    ],
  },
  {
    key: "propeller",
    title: "Propeller",
    without: ESTIMATE,
    fields: [
      { key: "shaft_m", label: "Shaft height (m)" },
      { key: "diameter_m", label: "Diameter (m)" },
      { key: "min_immersion_pct", label: "Least immersion (%)", empty: "100" },
    ],
  },
  {
    key: "mast",
    title: "Mast",
    without: "Only the cargo is held to a port’s air draught.",
    fields: [
      { key: "lcg_m", label: "Position (m)" },
      { key: "top_m", label: "Top (m)" },
    ],
  },
  {
    key: "living_quarters",
    title: "Living quarters",
    without: "Some dangerous goods must keep clear of them.",
    fields: SPAN,
  },
  {
    key: "engine_room",
    title: "Engine room",
    without: "Some dangerous goods must keep away from its heat.",
    fields: SPAN,
  },
];

export type Values = Record<string, Entry | boolean | null | undefined>;

export const valuesOf = (profile: Profile, part: Part) => profile[part.key] as Values | null;

export const optional = (entry: Entry | undefined) =>
  entry === "" || entry === undefined ? null : Number(entry);

/** An empty field is left out, so that the server gives it its default. */
export function withPart(profile: Profile, part: Part, values: Values | null): Profile {
  const filled = Object.entries(values ?? {}).filter(([, value]) => value !== "");
  const typed = filled.map(([key, value]) => [
    key,
    typeof value === "string" ? Number(value) : value,
  ]);
  return { ...profile, [part.key]: values && Object.fromEntries(typed) };
}
