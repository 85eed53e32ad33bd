/** The limits of a profile that go bay by bay or draught by draught, as tables of text. */

import type { Schemas } from "@/api/client";
import { optional } from "./parts";

type Profile = Schemas["Vessel"];
export type Cells = Record<string, string>[];

export interface GridColumn {
  key: string;
  title: string;
  pattern: string;
  placeholder?: string;
  required?: boolean;
}

const SIZE = String.raw`\d+(\.\d+)?`;
const FIGURE = `-?${SIZE}`;
const CLASS = String.raw`[1-9](\.[1-6][A-Sa-s]?)?`;
const CLASSES = { pattern: `[Nn]one|${CLASS}( +${CLASS})* *`, placeholder: "Not stated" };
export const ANGLES = `${SIZE}( +${SIZE}){3,29} *`;

const text = (value: number | null | undefined) => String(value ?? "");
const words = (typed: string) => typed.split(" ").filter(Boolean);
export const classesText = (classes: string[] | null | undefined) =>
  classes ? classes.join(" ") || "none" : "";

function classesOf(typed = ""): string[] | null {
  if (!typed) return null;
  return typed.toLowerCase() === "none" ? [] : words(typed.toUpperCase());
}

export const BAY_COLUMNS: GridColumn[] = [
  { key: "torsion", title: "Most torsion (tm)", pattern: SIZE, placeholder: "No limit" },
  { key: "bridge", title: "Lashing bridge (tiers)", pattern: "[0-8]", placeholder: "Estimated" },
  { key: "hold", title: "Classes in the hold", ...CLASSES },
  { key: "deck", title: "Classes on deck", ...CLASSES },
];

export const bayCells = ({ bays }: Profile): Cells =>
  bays.map((bay) => ({
    torsion: text(bay.max_torsion_tm),
    bridge: text(bay.lashing_bridge_tiers),
    hold: classesText(bay.hold_classes),
    deck: classesText(bay.deck_classes),
  }));

export const withBayCells = (profile: Profile, cells: Cells): Profile => ({
  ...profile,
  bays: profile.bays.map((bay, row) => ({
    ...bay,
    max_torsion_tm: optional(cells[row]?.torsion),
    lashing_bridge_tiers: optional(cells[row]?.bridge),
    hold_classes: classesOf(cells[row]?.hold),
    deck_classes: classesOf(cells[row]?.deck),
  })),
});

export const anglesOf = (typed: string) =>
  [...new Set(words(typed).map(Number))].filter((angle) => angle > 0).sort((a, b) => a - b);

export const stabilityColumns = (angles: number[]): GridColumn[] => [
  { key: "gm", title: "Least GM (m)", pattern: SIZE },
  { key: "lcf", title: "LCF (m)", pattern: FIGURE },
  { key: "flooding", title: "Flooding (°)", pattern: SIZE },
  ...angles.map((angle) => ({
    key: `kn${angle}`,
    title: `KN ${angle}° (m)`,
    pattern: FIGURE,
    required: true,
  })),
];

export const stabilityCells = ({ hydrostatics, kn_angles_deg }: Profile): Cells =>
  hydrostatics.map((row) => ({
    gm: text(row.min_gm_m),
    lcf: text(row.lcf_m),
    flooding: text(row.flooding_deg),
    ...Object.fromEntries(kn_angles_deg.map((angle, at) => [`kn${angle}`, text(row.kn_m[at])])),
  }));

export const withStabilityCells = (profile: Profile, cells: Cells, angles: number[]): Profile => ({
  ...profile,
  kn_angles_deg: angles,
  hydrostatics: profile.hydrostatics.map((given, row) => ({
    ...given,
    min_gm_m: optional(cells[row]?.gm),
    lcf_m: optional(cells[row]?.lcf),
    flooding_deg: optional(cells[row]?.flooding),
    kn_m: angles.map((angle) => Number(cells[row]?.[`kn${angle}`])),
  })),
});

/** A spreadsheet's block, laid from a row downwards and over the given columns. */
export function pasted(cells: Cells, block: string, from: number, keys: string[]): Cells {
  const lines = block.replace(/\r?\n$/, "").split(/\r?\n/);
  return cells.map((row, at) => {
    const values = lines[at - from]?.split("\t").slice(0, keys.length) ?? [];
    return { ...row, ...Object.fromEntries(values.map((value, n) => [keys[n], value.trim()])) };
  });
}
