/** A plan's crane work, by bay and along the clock. */

import type { BayLayout, ShipLayout } from "../ship/layout";
import { bayOfSlot } from "../ship/slots";
import type { Move } from "../types";

/** Moves in a row by one crane in one bay, all landing or all loading. */
export interface Spell {
  crane: number;
  bay: BayLayout;
  loading: boolean;
  start: number;
  end: number;
  count: number;
  /** Its first move's number in the plan, from 1. */
  firstMove: number;
}

export interface BayWork {
  bay: BayLayout;
  discharge: number;
  /** Crane moves: each restow is landed and loaded. */
  restow: number;
  load: number;
}

export interface Work {
  /** The clock runs in hours if the moves have times. Otherwise it counts crane moves. */
  timed: boolean;
  end: number;
  spells: Spell[];
  bays: BayWork[];
  /** When each crane move ends, in the order of the plan. */
  ends: number[];
}

export const movesIn = ({ discharge, restow, load }: BayWork) => discharge + restow + load;

export function workOf(
  layout: ShipLayout,
  moves: readonly Move[],
  restows: ReadonlySet<string>,
): Work {
  const timed = moves.some(({ end_s }) => end_s != null);
  const bays = new Map(layout.bays.map((bay) => [bay, { bay, discharge: 0, restow: 0, load: 0 }]));
  const spells: Spell[] = [];
  const latest = new Map<number, Spell>();
  const ends: number[] = [];
  for (const [index, move] of moves.entries()) {
    const bay = move.slot ? layout.bayAt(bayOfSlot(move.slot)) : undefined;
    const work = bay && bays.get(bay);
    if (!bay || !work) continue;
    const loading = move.kind === "load";
    work[restows.has(move.container) ? "restow" : loading ? "load" : "discharge"]++;
    const start = timed ? (move.start_s ?? 0) / 3600 : ends.length;
    const end = timed ? (move.end_s ?? 0) / 3600 : start + 1;
    const crane = move.crane ?? 1;
    let spell = latest.get(crane);
    if (spell?.bay !== bay || spell.loading !== loading) {
      spell = { crane, bay, loading, start, end, count: 0, firstMove: index + 1 };
      spells.push(spell);
      latest.set(crane, spell);
    }
    spell.end = end;
    spell.count++;
    ends.push(end);
  }
  const end = spells.reduce((last, spell) => Math.max(last, spell.end), 0);
  return { timed, end, spells, bays: [...bays.values()], ends };
}

export function craneTotals({ spells }: Work) {
  const cranes = [...new Set(spells.map(({ crane }) => crane))].sort((a, b) => a - b);
  return cranes.map((crane) => {
    const own = spells.filter((spell) => spell.crane === crane);
    return {
      crane,
      moves: own.reduce((sum, { count }) => sum + count, 0),
      bays: new Set(own.map(({ bay }) => bay)).size,
      travels: own.filter(({ bay }, index) => index > 0 && own[index - 1]?.bay !== bay).length,
      end: own.at(-1)?.end ?? 0,
    };
  });
}
