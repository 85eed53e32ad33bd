import { memo, type PointerEvent, useCallback, useMemo } from "react";
import { colours } from "@/app/theme";
import type { MarkedBoxes } from "../colour/marks";
import type { Painter } from "../colour/palette";
import { inks } from "../inks";
import { type BayLayout, halvesOf, type Place, slotOf } from "../ship/layout";
import { Sized } from "../ship/Sized";
import { twoDigits } from "../ship/slots";
import type { Stowage } from "../ship/stowage";
import type { Size } from "../ship/tiles";
import { type Draw, useCanvas } from "../ship/useCanvas";
import { describe } from "../side/boxFacts";
import type { StackLoads } from "../types";
import { BayLabels } from "./BayLabels";
import classes from "./bay.module.css";
import { bayFrame, rectOf, shownPlaces } from "./bayFrame";
import { type Cargo, drawCargo } from "./drawCargo";
import { useBayMarks } from "./useBayMarks";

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
  const { stowage, paint, marked, loads } = props;
  const { layout } = stowage;
  const weighed = loads !== undefined;
  const frame = useMemo(() => bayFrame(layout, size, weighed), [layout, size, weighed]);
  const shown = halvesOf(bay, number);
  const marks = useBayMarks(stowage, bay, marked);
  const draw = useCallback<Draw>(
    (to) => drawCargo(to, { stowage, bay, shown, frame, paint, marks }),
    [stowage, bay, shown, frame, paint, marks],
  );
  const canvas = useCanvas(size, draw);
  const describePointed = ({ target, currentTarget }: PointerEvent<HTMLElement>) => {
    const box = stowage.boxes.get((target as SVGElement).dataset.box ?? "");
    currentTarget.title = box ? `${box.id}: ${describe(box)}` : "";
  };
  const visible = (places: readonly Place[] = []) =>
    places
      .filter(
        ({ cell, halves }) => cell.column.bay === bay && halves.some((h) => shown.includes(h)),
      )
      .map((place) => ({ slot: slotOf(place), rect: rectOf(frame, place, shown) }));
  return (
    <div onPointerMove={describePointed}>
      <canvas ref={canvas} style={size} />
      <svg
        {...size}
        role="img"
        aria-label={`Bay ${twoDigits(number)}, seen from aft`}
        className={classes.section}
      >
        <BayLabels {...{ layout, bay, frame, loads }} />
        <Targets {...{ stowage, bay, shown, frame, paint }} />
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
    </div>
  );
}

/** What the pointer meets: an unseen shape over each cell and each box of the canvas. */
const Targets = memo(function Targets({ stowage, bay, shown, frame, paint }: Omit<Cargo, "marks">) {
  return (
    <g fill="none" pointerEvents="fill">
      {shownPlaces(bay, shown).map((place) => (
        // Keyed by position, so that the next bay reuses these elements.
        <g
          key={`${place.cell.column.x} ${place.cell.y}`}
          className={classes.cell}
          data-cell={slotOf(place)}
        >
          <rect {...rectOf(frame, place, shown)} />
          {stowage.inPlace(place).map((stowed) => (
            <rect
              key={stowed.halves[0]}
              className={classes.box}
              data-box={stowed.box.id}
              data-faded={!paint(stowed.box) || undefined}
              {...rectOf(frame, stowed, shown)}
            />
          ))}
        </g>
      ))}
    </g>
  );
});
