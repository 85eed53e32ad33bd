import { colours, FONT } from "@/app/theme";
import type { Paint, Painter } from "../colour/palette";
import { inks } from "../inks";
import {
  type BayLayout,
  type Cell,
  HATCH_GAP,
  type Half,
  type Place,
  type ShipLayout,
} from "./layout";
import type { OverviewFrame, Profile, SmallBay } from "./overviewFrame";
import type { Stowage } from "./stowage";
import { meet } from "./sweep";
import type { Rect, Size } from "./tiles";

export interface OverviewScene {
  stowage: Stowage;
  paint: Painter;
}

export interface OverviewSigns {
  /** Ringed, as where a rule is broken. */
  alarms?: readonly Place[];
  /** Crossed: slots that are closed, or that are filled only in another plan. */
  crossed?: readonly Place[];
  selected?: Place;
  /** The boxes that are selected together. All else is dimmed. */
  grouped?: readonly Place[];
}

type Context = CanvasRenderingContext2D;
export const LETTER_FROM_PX = 10;

const extent = ({ canvas }: Context) =>
  [canvas.width / devicePixelRatio, canvas.height / devicePixelRatio] as const;

/** With `before`, which is the stowage that the canvas shows, only the bays that differ from it. */
export function drawOverview(
  to: Context,
  frame: OverviewFrame,
  scene: OverviewScene,
  before?: Stowage,
) {
  const isNew = ({ bay }: { bay: BayLayout }) => !before?.isSameIn(bay, scene.stowage);
  if (!before) {
    to.clearRect(0, 0, ...extent(to));
    drawHull(to, frame.profile, scene.stowage.layout);
  }
  drawProfileCargo(to, { ...frame.profile, bays: frame.profile.bays.filter(isNew) }, scene);
  // Setting a font makes the browser work out the page's styles, so it is not done in vain.
  if (frame.cell.width > LETTER_FROM_PX) {
    to.textAlign = "center";
    to.textBaseline = "middle";
    to.font = `600 ${Math.min(11, frame.cell.height - 2)}px ${FONT}`;
  }
  for (const small of frame.smallBays.filter(isNew)) {
    const { x, y, width, height } = small.tile;
    if (before) to.clearRect(x, y, width, height);
    drawSmallBay(to, small, frame.cell, scene);
  }
}

export function drawSigns(to: Context, frame: OverviewFrame, signs: OverviewSigns) {
  if (signs.grouped?.length) spotlight(to, frame, signs.grouped);
  for (const place of signs.crossed ?? []) cross(to, inks.text, frame, place);
  for (const place of signs.alarms ?? []) ring(to, inks.alarm, frame, place);
  if (signs.selected) ring(to, inks.text, frame, signs.selected);
}

function drawHull(to: Context, profile: Profile, layout: ShipLayout) {
  const { sternX, bowX, keelY, tierPx } = profile;
  const deckY = profile.y + (layout.deckY + HATCH_GAP / 2) * tierPx;
  const depth = keelY - deckY;
  const overhang = (profile.bays.at(-1)?.x ?? sternX) - sternX;
  to.beginPath();
  to.moveTo(sternX, deckY);
  to.lineTo(bowX, deckY);
  to.quadraticCurveTo(
    bowX - overhang * 1.6,
    deckY + depth * 0.45,
    bowX - overhang,
    keelY - depth / 4,
  );
  to.quadraticCurveTo(bowX - overhang * 0.4, keelY, bowX - overhang * 2, keelY);
  to.lineTo(sternX + overhang * 0.8, keelY);
  to.quadraticCurveTo(sternX + overhang * 0.7, deckY + depth * 0.55, sternX, deckY + depth / 2);
  to.closePath();
  to.fillStyle = inks.hull;
  to.fill();
  to.strokeStyle = inks.steel;
  to.lineWidth = 1;
  to.stroke();
}

const EMPTY = { fill: inks.empty, order: Number.MAX_VALUE };
const FADED = { fill: inks.faded, order: Number.MAX_SAFE_INTEGER };
type Shares = Map<Pick<Paint, "fill" | "order">, number>;

/** For each tier of a bay, how many 20 ft places each colour takes. */
function tierShares(bay: BayLayout, { stowage, paint }: OverviewScene): Map<number, Shares> {
  const tiers = new Map<number, Shares>();
  for (const cell of bay.cells) {
    const shares: Shares = tiers.get(cell.y) ?? new Map();
    tiers.set(cell.y, shares);
    for (const half of cell.halves) {
      const box = stowage.at(cell, half)?.box;
      const look = box ? (paint(box) ?? FADED) : EMPTY;
      shares.set(look, (shares.get(look) ?? 0) + 1);
    }
  }
  return tiers;
}

/** Each tier of each bay is a bar, shared among its colours by the room that they take. */
function drawProfileCargo(to: Context, profile: Profile, scene: OverviewScene) {
  const heightPx = profile.tierPx - (profile.tierPx >= 5 ? 1 : 0);
  for (const { bay, x, width } of profile.bays) {
    for (const [y, shares] of tierShares(bay, scene)) {
      const total = [...shares.values()].reduce((sum, count) => sum + count);
      const top = Math.round(profile.y + y * profile.tierPx);
      const edge = (count: number) => Math.round(x + 0.5 + ((width - 1) * count) / total);
      let before = 0;
      for (const [{ fill }, count] of [...shares].sort(([a], [b]) => a.order - b.order)) {
        to.fillStyle = fill;
        to.fillRect(edge(before), top, edge(before + count) - edge(before), heightPx);
        before += count;
      }
    }
  }
}

