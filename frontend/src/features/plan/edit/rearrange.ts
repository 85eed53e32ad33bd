/** What moving a box by hand does to the stow. Whether the result is safe is for the server. */

import { boxes } from "@/text/format";
import type { Spot } from "../bay/cursor";
import { type Cell, type Column, exists, type Half, type Place, slotOf } from "../ship/layout";
import { spokenSlot, twoDigits } from "../ship/slots";
import { type Stow, Stowage, type Stowed } from "../ship/stowage";
import type { Container } from "../types";

/** New slots by box. Null is ashore. */
export type Changes = readonly (readonly [id: string, slot: string | null])[];
export type Outcome = { changes: Changes; said: string } | { refusal: string };

export interface Guards {
  /** Boxes that arrive on board. They may be restowed, but not left behind. */
  arrival: Stow;
  lockedBoxes: ReadonlySet<string>;
  lockedBays: ReadonlySet<number>;
  /** Boxes that the cranes have loaded already, and bays that they have finished. */
  doneBoxes: ReadonlySet<string>;
  doneBays: ReadonlySet<number>;
  closed: readonly Place[];
}

export function applied(stow: Stow, changes: Changes): Stow {
  if (!changes.length) return stow;
  const result = new Map(stow);
  for (const [id, slot] of changes) {
    if (slot === null) result.delete(id);
    else result.set(id, slot);
  }
  return result;
}

export const overlap = (a: Place, b: Place) =>
  a.cell === b.cell && a.halves.some((half) => b.halves.includes(half));

export const spoken = (place: Place) => spokenSlot(slotOf(place));

export function under({ cell, halves }: Place): Place | undefined {
  const below = cell.column.cells[cell.level - 1];
  return below && { cell: below, halves };
}

/** The boxes over one that is lifted come down a tier, as far as there is room for them. */
function settling(stowage: Stowage, lifted: Stowed): Changes {
  const changes: [string, string][] = [];
  let freed: readonly Half[] = lifted.halves;
  let below = lifted.cell;
  for (const cell of below.column.cells.slice(below.level + 1)) {
    const falling = stowage
      .inPlace({ cell, halves: freed })
      .filter(({ halves }) => exists({ cell: below, halves }))
      .filter(({ halves }) => halves.every((h) => freed.includes(h) || !stowage.at(below, h)));
    for (const { box, halves } of falling) changes.push([box.id, slotOf({ cell: below, halves })]);
    freed = falling.flatMap(({ halves }) => halves);
    below = cell;
  }
  return changes;
}

function landing(stowage: Stowage, place: Place): Place {
  const below = under(place);
  return below && exists(below) && !stowage.inPlace(below).length ? landing(stowage, below) : place;
}

const cameDown = (count: number) => (count ? ` ${boxes(count)} came down a tier.` : "");

function intoEmpty(stowage: Stowage, box: Container, place: Place): Outcome {
  const from = stowage.find(box.id);
  const settled = from ? settling(stowage, from) : [];
  const without = applied(stowage.stow, [[box.id, null], ...settled]);
  const after = new Stowage(stowage.layout, stowage.boxes, without);
  const to = landing(after, place);
  if (after.inPlace(to).length || slotOf(to) === stowage.stow.get(box.id)) {
    return { changes: [], said: `${box.id} stays where it is.` };
  }
  return {
    changes: [...settled, [box.id, slotOf(to)]],
    said: `${from ? "Moved" : "Placed"} ${box.id} ${from ? "to" : "in"} ${spoken(to)}.${cameDown(settled.length)}`,
  };
}

/** A 40 and a 20 trade whole cells, so the 20 takes the other 20 of its cell with it. */
function swap(stowage: Stowage, one: Stowed, other: Stowed): Outcome {
  const alike = (one.box.length_ft === 20) === (other.box.length_ft === 20);
  if (!alike && one.cell.halves.length === 1) return onlyTwenties(one.cell);
  const send = (from: Stowed, to: Stowed) =>
    (alike ? [{ box: from.box, halves: to.halves }] : stowage.inCell(from.cell)).map(
      ({ box, halves }) => [box.id, slotOf({ cell: to.cell, halves })] as const,
    );
  const [there, back] = [send(one, other), send(other, one)];
  const names = (changes: Changes) => changes.map(([id]) => id).join(" and ");
  return { changes: [...there, ...back], said: `Swapped ${names(there)} with ${names(back)}.` };
}

function onlyTwenties(cell: Cell): Outcome {
  return { refusal: `Slot ${spoken({ cell, halves: cell.halves })} takes only a 20 ft box.` };
}

/** Why a box may not be lifted, whatever its bay. */
export function whyFixed(guards: Guards, id: string): string | undefined {
  if (guards.doneBoxes.has(id)) return `${id} is loaded already, and done work never changes.`;
  return guards.lockedBoxes.has(id) ? `${id} is locked. Unlock it first.` : undefined;
}

