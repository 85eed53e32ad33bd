/** A stow that is being changed many boxes at a time. */

import { type Changes, under } from "../edit/rearrange";
import { type Cell, type Column, exists, type Half, type Place, slotOf } from "../ship/layout";
import type { Stowage, Stowed } from "../ship/stowage";
import type { Container } from "../types";

export class Restack {
  private readonly before: Stowage;
  /** What differs from before, by half of a cell. */
  private readonly halves = new Map<number, Stowed | undefined>();
  private readonly slots = new Map<string, string | null>();
  /** The lowest level that was touched in each stack. */
  private readonly touched = new Map<Column, number>();

  constructor(before: Stowage) {
    this.before = before;
  }

  at(cell: Cell, half: Half): Stowed | undefined {
    const key = cell.index * 2 + half;
    return this.halves.has(key) ? this.halves.get(key) : this.before.at(cell, half);
  }

  lift(stowed: Stowed): void {
    this.fill(stowed, undefined);
    this.slots.set(stowed.box.id, null);
  }

  put(box: Container, { cell, halves }: Place): void {
    this.fill({ cell, halves }, { box, cell, halves });
    this.slots.set(box.id, slotOf({ cell, halves }));
  }

  /** Brings down the boxes that have nothing under them any more, and returns their ids. */
  settle(): string[] {
    const fallen: string[] = [];
    for (const [{ cells }, level] of [...this.touched]) {
      for (const cell of cells.slice(level)) {
        for (const stowed of new Set(cell.halves.flatMap((half) => this.at(cell, half) ?? []))) {
          const to = this.landing(stowed);
          if (to === stowed) continue;
          this.lift(stowed);
          this.put(stowed.box, to);
          fallen.push(stowed.box.id);
        }
      }
    }
    return fallen;
  }

  changes(): Changes {
    return [...this.slots].filter(([id, slot]) => (this.before.stow.get(id) ?? null) !== slot);
  }

  private landing(place: Place): Place {
    const below = under(place);
    const free = below && exists(below) && !below.halves.some((half) => this.at(below.cell, half));
    return free ? this.landing(below) : place;
  }

  private fill({ cell, halves }: Place, stowed: Stowed | undefined): void {
    for (const half of halves) this.halves.set(cell.index * 2 + half, stowed);
    this.touched.set(cell.column, Math.min(cell.level, this.touched.get(cell.column) ?? Infinity));
  }
}