/** A cell less the gap to the next. In tiny cells, gaps would wash the colours out. */
export function inset({ width, height }: Size): Size {
  const gap = Math.min(width, height) >= 5 ? 1 : 0;
  return { width: width - gap, height: height - gap };
}

function rectOf(small: SmallBay, px: Size, cell: Cell, halves: readonly Half[]): Rect {
  const width = (inset(px).width * halves.length) / small.bay.halves.length;
  const snap = px.height >= 3 && px.width >= 3 ? Math.floor : Number;
  return {
    x: small.x + snap(cell.column.x * px.width) + (halves[0] === 1 ? width : 0),
    y: small.y + snap(cell.y * px.height),
    width,
    height: inset(px).height,
  };
}

function drawSmallBay(to: Context, small: SmallBay, px: Size, scene: OverviewScene) {
  for (const cell of small.bay.cells) {
    const whole = rectOf(small, px, cell, cell.halves);
    const boxes = scene.stowage.inCell(cell);
    const paints = boxes.map(({ box }) => scene.paint(box));
    const full = boxes.length === 2 || boxes[0]?.halves.length === cell.halves.length;
    if (full && paints[0] === paints.at(-1)) {
      drawBox(to, whole, paints[0]);
      continue;
    }
    to.fillStyle = inks.empty;
    to.fillRect(whole.x, whole.y, whole.width, whole.height);
    for (const [index, { halves }] of boxes.entries()) {
      drawBox(to, rectOf(small, px, cell, halves), paints[index]);
    }
  }
  const y = Math.round(small.y + (scene.stowage.layout.deckY + HATCH_GAP / 2) * px.height - 1);
  to.fillStyle = inks.steel;
  for (const cover of small.bay.covers) {
    to.fillRect(small.x + cover.x * px.width, y, cover.width * px.width - 2, px.height < 8 ? 1 : 2);
  }
}

export function drawBox(to: Context, rect: Rect, paint: Paint | undefined) {
  const { x, y, width, height } = rect;
  to.fillStyle = paint?.fill ?? inks.faded;
  to.fillRect(x, y, width, height);
  if (!paint) return;
  to.fillStyle = paint.ink;
  if (width >= LETTER_FROM_PX && paint.letter) {
    to.fillText(paint.letter, x + width / 2, y + height / 2 + 0.5, width - 1);
  } else if (paint.dotted) {
    to.fillRect(x + width / 3, y + height / 3, width / 3, height / 3);
  }
}

export function locate(frame: OverviewFrame, { cell, halves }: Place): Rect | undefined {
  const small = frame.smallBays.find(({ bay }) => bay === cell.column.bay);
  if (small) return rectOf(small, frame.cell, cell, halves);
  const { bays, y, tierPx } = frame.profile;
  const side = bays.find(({ bay }) => bay === cell.column.bay);
  return side && { x: side.x, y: y + cell.y * tierPx, width: side.width, height: tierPx };
}

function ring(to: Context, colour: string, frame: OverviewFrame, place: Place) {
  const rect = locate(frame, place);
  if (!rect) return;
  for (const [style, grow] of [
    ["#fff", 0.75],
    [colour, 2.25],
  ] as const) {
    to.strokeStyle = style;
    to.lineWidth = 1.5;
    to.strokeRect(rect.x - grow, rect.y - grow, rect.width + 2 * grow, rect.height + 2 * grow);
  }
}

function cross(to: Context, colour: string, frame: OverviewFrame, place: Place) {
  const rect = frame.smallBays.length ? locate(frame, place) : undefined;
  if (!rect) return;
  to.strokeStyle = colour;
  to.lineWidth = 0.6;
  to.beginPath();
  to.moveTo(rect.x, rect.y + rect.height);
  to.lineTo(rect.x + rect.width, rect.y);
  to.stroke();
}

function spotlight(to: Context, frame: OverviewFrame, places: readonly Place[]) {
  to.fillStyle = "rgb(255 255 255 / 62%)";
  to.fillRect(0, frame.smallBays[0]?.tile.y ?? 0, ...extent(to));
  const rects = places.flatMap((place) => locate(frame, place) ?? []);
  to.fillStyle = colours.ink;
  for (const { x, y, width, height } of rects) to.fillRect(x - 1, y - 1, width + 2, height + 2);
  for (const { x, y, width, height } of rects) to.clearRect(x, y, width, height);
}

/** The cells that an area touches, in the small bays or in the side profile. */
export function cellsWithin(frame: OverviewFrame, area: Rect): Cell[] {
  const { cell: px, profile } = frame;
  const small = frame.smallBays.flatMap(({ bay, x, y }) =>
    bay.cells.filter((cell) =>
      meet(area, { ...px, x: x + cell.column.x * px.width, y: y + cell.y * px.height }),
    ),
  );
  const height = profile.tierPx;
  const side = profile.bays.flatMap(({ bay, x, width }) =>
    bay.cells.filter((cell) => meet(area, { x, width, height, y: profile.y + cell.y * height })),
  );
  return [...small, ...side];
}