export function whyShut(guards: Guards, bay: number | undefined): string | undefined {
  if (bay === undefined) return undefined;
  if (guards.doneBays.has(bay)) return `Bay ${twoDigits(bay)} is done, and never changes.`;
  return guards.lockedBays.has(bay)
    ? `Bay ${twoDigits(bay)} is locked. Unlock it first.`
    : undefined;
}

function objection(stowage: Stowage, guards: Guards, [id, slot]: Changes[number]) {
  const to = slot === null ? undefined : stowage.layout.placeOf(slot);
  const held =
    whyFixed(guards, id) ??
    whyShut(guards, stowage.find(id)?.cell.column.bay.number) ??
    whyShut(guards, to?.cell.column.bay.number);
  if (held) return held;
  if (!to)
    return guards.arrival.has(id)
      ? `${id} arrives on board, so it cannot be left behind.`
      : undefined;
  const closed = guards.arrival.get(id) !== slot && guards.closed.some((one) => overlap(one, to));
  return closed ? `Slot ${spoken(to)} is blocked.` : undefined;
}

export function guarded(stowage: Stowage, guards: Guards, outcome: Outcome): Outcome {
  if ("refusal" in outcome) return outcome;
  const refusal = outcome.changes.map((change) => objection(stowage, guards, change)).find(Boolean);
  return refusal ? { refusal } : outcome;
}

/** Put a box down. It lands on the stack under an empty spot, or swaps with what is there. */
export function moveBox(stowage: Stowage, guards: Guards, box: Container, spot: Spot): Outcome {
  const { cell } = spot;
  if (box.length_ft !== 20 && cell.halves.length === 1) return onlyTwenties(cell);
  const halved = box.length_ft === 20 && cell.halves.length === 2;
  const place = { cell, halves: halved ? [spot.half] : cell.halves };
  const from = stowage.find(box.id);
  const there = stowage.inPlace(place);
  if (!there[0]) return guarded(stowage, guards, intoEmpty(stowage, box, place));
  if (there[0] === from) return { changes: [], said: `${box.id} stays where it is.` };
  if (from) return guarded(stowage, guards, swap(stowage, from, there[0]));
  const ids = there.map((other) => other.box.id);
  return guarded(stowage, guards, {
    changes: [...ids.map((id) => [id, null] as const), [box.id, slotOf(place)]],
    said: `Placed ${box.id} in ${spoken(place)}, and left ${ids.join(" and ")} behind instead.`,
  });
}

export function leaveBehind(stowage: Stowage, guards: Guards, stowed: Stowed): Outcome {
  const settled = settling(stowage, stowed);
  return guarded(stowage, guards, {
    changes: [[stowed.box.id, null], ...settled],
    said: `Left ${stowed.box.id} behind.${cameDown(settled.length)}`,
  });
}

/** What stands where, in a stow or in one that is being changed. */
type Occupied = Pick<Stowage, "at">;

const bearsLoad = (box: Container) => !box.overhang?.top_cm && !box.requests.includes("top");

function suits(stowage: Occupied, box: Container, place: Place): boolean {
  const { stack } = place.cell.column;
  const { tier } = place.cell;
  const below = under(place);
  const offTheFloor = place.halves.filter((half) => below?.cell.halves.includes(half));
  const supports = offTheFloor.map((half) => below && stowage.at(below.cell, half)?.box);
  if (supports.some((support) => !support || support === box || !bearsLoad(support))) return false;
  if (box.needs_plug && !stack.plugs?.[tier]) return false;
  if (box.length_ft === 45) return stack.tiers_45.includes(tier);
  return box.length_ft !== 20 || (stack.takes_20 && supports.every((b) => b?.length_ft === 20));
}

/** The first place over all that stands in these halves of a stack. */
export function topOf(stowage: Occupied, { cells }: Column, halves: readonly Half[]) {
  const top = cells.findLastIndex((c) => halves.some((h) => stowage.at(c, h)));
  const cell = cells.slice(top + 1).find((c) => exists({ cell: c, halves }));
  return cell && { cell, halves };
}

/** The places on top of a stack that suit a box's length and have a plug if it needs one. */
export function freeTops(stowage: Occupied, guards: Guards, column: Column, box: Container) {
  const { halves } = column.bay;
  const twenty = box.length_ft === 20;
  if (!twenty && halves.length === 1) return [];
  return (twenty ? halves.map((half) => [half]) : [halves])
    .flatMap((taken): Place | [] => topOf(stowage, column, taken) ?? [])
    .filter((place) => suits(stowage, box, place))
    .filter((place) => !guards.closed.some((closed) => overlap(closed, place)));
}

export function freePlaces(stowage: Stowage, guards: Guards, box: Container): Place[] {
  return stowage.layout.bays
    .filter((bay) => !whyShut(guards, bay.number))
    .flatMap((bay) => bay.columns.flatMap((column) => freeTops(stowage, guards, column, box)));
}
