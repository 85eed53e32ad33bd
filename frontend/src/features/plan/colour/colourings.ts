/** The ways to sort boxes into coloured groups. */

import type { PortColours } from "@/api/queries/portColours";
import type { Container } from "../types";
import { LASHING_STEPS, lashingStep } from "./lashing";
import { NEUTRAL_FILL, type Paint, paintOf } from "./palette";

export interface Group extends Paint {
  key: string;
  label: string;
}

export interface Colouring {
  groups: Group[];
  paint: (box: Container) => Group | undefined;
}

/** What happens to each box at this call. */
export interface Handling {
  port: string;
  arrival: ReadonlyMap<string, string>;
  restows: ReadonlySet<string>;
}

export const COLOUR_BY = {
  port: "Port",
  weight: "Weight",
  type: "Type",
  move: "Move",
  lashing: "Lashing",
} as const;
export type ColourBy = keyof typeof COLOUR_BY;

type Row = readonly [key: string, label: string, letter: string, fill: string];

function groupsOf(rows: readonly Row[]): Group[] {
  return rows.map(([key, label, letter, fill], order) => ({
    key,
    label,
    ...paintOf(fill, letter, order),
  }));
}

function colouring(groups: Group[], keyOf: (box: Container) => string): Colouring {
  const byKey = new Map(groups.map((group) => [group.key, group]));
  return { groups, paint: (box) => byKey.get(keyOf(box)) };
}

/** In the order of the calls. Until the server has given a port its colour, it is grey. */
export function byPort(rotation: readonly string[], colours: PortColours): Colouring {
  const groups = [...new Set(rotation)].map((port, order) => {
    const { colour = NEUTRAL_FILL, letter = "", repeated = false } = colours[port] ?? {};
    return {
      key: port,
      label: /^\d+$/.test(port) ? `Port ${port}` : port,
      ...paintOf(colour, letter, order, repeated),
    };
  });
  return colouring(groups, (box) => box.discharge_port);
}

const WEIGHT_STEP_T = 5;
const WEIGHT_FILLS = ["#f7ecb0", "#c5e3a4", "#82c9b0", "#46a3bd", "#2a6cab", "#27408b", "#1a1f4d"];

function byWeight(): Colouring {
  const last = WEIGHT_FILLS.length - 1;
  const rows = WEIGHT_FILLS.map((fill, step): Row => {
    const from = step * WEIGHT_STEP_T;
    const label = step === last ? `${from} t and up` : `${from}–${from + WEIGHT_STEP_T} t`;
    return [`w${from}`, label, "ABCDEFG".charAt(step), fill];
  });
  const stepOf = (box: Container) => Math.floor(box.weight_kg / 1000 / WEIGHT_STEP_T);
  return colouring(groupsOf(rows), (box) => `w${Math.min(stepOf(box), last) * WEIGHT_STEP_T}`);
}

export const isHighCube = (box: Container) => box.height_m > 2.691;

function typeOf(box: Container): string {
  if (box.empty) return "empty";
  if (box.kind !== "dry") return box.kind;
  if (box.length_ft !== 40) return `dry${box.length_ft}`;
  return isHighCube(box) ? "high40" : "dry40";
}

function byType(): Colouring {
  const rows: Row[] = [
    ["dry20", "20 ft dry", "2", "#f2b134"],
    ["dry30", "30 ft dry", "3", "#f6c39a"],
    ["dry40", "40 ft dry", "4", "#8fd0ee"],
    ["high40", "40 ft high cube", "H", "#2f6fb7"],
    ["dry45", "45 ft", "L", "#1d3f66"],
    ["reefer", "Reefer", "R", "#1f7d63"],
    ["open_top", "Open top", "U", "#f2a0b5"],
    ["flat", "Flat", "P", "#8c2d5c"],
    ["tank", "Tank", "T", "#b4531f"],
    ["bulk", "Bulk", "B", "#b9d66b"],
    ["empty", "Empty", "E", NEUTRAL_FILL],
  ];
  return colouring(groupsOf(rows), typeOf);
}

export const MOVE_GROUPS = groupsOf([
  ["discharge", "Discharge", "D", "#f2b134"],
  ["restow", "Restow", "R", "#8c2d5c"],
  ["load", "Load", "L", "#2f6fb7"],
  ["stay", "Stays aboard", "S", NEUTRAL_FILL],
]);

export function handlingOf(box: Container, { port, arrival, restows }: Handling) {
  if (!arrival.has(box.id)) return "load";
  if (box.discharge_port === port) return "discharge";
  return restows.has(box.id) ? "restow" : "stay";
}

/** The share of its lashing limit of the stack that a box is in. A hold has none. */
export type LashingOf = (box: Container) => number | null | undefined;

function byLashing(lashingOf: LashingOf | undefined): Colouring {
  const rows = LASHING_STEPS.map(({ label, letter, fill }): Row => [letter, label, letter, fill]);
  return colouring(groupsOf([...rows, ["hold", "In a hold", "H", NEUTRAL_FILL]]), (box) => {
    const pct = lashingOf?.(box);
    return pct == null ? "hold" : lashingStep(pct).letter;
  });
}

interface Known extends Handling {
  ports: readonly string[];
  portColours: PortColours;
  lashingOf?: LashingOf;
}

export function colouringFor(by: ColourBy, known: Known): Colouring {
  if (by === "port") return byPort(known.ports, known.portColours);
  if (by === "weight") return byWeight();
  if (by === "lashing") return byLashing(known.lashingOf);
  return by === "type" ? byType() : colouring(MOVE_GROUPS, (box) => handlingOf(box, known));
}
