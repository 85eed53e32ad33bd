/** Where the side profile and the small bays lie in an overview of a given size. */

import type { BayLayout, ShipLayout } from "./layout";
import { fitTiles, type Rect, type Size } from "./tiles";

export const CAPTION_PX = 16;
const TWENTY_FT_BAY_M = 6.3;
const TIER_M = 2.7;
const STERN_M = 7;
const BOW_M = 16;
const KEEL_PX = 4;
const PAD_PX = 6;

export interface Profile {
  /** The bow is on the right, as on a general arrangement. */
  bays: { bay: BayLayout; x: number; width: number }[];
  y: number;
  tierPx: number;
  sternX: number;
  bowX: number;
  keelY: number;
}

export interface SmallBay {
  bay: BayLayout;
  tile: Rect;
  /** The top left of its cells. */
  x: number;
  y: number;
}

export interface OverviewFrame {
  profile: Profile;
  smallBays: SmallBay[];
  cell: Size;
}

/** A profile may give bays closer together than their boxes are long. They must not overlap. */
function lengthM(bay: BayLayout, index: number, bays: readonly BayLayout[]): number {
  const room = [bays[index - 1], bays[index + 1]].flatMap((other) => {
    if (!other) return [];
    const share = bay.halves.length / (bay.halves.length + other.halves.length);
    return 2 * share * Math.abs(other.lcgM - bay.lcgM);
  });
  return Math.min(bay.halves.length * TWENTY_FT_BAY_M, ...room);
}

function profileOf(layout: ShipLayout, width: number, height: number): Profile {
  const spans = layout.bays.map((bay, index, bays) => {
    const length = lengthM(bay, index, bays);
    return { bay, aftM: bay.lcgM - length / 2, length };
  });
  const sternM = Math.min(...spans.map((span) => span.aftM)) - STERN_M;
  const shipM = Math.max(...spans.map((span) => span.aftM + span.length)) + BOW_M - sternM;
  const mostTierPx = Math.max(1, (height - CAPTION_PX - KEEL_PX - PAD_PX) / layout.height);
  const pxPerM = Math.min((width - 2 * PAD_PX) / shipM, (2.5 * mostTierPx) / TIER_M);
  const tierPx = Math.max(1, Math.floor(Math.min(mostTierPx, 1.4 * TIER_M * pxPerM)));
  const sternX = (width - shipM * pxPerM) / 2;
  return {
    bays: spans.map(({ bay, aftM, length }) => ({
      bay,
      x: sternX + (aftM - sternM) * pxPerM,
      width: length * pxPerM,
    })),
    y: PAD_PX,
    tierPx,
    sternX,
    bowX: width - sternX,
    keelY: PAD_PX + layout.height * tierPx + KEEL_PX,
  };
}

export function overviewFrame(layout: ShipLayout, size: Size, smallBays: boolean): OverviewFrame {
  const profile = profileOf(layout, size.width, smallBays ? size.height * 0.2 : size.height);
  if (!smallBays) return { profile, smallBays: [], cell: { width: 0, height: 0 } };
  const top = profile.keelY + CAPTION_PX + PAD_PX;
  const { cell, tiles } = fitTiles(
    { x: 0, y: top, width: size.width, height: size.height - top },
    {
      count: layout.bays.length,
      shape: layout,
      margin: { width: 5, height: CAPTION_PX + 3 },
      maxCellPx: 20,
    },
  );
  return {
    profile,
    cell,
    smallBays: layout.bays.flatMap((bay, index) => {
      const tile = tiles[index];
      if (!tile) return [];
      const x = Math.round(tile.x + (tile.width - layout.width * cell.width) / 2);
      return { bay, tile, x, y: Math.round(tile.y + CAPTION_PX) };
    }),
  };
}
