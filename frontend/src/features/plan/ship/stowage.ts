/** The boxes in a ship's cells at one moment. */

import type { Container } from "../types";
import type { BayLayout, Cell, Half, Place, ShipLayout } from "./layout";

/** The slot of each box on board, by its id. */
export type Stow = ReadonlyMap<string, string>;
export type Boxes = ReadonlyMap<string, Container>;

export interface Stowed extends Place {
  box: Container;
}

export const stowOf = (slots: Record<string, string>): Stow => new Map(Object.entries(slots));

export const boxesById = (containers: readonly Container[]): Boxes =>
  new Map(containers.map((box) => [box.id, box]));

export class Stowage {
  readonly layout: ShipLayout;
  readonly boxes: Boxes;
  readonly stow: Stow;
  /** Two to a cell. A 40 stands in both. */
  private readonly halves: (Stowed | undefined)[];

  constructor(layout: ShipLayout, boxes: Boxes, stow: Stow) {
    this.layout = layout;
    this.boxes = boxes;
    this.stow = stow;
    this.halves = new Array(layout.cellCount * 2);
    for (const [id, slot] of stow) {
      const box = boxes.get(id);
      const place = layout.placeOf(slot);
      if (!box || !place) continue;
      const stowed = { box, cell: place.cell, halves: place.halves };
      for (const half of place.halves) this.halves[place.cell.index * 2 + half] = stowed;
    }
  }

  at(cell: Cell, half: Half): Stowed | undefined {
    return this.halves[cell.index * 2 + half];
  }

  /** Each box once, the forward one first. */
  inCell(cell: Cell): Stowed[] {
    const fore = this.at(cell, 0);
    const aft = this.at(cell, 1);
    if (!fore) return aft ? [aft] : [];
    return aft && aft !== fore ? [fore, aft] : [fore];
  }

  inPlace({ cell, halves }: Place): Stowed[] {
    return this.inCell(cell).filter((stowed) => stowed.halves.some((h) => halves.includes(h)));
  }

  inBay(bay: BayLayout): Stowed[] {
    const found: Stowed[] = [];
    for (const cell of bay.cells) found.push(...this.inCell(cell));
    return found;
  }

  /** Whether another stowage of the same ship has the same boxes in the same cells of a bay. */
  isSameIn(bay: BayLayout, other: Stowage): boolean {
    const same = (at: number) => this.halves[at]?.box === other.halves[at]?.box;
    return this === other || bay.cells.every(({ index }) => same(index * 2) && same(index * 2 + 1));
  }

  find(id: string | undefined): Stowed | undefined {
    const slot = id === undefined ? undefined : this.stow.get(id);
    const place = slot === undefined ? undefined : this.layout.placeOf(slot);
    return place && this.inPlace(place)[0];
  }

  aboard(): Container[] {
    return [...this.stow.keys()].map((id) => this.boxes.get(id)).filter((box) => box !== undefined);
  }
}

export const teuOf = (boxes: readonly Container[]) =>
  boxes.reduce((sum, box) => sum + (box.length_ft === 20 ? 1 : 2), 0);

export const tonnesOf = (boxes: readonly Container[]) =>
  boxes.reduce((sum, box) => sum + box.weight_kg / 1000, 0);
