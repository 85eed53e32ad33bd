/** What moving, swapping or clearing a group of boxes does to the stow. */

import { boxes, count } from "@/text/format";
import type { Spot } from "../bay/cursor";
import {
  freeTops,
  type Guards,
  guarded,
  type Outcome,
  spoken,
  topOf,
  under,
  whyShut,
} from "../edit/rearrange";
import { type Column, exists, type Half, type Place } from "../ship/layout";
import { twoDigits } from "../ship/slots";
import { type Stowage, type Stowed, tonnesOf } from "../ship/stowage";
import type { Container } from "../types";
import { inStack } from "./extents";
import { Restack } from "./restack";

export interface Carried {
  /** Some may be ashore. */
  members: readonly Container[];
  /** The member that goes where the group is put down. */
  anchor: Container;
}

const placesOf = (stowage: Stowage, members: readonly Container[]) =>
  members.flatMap(({ id }) => stowage.find(id) ?? []).sort((a, b) => a.cell.level - b.cell.level);

const cameDown = (fallen: readonly string[]) =>
  fallen.length ? ` ${boxes(fallen.length)} came down.` : "";

const sectionName = ({ bay, stack }: Column) =>
  `bay ${twoDigits(bay.number)}, ${stack.on_deck ? "on deck" : "in the hold"}`;

/** The whole deck, or the whole hold, of a stack's bay. */
const sectionOf = (column: Column) =>
  column.bay.columns.filter(({ stack }) => stack.on_deck === column.stack.on_deck);

/**
 * Where the stacks of a group fall when its anchor is put down. Only one bay has a shape. `nudged`
 * brings in a group that would hang over the side.
 */
function shapeOf(stowage: Stowage, { members, anchor }: Carried, spot: Spot, nudged = false) {
  const placed = placesOf(stowage, members);
  const from = stowage.find(anchor.id);
  const origin = from?.cell.column;
  if (!from || !origin || placed.length < members.length) return undefined;
  if (placed.some(({ cell }) => cell.column.bay !== origin.bay)) return undefined;
  const target = spot.cell.column;
  const oneLevel = placed.every(({ cell }) => cell.column.stack.on_deck === origin.stack.on_deck);
  const oneHalf = placed.every(({ halves }) => halves.length === 1 && halves[0] === from.halves[0]);
  const across = (columns: readonly Column[]) => columns.map(({ x }) => x);
  const own = across(placed.map(({ cell }) => cell.column));
  const room = across(sectionOf(target));
  const [least, most] = [
    Math.min(...room) - Math.min(...own),
    Math.max(...room) - Math.max(...own),
  ];
  const aimed = target.x - origin.x;
  const shift = nudged && least <= most ? Math.min(Math.max(aimed, least), most) : aimed;
  return {
    placed,
    drop: spot.cell.y - from.cell.y,
    column({ x, stack }: Column): Column | undefined {
      const onDeck = oneLevel ? target.stack.on_deck : stack.on_deck;
      const wanted = x + shift;
      return target.bay.columns.find(
        (to) => to.stack.on_deck === onDeck && to.x >= wanted - 0.5 && to.x < wanted + 0.5,
      );
    },
    halves: (own: readonly Half[]): readonly Half[] => (oneHalf ? [spot.half] : own),
  };
}

/** The weight of what a place stands on. The hatch cover bears anything. */
function supportT(work: Restack, place: Place): number {
  const below = under(place);
  const supports = new Set(below?.halves.flatMap((half) => work.at(below.cell, half)?.box ?? []));
  return supports.size ? tonnesOf([...supports]) : Infinity;
}

/** What must stand lowest comes first: 20s, then the last port, then the heaviest. */
function stowingOrder(ports: readonly string[]) {
  const leaves = (box: Container) => ports.indexOf(box.discharge_port, 1);
  return (a: Container, b: Container) =>
    Number(b.length_ft === 20) - Number(a.length_ft === 20) ||
    leaves(b) - leaves(a) ||
    b.weight_kg - a.weight_kg;
}

/**
 * Puts a group on the stacks around a spot. A group from one bay keeps its shape as far as there
 * is room, and the rest fills that deck or hold from the bottom up.
 */
export function moveGroup(
  stowage: Stowage,
  guards: Guards,
  group: Carried,
  spot: Spot,
  ports: readonly string[],
): Outcome {
  const target = spot.cell.column;
  const shut = whyShut(guards, target.bay.number);
  if (shut) return { refusal: shut };
  const work = new Restack(stowage);
  for (const stowed of placesOf(stowage, group.members)) work.lift(stowed);
  const fallen = work.settle();
  const shape = shapeOf(stowage, group, spot, true);
  const loose = shape ? [] : [...group.members];
  for (const { box, cell, halves } of shape?.placed ?? []) {
    const column = shape?.column(cell.column);
    const tops = column ? freeTops(work, guards, column, box) : [];
    const top = tops.find((place) => place.halves[0] === shape?.halves(halves)[0]) ?? tops[0];
    if (top) work.put(box, top);
    else loose.push(box);
  }
  const section = sectionOf(target);
  const away = ({ cell }: Place) => Math.abs(cell.column.x - target.x);
  let homeless = 0;
  for (const box of loose.sort(stowingOrder(ports))) {
    const crushes = (place: Place) =>
      Number(target.stack.on_deck && supportT(work, place) < box.weight_kg / 1000);
    const [top] = section
      .flatMap((column) => freeTops(work, guards, column, box))
      .sort((a, b) => crushes(a) - crushes(b) || b.cell.y - a.cell.y || away(a) - away(b));
    if (top) work.put(box, top);
    else homeless += 1;
  }
  const all = group.members.length;
  if (homeless) {
    return {
      refusal: `There is room for only ${all - homeless} of these ${boxes(all)} in ${sectionName(target)}. Nothing was moved.`,
    };
  }
  const changes = work.changes();
  const spilt = shape && loose.length ? ` ${loose.length} went to other stacks there.` : "";
  return guarded(stowage, guards, {
    changes,
    said: changes.length
      ? `Moved ${boxes(all)} to ${sectionName(target)}.${spilt}${cameDown(fallen)}`
      : "They stay where they are.",
  });
}

