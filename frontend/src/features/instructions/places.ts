/** Which cells a place names, and a place for any set of hatches. */

import type { BayLayout, Cell, Column, ShipLayout } from "@/features/plan/ship/layout";
import { keyOf, type Where } from "./types";

/** The numbers in text such as "10-18, 30". Undefined if it is no such text. */
export function numbersIn(text: string): Set<number> | undefined {
  const parts = text.replace(/\s*(?:[-–]|to)\s*/g, "-").split(/[,;\s]+/);
  const numbers = new Set<number>();
  for (const part of parts.filter(Boolean)) {
    const [, first, last = first] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(part) ?? [];
    if (!first) return undefined;
    const ends = [Number(first), Number(last)];
    for (let each = Math.min(...ends); each <= Math.max(...ends); each++) numbers.add(each);
  }
  return numbers.size ? numbers : undefined;
}

function naming(text: string | null | undefined) {
  const numbers = text ? numbersIn(text) : undefined;
  return (number: number | null | undefined) => !text || (number != null && !!numbers?.has(number));
}

/** The numbers by which a place names a bay: its own, or else those of its 20 ft halves. */
function namesOf(bay: BayLayout, isNamed: (number: number) => boolean): number[] {
  if (isNamed(bay.number)) return [bay.number];
  return bay.halves.length === 2 ? [bay.number - 1, bay.number + 1].filter(isNamed) : [];
}

function columnsIn(layout: ShipLayout, where: Where): [bay: number, column: Column][] {
  const [inBay, underCover, inRow] = [
    naming(where.bays),
    naming(where.hatch_covers),
    naming(where.rows),
  ];
  const fits = ({ stack }: Column) =>
    (where.on_deck ?? stack.on_deck) === stack.on_deck &&
    underCover(stack.hatch_cover) &&
    inRow(stack.row);
  return layout.bays.flatMap((bay) =>
    namesOf(bay, inBay).flatMap((number) =>
      bay.columns.filter(fits).map((column): [number, Column] => [number, column]),
    ),
  );
}

export function cellsIn(layout: ShipLayout, places: readonly Where[]): Set<Cell> {
  return new Set(
    places.flatMap((where) => {
      const inTier = naming(where.tiers);
      return columnsIn(layout, where).flatMap(([, { cells }]) =>
        cells.filter(({ tier }) => inTier(tier)),
      );
    }),
  );
}

function grouped<Item>(items: readonly Item[], key: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) groups.set(key(item), [...(groups.get(key(item)) ?? []), item]);
  return [...groups.values()];
}

const listed = (numbers: readonly number[]) =>
  [...new Set(numbers)].sort((a, b) => a - b).join(", ");

/** The shortest way to name some stacks of one bay. */
function within(bay: BayLayout, columns: readonly Column[]): Where[] {
  if (columns.length === bay.columns.length) return [{}];
  const named = columns.flatMap(({ stack }) => stack.hatch_cover ?? []);
  const hatches = bay.columns.filter(({ stack }) =>
    named.includes(stack.hatch_cover ?? Number.NaN),
  );
  if (named.length === columns.length && hatches.length === columns.length) {
    return [{ hatch_covers: listed(named) }];
  }
  return [true, false].flatMap((on_deck): Where[] => {
    const level = bay.columns.filter(({ stack }) => stack.on_deck === on_deck);
    const own = level.filter((column) => columns.includes(column));
    if (!own.length) return [];
    if (own.length === level.length) return [{ on_deck }];
    const covers = own.flatMap(({ stack }) => stack.hatch_cover ?? []);
    const covered = level.filter(({ stack }) => covers.includes(stack.hatch_cover ?? Number.NaN));
    return covers.length === own.length && covered.length === own.length
      ? [{ on_deck, hatch_covers: listed(covers) }]
      : [{ on_deck, rows: listed(own.map(({ stack }) => stack.row)) }];
  });
}

/** Bays that follow each other are written as a range. */
function ranges(layout: ShipLayout, numbers: readonly number[]): string {
  const order = layout.bays.map(({ number }) => number);
  const runs: number[][] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run && order[order.indexOf(number) - 1] === run.at(-1)) run.push(number);
    else runs.push([number]);
  }
  return runs
    .map((run) => (run.length > 2 ? `${run[0]}-${run.at(-1)}` : run.join(", ")))
    .join(", ");
}

/** The places with some whole stacks added and others taken out, written as briefly as can be. */
export function repainted(
  layout: ShipLayout,
  places: readonly Where[],
  { add = [], remove = [] }: { add?: readonly Column[]; remove?: readonly Column[] },
): Where[] {
  const gone = new Set([...add, ...remove]);
  const stacks = [
    ...places.flatMap((where) =>
      columnsIn(layout, where)
        .filter(([, column]) => !gone.has(column))
        .map(([bay, column]) => ({ bay, column, tiers: where.tiers ?? undefined })),
    ),
    ...add.map((column) => ({ bay: column.bay.number, column, tiers: undefined })),
  ];
  const parts = grouped(stacks, ({ bay, tiers }) => `${bay} ${tiers}`).flatMap((group) => {
    const [first] = group;
    if (!first) return [];
    const columns = [...new Set(group.map(({ column }) => column))];
    return within(first.column.bay, columns).map((where) => ({
      bay: first.bay,
      where: first.tiers ? { ...where, tiers: first.tiers } : where,
    }));
  });
  return grouped(
    parts.toSorted((a, b) => a.bay - b.bay),
    ({ where }) => keyOf(where),
  ).map((group) => ({
    bays: ranges(
      layout,
      group.map(({ bay }) => bay),
    ),
    ...group[0]?.where,
  }));
}
