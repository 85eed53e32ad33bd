/** The cells and boxes of the large bay. As elements, a bay's texts take too long to lay out. */

import { FONT } from "@/app/theme";
import { type Mark, markLook } from "../colour/marks";
import type { Paint, Painter } from "../colour/palette";
import { inks } from "../inks";
import type { BayLayout, Half } from "../ship/layout";
import type { Stowage } from "../ship/stowage";
import type { Rect, Size } from "../ship/tiles";
import type { Container } from "../types";
import { type BayFrame, rectOf, shownPlaces } from "./bayFrame";
import type { BayMarks } from "./useBayMarks";

export interface Cargo {
  stowage: Stowage;
  bay: BayLayout;
  shown: readonly Half[];
  frame: BayFrame;
  paint: Painter;
  marks: BayMarks;
}

type Context = CanvasRenderingContext2D;

interface Text {
  text: string;
  x: number;
  y: number;
  font: string;
  ink: string;
  centred?: boolean;
}

const MARK_UNITS = 8;
const NUMBER_FROM_PX = 62;

export function drawCargo(to: Context, { stowage, bay, shown, frame, paint, marks }: Cargo) {
  const texts: Text[] = [];
  for (const place of shownPlaces(bay, shown)) {
    const boxes = stowage.inPlace(place);
    if (boxes.length < 2 && (boxes[0]?.halves.length ?? 0) < place.halves.length) {
      const { stack } = place.cell.column;
      drawEmpty(to, rectOf(frame, place, shown), Boolean(stack.plugs?.[place.cell.tier]));
    }
    for (const stowed of boxes) {
      const [rect, look] = [rectOf(frame, stowed, shown), paint(stowed.box)];
      fill(to, rect, look?.fill ?? inks.faded);
      if (stowed.halves.length === 2 && shown[0] === 1) drawAftEnd(to, rect, look?.ink);
      else if (look)
        texts.push(...drawFace(to, rect, stowed.box, look, marks.get(stowed.box.id) ?? []));
    }
  }
  write(to, texts);
}

function fill(to: Context, { x, y, width, height }: Rect, colour: string) {
  to.fillStyle = colour;
  to.fillRect(x, y, width, height);
}

function drawEmpty(to: Context, rect: Rect, plugged: boolean) {
  fill(to, rect, inks.empty);
  if (!plugged) return;
  to.fillStyle = inks.steel;
  to.beginPath();
  to.arc(rect.x + rect.width - 4, rect.y + rect.height - 4, 1.5, 0, 2 * Math.PI);
  to.fill();
}

/** Planners draw the aft end of a 40 as a cross. */
function drawAftEnd(to: Context, { x, y, width, height }: Rect, ink: string = inks.steel) {
  const [left, right, top, bottom] = [x + 2, x + width - 2, y + 2, y + height - 2];
  to.save();
  to.strokeStyle = ink;
  to.globalAlpha = 0.55;
  to.stroke(new Path2D(`M${left} ${top}L${right} ${bottom}M${left} ${bottom}L${right} ${top}`));
  to.restore();
}

/** A box says as much as its size has room for. Draws the marks, and returns the texts. */
function drawFace(to: Context, rect: Rect, box: Container, look: Paint, marks: readonly Mark[]) {
  const { width, height } = rect;
  const { letter, ink } = look;
  const narrow = width < 19 || (width < 30 && height > 1.3 * width);
  const fontPx = Math.min(13, Math.max(8, height * 0.42), letter.length > 1 ? width * 0.76 : 13);
  const markPx = Math.min(10, Math.max(5, height * 0.29), width - 4);
  const pad = height < 30 ? 2 : 4;
  const lineY = pad + fontPx * 0.8;
  const line = (text: string, y: number, px: number, weight = 400): Text => ({
    text,
    x: rect.x + (narrow ? width / 2 : pad),
    y: rect.y + y,
    font: `${weight} ${px}px ${FONT}`,
    ink,
    centred: narrow,
  });
  const texts = [line(letter, lineY, fontPx, 650)];
  if (width >= NUMBER_FROM_PX && height >= 44) {
    const id = box.id.length > 11 ? `…${box.id.slice(-10)}` : box.id;
    texts.push(line(box.forecast ? "forecast" : id, height / 2 + 4, Math.min(10, width / 8.9)));
  }
  if (height >= 19 && (!narrow || (width >= 11 && !marks.length))) {
    const weight = (box.weight_kg / 1000).toFixed(width >= 46 ? 1 : 0);
    texts.push(line(weight, height - pad, Math.min(fontPx - 1.5, width * 0.7)));
  }
  const places = marks.length ? markPlaces({ width, height, markPx, pad, narrow, lineY }) : [];
  for (const [index, [x, y]] of places.entries()) {
    const mark = marks[index];
    if (mark) drawMark(to, mark, ink, rect.x + x, rect.y + y, markPx);
  }
  return texts;
}

/** Changing the font is slow, so each is set once. */
function write(to: Context, texts: Text[]) {
  let last: string | undefined;
  texts.sort((a, b) => Number(a.font > b.font) - Number(a.font < b.font));
  for (const { text, x, y, font, ink, centred } of texts) {
    if (font !== last) to.font = font;
    last = font;
    to.fillStyle = ink;
    to.textAlign = centred ? "center" : "start";
    to.fillText(text, x, y);
  }
}

const shapes = new Map<Mark, Path2D>();

/** As `MarkIcon` draws it in the legend. */
function drawMark(to: Context, mark: Mark, ink: string, x: number, y: number, px: number) {
  const shape = shapes.get(mark) ?? new Path2D(mark.path);
  shapes.set(mark, shape);
  const look = markLook(mark, ink);
  to.save();
  to.transform(px / MARK_UNITS, 0, 0, px / MARK_UNITS, x, y);
  if (look.stroke) {
    to.strokeStyle = look.stroke;
    to.lineWidth = look.strokeWidth;
    to.lineCap = "round";
    to.lineJoin = "round";
    to.stroke(shape);
  }
  if (look.fill) {
    to.fillStyle = look.fill;
    to.fill(shape, "evenodd");
  }
  to.restore();
}

interface Room extends Size {
  markPx: number;
  pad: number;
  narrow: boolean;
  lineY: number;
}

/** Up from the bottom of a narrow box. Else in the right-hand corners, then inwards from them. */
function markPlaces({ width, height, markPx, pad, narrow, lineY }: Room): [number, number][] {
  const pitch = markPx + 1;
  const bottom = height - pad - markPx;
  if (narrow) {
    const count = Math.max(1, Math.floor((height - lineY - 1) / pitch));
    return Array.from({ length: count }, (_, n) => [(width - markPx) / 2, bottom - n * pitch]);
  }
  const columns = width >= 48 ? [0, 1] : [0];
  return columns.flatMap((n): [number, number][] => [
    [width - pad - markPx - n * pitch, pad],
    [width - pad - markPx - n * pitch, bottom],
  ]);
}