type Shape = NonNullable<ReturnType<typeof shapeOf>>;
/** The boxes that were sent the other way, or why they cannot be. */
type Trade = readonly Stowed[] | string;

const OUTSIDE = "Part of the group would fall outside the bay. Put it down further in.";
const OVERLAP = "The group cannot be swapped with a part of itself.";

function tradeStacks(stowage: Stowage, work: Restack, shape: Shape): Trade {
  const own = new Set(shape.placed.map(({ cell }) => cell.column));
  const others: Stowed[] = [];
  for (const column of own) {
    const other = shape.column(column);
    if (!other) return OUTSIDE;
    if (own.has(other)) return OVERLAP;
    const [ours, theirs] = [inStack(stowage, column), inStack(stowage, other)];
    for (const stowed of [...ours, ...theirs]) work.lift(stowed);
    for (const [moved, to] of [
      [ours, other],
      [theirs, column],
    ] as const) {
      for (const { box, halves } of moved) {
        const top = topOf(work, to, halves);
        if (!top)
          return `Row ${twoDigits(to.stack.row)} of ${sectionName(to)}, has no room for ${box.id}.`;
        work.put(box, top);
      }
    }
    others.push(...theirs);
  }
  return others;
}

/** A 20 that meets a 40 trades its whole cell, so it takes the other 20 with it. */
function tradeCells(stowage: Stowage, work: Restack, shape: Shape): Trade {
  const own = new Set(shape.placed.map(({ box }) => box));
  const sent = new Map<Stowed, Place>();
  for (const stowed of shape.placed) {
    const { cell } = stowed;
    const other = shape.column(cell.column)?.cells.find(({ y }) => y === cell.y + shape.drop);
    if (!other) return OUTSIDE;
    const halves = shape.halves(stowed.halves);
    const met = stowage.inPlace({ cell: other, halves });
    if (met.some(({ box }) => own.has(box))) return OVERLAP;
    if ([stowed, ...met].some((each) => each.halves.length === 2)) {
      for (const each of stowage.inCell(cell)) sent.set(each, { cell: other, halves: each.halves });
      for (const each of stowage.inCell(other)) sent.set(each, { cell, halves: each.halves });
    } else {
      sent.set(stowed, { cell: other, halves });
      for (const each of met) sent.set(each, stowed);
    }
  }
  for (const [stowed, to] of sent) {
    if (!exists(to))
      return `The slot for ${stowed.box.id}, from ${spoken(stowed)}, takes only a 20.`;
    work.lift(stowed);
  }
  for (const [{ box }, to] of sent) work.put(box, to);
  return [...sent.keys()].filter(({ box }) => !own.has(box));
}

/** Whole stacks trade with whole stacks. Any other group trades with the cells that it covers. */
export function swapGroup(stowage: Stowage, guards: Guards, group: Carried, spot: Spot): Outcome {
  const shape = shapeOf(stowage, group, spot);
  if (!shape) {
    return { refusal: "Only a group that stands in one bay can be swapped. Choose an empty cell." };
  }
  const columns = new Set(shape.placed.map(({ cell }) => cell.column));
  const standing = [...columns].flatMap((column) => inStack(stowage, column));
  const wholeStacks =
    standing.length === shape.placed.length && standing.some(({ cell }) => cell.level > 0);
  const work = new Restack(stowage);
  const others = (wholeStacks ? tradeStacks : tradeCells)(stowage, work, shape);
  if (typeof others === "string") return { refusal: others };
  work.settle();
  const what = wholeStacks ? count(columns.size, "stack") : boxes(shape.placed.length);
  return guarded(stowage, guards, {
    changes: work.changes(),
    said: `Swapped ${what} with ${boxes(others.length)} of ${sectionName(spot.cell.column)}.`,
  });
}

/** Leaves the group's loads ashore. Boxes that arrive on board must sail. */
export function clearGroup(
  stowage: Stowage,
  guards: Guards,
  members: readonly Container[],
): Outcome {
  const placed = placesOf(stowage, members);
  const loads = placed.filter(({ box }) => !guards.arrival.has(box.id));
  if (!loads.length) return { refusal: "None of these is a load with a slot, so none is cleared." };
  const work = new Restack(stowage);
  for (const stowed of loads) work.lift(stowed);
  const fallen = work.settle();
  const staying = placed.length - loads.length;
  const kept = staying ? ` ${boxes(staying)} arrived on board, and must sail.` : "";
  return guarded(stowage, guards, {
    changes: work.changes(),
    said: `Left ${boxes(loads.length)} behind.${kept}${cameDown(fallen)}`,
  });
}
