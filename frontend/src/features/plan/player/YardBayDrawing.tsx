import { colours } from "@/app/theme";
import { number } from "@/text/format";
import type { Paint } from "../colour/palette";
import { inks } from "../inks";
import type { Size } from "../ship/tiles";
import type { YardSpot } from "./replay";

interface Props {
  rows: readonly (readonly string[])[];
  tiers: number;
  size: Size;
  /** Undefined for a box that this ship does not take. */
  paint: (id: string) => Paint | undefined;
  /** The number of the move that loads each box. */
  loadedAt: ReadonlyMap<string, number>;
  moved: string | undefined;
  vacated: YardSpot | undefined;
}

const LABEL_PX = 20;

export function YardBayDrawing({ rows, tiers, size, paint, loadedAt, moved, vacated }: Props) {
  const width = Math.min(84, Math.floor((size.width - 2 * LABEL_PX) / rows.length));
  const height = Math.min(52, Math.floor((size.height - LABEL_PX - 8) / tiers));
  const left = (size.width - width * rows.length) / 2 + 4;
  const ground = (size.height + height * tiers - LABEL_PX) / 2 + 2;
  const at = (row: number, tier: number) =>
    `translate(${left + row * width} ${ground - (tier + 1) * height})`;
  const shape = { width: width - 2, height: height - 2, rx: 2 };
  const levels = Array.from({ length: tiers }, (_, tier) => tier);
  return (
    <svg
      {...size}
      role="img"
      aria-label="The stacks of the yard bay"
      fontSize={10.5}
      textAnchor="middle"
      fill={colours.muted}
    >
      {levels.map((tier) => (
        <text key={tier} transform={at(0, tier)} x={-9} y={height / 2 + 3}>
          {tier + 1}
        </text>
      ))}
      {[...rows.entries()].map(([row, ids]) => (
        <g key={row}>
          <text transform={at(row, -1)} x={width / 2} y={14}>
            {row + 1}
          </text>
          {levels.map((tier) => {
            const id = ids[tier];
            if (id === undefined)
              return <rect key={tier} transform={at(row, tier)} {...shape} fill={inks.empty} />;
            const look = paint(id);
            const turn = loadedAt.get(id);
            return (
              <g key={tier} transform={at(row, tier)} data-yard-box={id} fill={look?.ink}>
                <title>
                  {turn ? `${id}, loaded in move ${number(turn)}` : `${id}, not loaded`}
                </title>
                <rect
                  {...shape}
                  fill={look?.fill ?? inks.faded}
                  stroke={id === moved ? colours.ink : "none"}
                  strokeWidth={3}
                />
                <text
                  x={width / 2 - 1}
                  y={height < 28 ? height / 2 + 3 : height / 2 - 3}
                  fontWeight={650}
                >
                  {look?.letter}
                </text>
                {turn && height >= 28 && width >= 30 && (
                  <text x={width / 2 - 1} y={height / 2 + 9}>
                    {number(turn)}
                  </text>
                )}
              </g>
            );
          })}
        </g>
      ))}
      {vacated && (
        <rect
          transform={at(vacated.row, vacated.tier)}
          {...shape}
          fill="none"
          stroke={colours.ink}
          strokeWidth={1.5}
          strokeDasharray="4 3"
        />
      )}
    </svg>
  );
}
