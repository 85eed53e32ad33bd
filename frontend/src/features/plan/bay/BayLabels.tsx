import { memo } from "react";
import { colours } from "@/app/theme";
import { number } from "@/text/format";
import { lashingStep } from "../colour/lashing";
import { paintOf } from "../colour/palette";
import type { Extent } from "../group/extents";
import { inks } from "../inks";
import { type BayLayout, type Column, HATCH_GAP, type ShipLayout } from "../ship/layout";
import { twoDigits } from "../ship/slots";
import type { StackLoads } from "../types";
import { type BayFrame, LASHING_PX, ROW_LABEL_PX, WEIGHT_PX } from "./bayFrame";
import { againstLimit, governingWeight, isOver, lashingOf, shareOf } from "./stackLoad";

interface Props {
  layout: ShipLayout;
  bay: BayLayout;
  frame: BayFrame;
  loads?: StackLoads;
}

/** Marks a label as standing for the stack, tier or hatch of a cell. */
const selects = (extent: Extent, cell?: number) => ({ "data-extent": extent, "data-of": cell });

/** Rows, tiers, hatch covers and stack weights: the deck's above it and the hold's below. */
export const BayLabels = memo(function BayLabels({ layout, bay, frame, loads }: Props) {
  const { grid, cell } = frame;
  const ys = bay.cells.map(({ y }) => y);
  const xs = bay.columns.map(({ x }) => x);
  const top = grid.y + Math.min(...ys) * cell.height;
  const bottom = grid.y + (Math.max(...ys) + 1) * cell.height;
  const left = grid.x + Math.min(...xs) * cell.width;
  const right = grid.x + (Math.max(...xs) + 1) * cell.width;
  const coverPx = Math.min(5, cell.height * HATCH_GAP - 3);
  return (
    <g fontSize={Math.min(10.5, cell.width * 0.48)} textAnchor="middle" fill={colours.muted}>
      {[...new Map(bay.cells.map((each) => [each.y, each])).values()].flatMap(
        ({ y, tier, index }) =>
          [left - 12, right + 11].map((x) => (
            <text
              key={`${x} ${y}`}
              x={x}
              y={grid.y + (y + 0.5) * cell.height + 3}
              {...selects("Tier", index)}
            >
              {twoDigits(tier)}
            </text>
          )),
      )}
      {bay.covers.map(({ x, width, column }) => (
        <rect
          key={x}
          data-hatch-cover
          {...selects("Hatch", column.cells[0]?.index)}
          x={grid.x + x * cell.width + 1}
          y={grid.y + (layout.deckY + HATCH_GAP / 2) * cell.height - (coverPx + 1) / 2}
          width={width * cell.width - 3}
          height={Math.max(1, coverPx)}
          rx={1}
          stroke="transparent"
          strokeWidth={4}
          fill={inks.steel}
        />
      ))}
      {bay.columns.map((column) => {
        const { on_deck, row } = column.stack;
        const x = grid.x + (column.x + 0.5) * cell.width - 0.5;
        const weightY = on_deck ? top - ROW_LABEL_PX - WEIGHT_PX : bottom + ROW_LABEL_PX;
        return (
          <g key={`${column.x} ${on_deck}`} transform={`translate(${x} 0)`}>
            <text
              y={on_deck ? top - 4 : bottom + 11}
              fontWeight={600}
              data-row={twoDigits(row)}
              {...selects("Stack", column.cells[0]?.index)}
            >
              {twoDigits(row)}
            </text>
            {loads && <StackWeight {...{ column, loads }} y={weightY} width={cell.width - 4} />}
            {loads && (
              <Lashing {...{ column, loads }} y={weightY - LASHING_PX} width={cell.width - 2} />
            )}
          </g>
        );
      })}
    </g>
  );
});

/** Drawn as a fraction: the tonnes over their limit, with a line that fills up. */
function StackWeight(props: { column: Column; loads: StackLoads; y: number; width: number }) {
  const { column, loads, y, width } = props;
  const weight = governingWeight(column, loads);
  const over = isOver(weight);
  return (
    <g
      transform={`translate(0 ${y})`}
      fontSize={Math.min(10, width * 0.46)}
      data-over={over || undefined}
    >
      <title>{`${weight.name}: ${againstLimit(weight)}`}</title>
      <text y={10} fill={over ? colours.bad : colours.ink} fontWeight={over ? 700 : 400}>
        {weight.value ? number(weight.value) : "–"}
      </text>
      <rect x={-width / 2} y={12.5} width={width} height={2} fill={inks.hull} />
      <rect
        x={-width / 2}
        y={12.5}
        width={width * Math.min(1, shareOf(weight))}
        height={2}
        fill={over ? inks.alarm : inks.steel}
      />
      <text y={24}>{weight.limit < 1000 ? number(weight.limit) : "999+"}</text>
    </g>
  );
}

function Lashing(props: { column: Column; loads: StackLoads; y: number; width: number }) {
  const { column, loads, y, width } = props;
  const lashing = lashingOf(column, loads);
  if (!lashing) return null;
  const { fill, ink } = paintOf(lashingStep(lashing.pct).fill, "", 0);
  return (
    <g
      transform={`translate(0 ${y})`}
      fontSize={Math.min(10, width * 0.42)}
      data-lashing={lashing.pct}
    >
      <title>{`Lashing: ${lashing.text}`}</title>
      <rect x={-width / 2} width={width} height={13} rx={2} fill={fill} />
      <text y={10} fill={ink} fontWeight={lashing.pct > 100 ? 700 : 400}>
        {lashing.shown}
        {width >= 30 || lashing.shown < 100 ? "%" : ""}
      </text>
    </g>
  );
}
