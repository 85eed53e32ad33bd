/** Where each hatch's blocks lie in a side view of a given size. The bow is on the right. */

import type { Schemas } from "@/api/client";
import type { Rect, Size } from "@/features/plan/ship/tiles";

type Section = Schemas["Section"];

const BAY_GAP_PX = 2.5;
export const COVER_PX = 3;
export const STERN_PX = 5;
export const BOW_PX = 14;
const EDGE_PX = 2;
const LETTER_PX = 9;

export interface Drawn extends Rect {
  bay: number;
  cover: number | null;
  onDeck: boolean;
  section: Section;
  blocks: (Rect & { port: string })[];
}

const rowsOf = (section: Section | null) => (section ? section.teu / section.tiers : 0);
const breadthOf = ({ hold, deck }: Schemas["Hatch"]) => Math.max(rowsOf(hold), rowsOf(deck));

/** The middle of a bay, counted from the bow. */
export function bayX(at: number, bays: number, width: number) {
  return width - BOW_PX - ((at + 0.5) * (width - STERN_PX - BOW_PX)) / bays;
}

/** A bay's hatches stand side by side, so none hides another. Each fills up by its share of TEU. */
export function sideView(bays: readonly Schemas["LegBay"][], { width, height }: Size) {
  const hatches = bays.flatMap((bay) => bay.hatches);
  const tiers = (part: "hold" | "deck") => Math.max(0, ...hatches.map((h) => h[part]?.tiers ?? 0));
  const tierPx = (height - COVER_PX - 2 * EDGE_PX) / (tiers("hold") + tiers("deck"));
  const deckY = EDGE_PX + tiers("deck") * tierPx;
  const bayPx = Math.max(1, (width - STERN_PX - BOW_PX) / bays.length - BAY_GAP_PX);
  const sections: Drawn[] = [];
  bays.forEach((bay, at) => {
    const breadth = bay.hatches.reduce((sum, hatch) => sum + breadthOf(hatch), 0);
    let x = bayX(at, bays.length, width) - bayPx / 2;
    for (const hatch of bay.hatches) {
      const span = { x, width: (bayPx * breadthOf(hatch)) / breadth };
      for (const onDeck of [true, false]) {
        const section = onDeck ? hatch.deck : hatch.hold;
        if (!section) continue;
        const tall = section.tiers * tierPx;
        const y = onDeck ? deckY - tall : deckY + COVER_PX;
        let top = y + tall;
        const blocks = section.blocks.map(({ port, teu }) => {
          const share = (tall * teu) / section.teu;
          top -= share;
          return { ...span, y: top, height: share, port };
        });
        const place = { bay: bay.number, cover: hatch.cover, onDeck };
        sections.push({ ...span, ...place, y, height: tall, section, blocks });
      }
      x += span.width;
    }
  });
  return { sections, deckY };
}

/** Where a port's letter fits: in a block, or across like blocks of neighbouring hatches. */
export function letterPlaces(sections: readonly Drawn[]) {
  const runs = new Map<string, (Rect & { port: string })[]>();
  for (const { bay, onDeck, blocks } of sections) {
    for (const block of blocks.filter(({ height }) => height >= LETTER_PX)) {
      const key = `${bay} ${onDeck} ${block.port}`;
      const found = runs.get(key) ?? [];
      const last = found.at(-1);
      const top = Math.max(block.y, last?.y ?? 0);
      const shared = last ? Math.min(block.y + block.height, last.y + last.height) - top : 0;
      if (last && shared >= LETTER_PX && Math.abs(last.x + last.width - block.x) < 0.01) {
        Object.assign(last, { y: top, height: shared, width: last.width + block.width });
      } else {
        runs.set(key, [...found, { ...block }]);
      }
    }
  }
  return [...runs.values()].flat().filter(({ width }) => width >= LETTER_PX);
}
