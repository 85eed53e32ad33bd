/** Where each cell of a ship lies in a bay plan: seen from aft, so port is on the left. */

import type { Bay, Stack, Vessel } from "../types";
import { bayOfSlot, makeSlot } from "./slots";

/** A 20 ft column of a cell: 0 is forward and 1 is aft. */
export type Half = 0 | 1;

export interface Cell {
  /** Counts through the whole ship. */
  index: number;
  column: Column;
  level: number;
  tier: number;
  /** Those that it has. Where the floor steps up within a 40 ft bay, the step takes one. */
  halves: readonly Half[];
  /** In cells from the top of the plan. */
  y: number;
}

export interface Column {
  /** Into the vessel's stacks, bay after bay. */
  index: number;
  bay: BayLayout;
  stack: Stack;
  /** In cells from the left of the plan. */
  x: number;
  /** From the bottom up. */
  cells: Cell[];
}

export interface HatchCover {
  x: number;
  width: number;
  /** One of the stacks under it, or on it where there is no hold. */
  column: Column;
}

export interface BayLayout {
  number: number;
  lcgM: number;
  /** One half for a 20 ft bay on its own. */
  halves: readonly Half[];
  columns: Column[];
  cells: Cell[];
  covers: HatchCover[];
}

export interface Place {
  cell: Cell;
  halves: readonly Half[];
}

export interface ShipLayout {
  /** Those that carry cargo, from the bow. */
  bays: BayLayout[];
  /** The size of a bay plan that holds any bay, in cells. */
  width: number;
  height: number;
  /** The top of the gap between deck and hold. */
  deckY: number;
  cellCount: number;
  /** The bay that a 40 ft or 20 ft bay number belongs to. */
  bayAt(number: number): BayLayout | undefined;
  placeOf(slot: string): Place | undefined;
}

export const HATCH_GAP = 0.5;
const BOTH: readonly Half[] = [0, 1];
const FORE: readonly Half[] = [0];
const AFT: readonly Half[] = [1];

/** The number of the bay that is made of these halves. */
export function bayNumber(bay: BayLayout, halves: readonly Half[]): number {
  if (halves.length === bay.halves.length) return bay.number;
  return halves[0] === 0 ? bay.number - 1 : bay.number + 1;
}

export function halvesOf(bay: BayLayout, number: number): readonly Half[] {
  if (number === bay.number) return bay.halves;
  return number < bay.number ? FORE : AFT;
}

export const exists = ({ cell, halves }: Place) =>
  halves === cell.halves || halves.every((half) => cell.halves.includes(half));

export function slotOf({ cell, halves }: Place): string {
  return makeSlot(bayNumber(cell.column.bay, halves), cell.column.stack.row, cell.tier);
}

/** Even rows lie to port. Without a row 00, rows 01 and 02 meet on the centre line. */
function offCentre(stack: Stack, stacks: readonly Stack[]): number {
  const hasCentre = stacks.some((other) => other.on_deck === stack.on_deck && other.row === 0);
  const distance = Math.ceil(stack.row / 2) - (hasCentre ? 0 : 0.5);
  return stack.row % 2 === 0 ? -distance : distance;
}

function tiersFromTop(stacks: readonly Stack[], onDeck: boolean): number[] {
  const tiers = stacks.filter((stack) => stack.on_deck === onDeck).flatMap((stack) => stack.tiers);
  return [...new Set(tiers)].sort((a, b) => b - a);
}

function hatchCovers(columns: readonly Column[]): HatchCover[] {
  const numbers = new Set(columns.flatMap((column) => column.stack.hatch_cover ?? []));
  return [...numbers].flatMap((number) => {
    const own = columns.filter((column) => column.stack.hatch_cover === number);
    const above = own.filter((column) => column.stack.on_deck);
    const xs = (above.length ? above : own).map((column) => column.x);
    const column = own.find(({ stack }) => !stack.on_deck) ?? own[0];
    const x = Math.min(...xs);
    return column ? { x, width: Math.max(...xs) - x + 1, column } : [];
  });
}

/**
 * The holds share their tiers, which shows the hull's shape. Each deck rests on its own hatch
 * covers, as one bay may start at tier 70 and the next at 82.
 */
function measure(bays: readonly Bay[]) {
  const stacks = bays.flatMap((bay) => bay.stacks);
  const hold = tiersFromTop(stacks, false);
  const deckY = Math.max(0, ...bays.map((bay) => tiersFromTop(bay.stacks, true).length));
  const reach = bays.flatMap((bay) => bay.stacks.map((s) => Math.abs(offCentre(s, bay.stacks))));
  const width = 2 * Math.max(0, ...reach) + 1;
  return { hold, frame: { width, height: deckY + HATCH_GAP + hold.length, deckY } };
}

function layOut(vessel: Vessel): ShipLayout {
  const cargoBays = vessel.bays.filter((bay) => bay.stacks.length > 0);
  const { hold, frame } = measure(cargoBays);
  const cellsBySlot = new Map<number, Cell>();
  const byNumber = new Map<number, BayLayout>();
  let stackCount = 0;
  const bays = cargoBays.map(({ number, lcg_m, stacks }) => {
    const halves = number % 2 === 0 ? BOTH : FORE;
    const bay: BayLayout = { number, lcgM: lcg_m, halves, columns: [], cells: [], covers: [] };
    const deck = tiersFromTop(stacks, true);
    for (const stack of stacks) {
      const [tiers, top] = stack.on_deck
        ? [deck, frame.deckY - deck.length]
        : [hold, frame.deckY + HATCH_GAP];
      const x = (frame.width - 1) / 2 + offCentre(stack, stacks);
      const column: Column = { index: stackCount++, bay, stack, x, cells: [] };
      column.cells = stack.tiers.map((tier, level) => {
        const y = top + tiers.indexOf(tier);
        const own =
          level < stack.step_tiers ? (stack.missing_half === "fore" ? AFT : FORE) : halves;
        const cell = { index: cellsBySlot.size, column, level, tier, halves: own, y };
        cellsBySlot.set(number * 10_000 + stack.row * 100 + tier, cell);
        return cell;
      });
      bay.columns.push(column);
      bay.cells.push(...column.cells);
    }
    bay.covers = hatchCovers(bay.columns);
    for (const step of halves === BOTH ? [-1, 0, 1] : [0]) byNumber.set(number + step, bay);
    return bay;
  });
  const places = new Map<string, Place>();
  const findPlace = (slot: string) => {
    const number = bayOfSlot(slot);
    const bay = byNumber.get(number);
    const cell = bay && cellsBySlot.get(bay.number * 10_000 + Number(slot.slice(3)));
    const place = bay && cell && { cell, halves: halvesOf(bay, number) };
    return place && exists(place) ? place : undefined;
  };
  return {
    ...frame,
    bays,
    cellCount: cellsBySlot.size,
    bayAt: (number) => byNumber.get(number),
    placeOf(slot) {
      let place = places.get(slot);
      if (!place) {
        place = findPlace(slot);
        if (place) places.set(slot, place);
      }
      return place;
    },
  };
}

const layouts = new WeakMap<Vessel, ShipLayout>();

export function layoutOf(vessel: Vessel): ShipLayout {
  const layout = layouts.get(vessel) ?? layOut(vessel);
  layouts.set(vessel, layout);
  return layout;
}
