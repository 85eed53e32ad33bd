/** The ways to sort boxes into coloured groups. */

import type { Container } from "../types";
import { NEUTRAL_FILL, type Paint, PORT_FILLS, paintOf } from "./palette";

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

export const COLOUR_BY = { port: "Port", weight: "Weight", type: "Type", move: "Move" } as const;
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

/** The initial of the place in a UN/LOCODE, as S for AUSYD, or the next letter that is free. */
export function portLetters(ports: readonly string[]): string[] {
  const taken = new Set(ports.filter((port) => port.length <= 2));
  return ports.map((port, index) => {
    if (port.length <= 2) return port;
    const name = (/^[A-Z]{2}[A-Z2-9]{3}$/.test(port) ? port.slice(2) : port).toUpperCase();
    const own = name.match(/[A-Z]/g) ?? [];
    const wanted = [...(/\d+$/.exec(port)?.filter((n) => n.length <= 2) ?? []), ...own];
    const spare = [..."ABCDEFGHJKLMNPQRSTUVWXYZ", ...ports.map((_, n) => `${index + n}`)];
    const letter = [...wanted, ...spare].find((one) => !taken.has(one)) ?? "?";
    taken.add(letter);
    return letter;
  });
}

/** The first port is this one. Its cargo is grey, unless the ship loads for it to come back. */
export function byPort(rotation: readonly string[]): Colouring {
  const ports = [...new Set(rotation)];
  const letters = portLetters([...ports.slice(1), ...ports.slice(0, 1)]);
  const groups = ports.map((port, order) => {
    const fill = PORT_FILLS[(order - 1) % PORT_FILLS.length] ?? NEUTRAL_FILL;
    return {
      key: port,
      label: /^\d+$/.test(port) ? `Port ${port}` : port,
      ...paintOf(fill, letters.at(order - 1) ?? "", order, order > PORT_FILLS.length),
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

export function colouringFor(by: ColourBy, ports: readonly string[], handling: Handling) {
  if (by === "port") return byPort(ports);
  if (by === "weight") return byWeight();
  return by === "type" ? byType() : colouring(MOVE_GROUPS, (box) => handlingOf(box, handling));
}
