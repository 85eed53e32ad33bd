import { memo, useMemo } from "react";
import { colours } from "@/app/theme";
import { type MarkedBoxes, marksOf } from "../colour/marks";
import type { Painter } from "../colour/palette";
import { inks } from "../inks";
import { type BayLayout, type Half, halvesOf, type Place, slotOf } from "../ship/layout";
import { Sized } from "../ship/Sized";
import { twoDigits } from "../ship/slots";
import type { Stowage } from "../ship/stowage";
import type { Size } from "../ship/tiles";
import type { StackLoads } from "../types";
import { BayLabels } from "./BayLabels";
import { BoxShape } from "./BoxShape";
import classes from "./bay.module.css";
import { type BayFrame, bayFrame, rectOf } from "./bayFrame";

/** Places to single out, by how they are drawn. Those in other bays are ignored. */
export type Highlights = Partial<
  Record<keyof typeof OUTLINES | keyof typeof CROSSES, readonly Place[]>
>;

interface Props {
  stowage: Stowage;
  /** A 40 ft bay shows both of its 20 ft bays. Either of those shows itself alone. */
  number: number;
  paint: Painter;
  marked: MarkedBoxes;
  loads?: StackLoads;
  highlights: Highlights;
}

/** Blocked slots, and those that awkward cargo costs. */
const CROSSES = { closed: inks.steel, lost: colours.selected };

const OUTLINES = {
  free: { stroke: colours.accent, strokeWidth: 1.25, strokeDasharray: "3 2", fill: colours.tint },
  grouped: { stroke: colours.ink, strokeWidth: 2 },
  differs: { stroke: colours.ink, strokeOpacity: 0.45 },
  held: { stroke: colours.ink, strokeDasharray: "3 2", fill: "white", fillOpacity: 0.65 },
  alarm: { stroke: inks.alarm, strokeWidth: 2.5 },
  cursor: { stroke: colours.ink, strokeWidth: 2.5 },
};

/** One bay as planners draw it: seen from aft, so port is on the left. */
export function BayDrawing(props: Props) {
  const bay = props.stowage.layout.bayAt(props.number);
  return bay ? <Sized>{(size) => <Section {...props} bay={bay} size={size} />}</Sized> : null;
}

function Section({
  size,
  bay,
  number,
  highlights,
  ...props
}: Props & { bay: BayLayout; size: Size }) {
  const { layout } = props.stowage;
  const weighed = props.loads !== undefined;
  const frame = useMemo(() => bayFrame(layout, size, weighed), [layout, size, weighed]);
  const shown = halvesOf(bay, number);
  const visible = (places: readonly Place[] = []) =>
    places
      .filter(
        ({ cell, halves }) => cell.column.bay === bay && halves.some((h) => shown.includes(h)),
      )
      .map((place) => ({ slot: slotOf(place), rect: rectOf(frame, place, shown) }));
  return (
    <svg
      {...size}
      role="img"
      aria-label={`Bay ${twoDigits(number)}, seen from aft`}
      className={classes.section}
    >
      <Cells {...props} {...{ bay, shown, frame }} />
      <g pointerEvents="none" fill="none">
        {Object.entries(CROSSES).map(([kind, ink]) =>
          visible(highlights[kind as keyof Highlights]).map(
            ({ slot, rect: { x, y, width, height } }) => (
              <path
                key={slot}
                data-closed={slot}
                data-why={kind}
                d={`M${x} ${y}h${width}v${height}h${-width}zl${width} ${height}m${-width} 0l${width} ${-height}`}
                stroke={ink}
                fill={ink}
                fillOpacity={0.2}
              />
            ),
          ),
        )}
        {Object.entries(OUTLINES).map(([kind, look]) =>
          visible(highlights[kind as keyof Highlights]).map(({ slot, rect }) => (
            <g key={slot} data-highlight={kind} data-slot={slot}>
              {"strokeWidth" in look && look.strokeWidth >= 1.5 && (
                <rect {...rect} rx={2} stroke="white" strokeWidth={look.strokeWidth + 2} />
              )}
              <rect {...rect} rx={2} {...look} />
            </g>
          )),
        )}
      </g>
    </svg>
  );
}

interface CellsProps extends Omit<Props, "number" | "highlights"> {
  bay: BayLayout;
  shown: readonly Half[];
  frame: BayFrame;
}

const Cells = memo(function Cells(props: CellsProps) {
  const { stowage, bay, shown, frame, paint, marked, loads } = props;
  return (
    <>
      <BayLabels layout={stowage.layout} {...{ bay, frame, loads }} />
      {bay.cells.map((cell) => {
        const place = { cell, halves: shown.filter((half) => cell.halves.includes(half)) };
        if (!place.halves.length) return null;
        const rect = rectOf(frame, place, shown);
        const plugged = Boolean(cell.column.stack.plugs?.[cell.tier]);
        return (
          // Keyed by position, so that the next bay reuses these elements.
          <g key={`${cell.column.x} ${cell.y}`} data-cell={slotOf(place)}>
            <rect {...rect} rx={1.5} fill={inks.empty} stroke="transparent" />
            {plugged && (
              <circle
                cx={rect.x + rect.width - 4}
                cy={rect.y + rect.height - 4}
                r={1.5}
                fill={inks.steel}
              />
            )}
            {stowage.inPlace(place).map((stowed) => (
              <BoxShape
                key={stowed.halves[0]}
                box={stowed.box}
                {...rectOf(frame, stowed, shown)}
                paint={paint(stowed.box)}
                marks={marksOf(stowed.box, marked)}
                aftEnd={stowed.halves.length === 2 && shown[0] === 1}
              />
            ))}
          </g>
        );
      })}
    </>
  );
});
