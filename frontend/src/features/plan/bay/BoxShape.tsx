import { memo } from "react";
import type { Mark } from "../colour/marks";
import type { Paint } from "../colour/palette";
import { MarkShape } from "../colour/Swatch";
import { inks } from "../inks";
import type { Rect } from "../ship/tiles";
import { describe } from "../side/boxFacts";
import type { Container } from "../types";

interface Props extends Rect {
  box: Container;
  paint: Paint | undefined;
  marks: readonly Mark[];
  /** The aft end of a 40, which planners draw as a cross. */
  aftEnd: boolean;
}

const MARK_UNITS = 8;
const NUMBER_FROM_PX = 62;

/** One box in the large bay. It says as much as its size has room for. */
export const BoxShape = memo(function BoxShape(props: Props) {
  const { box, x, y, width, height, paint, marks, aftEnd } = props;
  return (
    <g
      transform={`translate(${x} ${y})`}
      data-box={box.id}
      data-faded={!paint || undefined}
      color={paint?.ink}
      fill={paint?.ink}
    >
      <title>{`${box.id}: ${describe(box)}`}</title>
      <rect width={width} height={height} rx={1.5} fill={paint?.fill ?? inks.faded} />
      {aftEnd && (
        <path
          d={`M2 2L${width - 2} ${height - 2}M2 ${height - 2}L${width - 2} 2`}
          stroke={paint?.ink ?? inks.steel}
          opacity={0.55}
        />
      )}
      {paint && !aftEnd && <Face {...{ box, width, height, marks }} letter={paint.letter} />}
    </g>
  );
});

type FaceProps = Pick<Props, "box" | "marks"> & { width: number; height: number; letter: string };

function Face({ box, width, height, marks, letter }: FaceProps) {
  const narrow = width < 19 || (width < 30 && height > 1.3 * width);
  const fontPx = Math.min(13, Math.max(8, height * 0.42), letter.length > 1 ? width * 0.76 : 13);
  const markPx = Math.min(10, Math.max(5, height * 0.29), width - 4);
  const pad = height < 30 ? 2 : 4;
  const lineY = pad + fontPx * 0.8;
  const weight = box.weight_kg / 1000;
  const weighed = height >= 19 && !narrow;
  const places = markPlaces({ width, height, markPx, pad, narrow, lineY });
  const numbered = width >= NUMBER_FROM_PX && height >= 44;
  return (
    <>
      <text
        x={narrow ? width / 2 : pad}
        y={lineY}
        fontSize={fontPx}
        fontWeight={650}
        textAnchor={narrow ? "middle" : "start"}
      >
        {letter}
      </text>
      {numbered && (
        <text x={pad} y={height / 2 + 4} fontSize={Math.min(10, width / 8.9)}>
          {box.forecast ? "forecast" : box.id.length > 11 ? `…${box.id.slice(-10)}` : box.id}
        </text>
      )}
      {(weighed || (height >= 19 && width >= 11 && !marks.length)) && (
        <text
          x={narrow ? width / 2 : pad}
          y={height - pad}
          fontSize={Math.min(fontPx - 1.5, width * 0.7)}
          textAnchor={narrow ? "middle" : "start"}
        >
          {weight.toFixed(width >= 40 ? 1 : 0)}
        </text>
      )}
      {places.map(([markX, markY], index) => {
        const mark = marks[index];
        const transform = `translate(${markX} ${markY}) scale(${markPx / MARK_UNITS})`;
        return mark && <MarkShape key={mark.key} mark={mark} transform={transform} />;
      })}
    </>
  );
}

interface Room {
  width: number;
  height: number;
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
