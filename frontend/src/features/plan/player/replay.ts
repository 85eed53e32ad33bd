/** The ship and the yard part of the way through a plan's moves. */

import { spokenSlot } from "../ship/slots";
import type { Stow } from "../ship/stowage";
import type { Move, Yard } from "../types";

export interface YardSpot {
  bay: number;
  row: number;
  tier: number;
}

export interface YardMoment {
  /** For each yard bay, its rows from the ground up. */
  rows: string[][][];
  /** Where the box of the last move stood. */
  vacated: YardSpot | undefined;
}

export function stowAfter(arrival: Stow, made: readonly Move[]): Stow {
  const stow = new Map(arrival);
  for (const { kind, container, slot } of made) {
    if (kind === "load" && slot) stow.set(container, slot);
    else if (kind !== "relocate") stow.delete(container);
  }
  return stow;
}

/** The index of each box's yard bay, which it never leaves but for the ship. */
export function yardBays(yard: Yard): Map<string, number> {
  return new Map(yard.bays.flatMap(({ rows }, bay) => rows.flat().map((id) => [id, bay] as const)));
}

export function yardAfter(
  yard: Yard,
  bays: ReadonlyMap<string, number>,
  made: readonly Move[],
): YardMoment {
  const rows = yard.bays.map((bay) => bay.rows.map((row) => [...row]));
  let vacated: YardSpot | undefined;
  for (const { kind, container, to_row } of made) {
    const bay = bays.get(container) ?? -1;
    const row = rows[bay]?.findIndex((boxes) => boxes.includes(container)) ?? -1;
    const stack = rows[bay]?.[row];
    vacated = stack && { bay, row, tier: stack.indexOf(container) };
    if (vacated) stack?.splice(vacated.tier, 1);
    if (kind === "relocate" && to_row) rows[bay]?.[to_row - 1]?.push(container);
  }
  return { rows, vacated };
}

export const VERBS = { discharge: "Discharge", unload: "Land", relocate: "Relocate", load: "Load" };

export function whereTo({ kind, slot, to_row }: Move): string {
  if (kind === "relocate") return `to yard row ${to_row}`;
  return `${kind === "load" ? "into" : "from"} ${spokenSlot(slot ?? "")}`;
}

/** The moves that the player can be told to stop at. */
export function stopsFor(moves: readonly Move[], restows: ReadonlySet<string>) {
  const cranes = [...new Set(moves.flatMap(({ crane }) => crane ?? []))].sort((a, b) => a - b);
  const tests: [string, (move: Move) => boolean][] = [
    ["All moves", () => true],
    ["Discharges", ({ kind }) => kind === "discharge"],
    ["Loads", ({ kind }) => kind === "load"],
    ["Restows", ({ container }) => restows.has(container)],
    ["Yard relocations", ({ kind }) => kind === "relocate"],
    ...cranes.map((n): (typeof tests)[number] => [`Crane ${n}`, ({ crane }) => crane === n]),
  ];
  const numbered = tests.map(([name, test]) => {
    return [name, moves.flatMap((move, index) => (test(move) ? [index + 1] : []))] as const;
  });
  return new Map(numbered.filter(([, numbers], index) => index === 0 || numbers.length));
}

/** The first thing that `pick` finds from a move on, else the last before it. */
export function upcoming<Found>(
  moves: readonly Move[],
  from: number,
  pick: (move: Move) => Found | undefined,
) {
  const has = (move: Move) => pick(move) !== undefined;
  const move = moves.slice(Math.max(0, from - 1)).find(has) ?? moves.findLast(has);
  return move && pick(move);
}
