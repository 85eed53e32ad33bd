import { SegmentedControl, Text } from "@mantine/core";
import { Ban, Eraser } from "lucide-react";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { Swatch } from "@/features/plan/colour/Swatch";
import planClasses from "@/features/plan/plan.module.css";
import type { BayLayout } from "@/features/plan/ship/layout";
import type { OverviewFrame } from "@/features/plan/ship/overviewFrame";
import { ShipDrawing, type Swept } from "@/features/plan/ship/ShipDrawing";
import { number } from "@/text/format";
import { drawPaint } from "./drawPaint";
import classes from "./instructions.module.css";
import { type Brush, erased, GRAINS, type Grain, painted, paints, stacksUnder } from "./painting";
import { cellsIn } from "./places";
import {
  ANY_CARGO,
  type Instruction,
  type Item,
  keyOf,
  placesOf,
  type Room,
  type Rule,
} from "./types";
import type { Palette } from "./usePalette";
import { cargoText, RULES } from "./wording";

interface Props {
  palette: Palette;
  items: Item[];
  /** Undefined is the eraser. */
  brush: Brush | undefined;
  /** Shown alone. */
  pointed: Instruction | undefined;
  roomOf: (instruction: Instruction) => Room | undefined;
  onBrush: (brush: Brush | undefined) => void;
  onChange: (items: Item[]) => void;
}

const KEEP_EMPTY: Brush = { cargo: ANY_CARGO, rule: "never" };
const choices = (labels: object) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

function hint(brush: Brush | undefined): string {
  if (!brush) return "Press or drag to take every instruction off a place.";
  const what = cargoText(brush.cargo);
  const meaning = {
    only: `${what} must go. Other cargo may still fill what is left`,
    prefer: `${what} should go, where the rules allow`,
    never: what === "all boxes" ? "nothing may be loaded" : `${what} may not go`,
  };
  return `Press or drag to paint where ${meaning[brush.rule]}. A bay’s number paints all of it.`;
}

/** The ship's overview, with the ports as brushes. */
export function Easel({ palette, items, brush, pointed, roomOf, onBrush, onChange }: Props) {
  const { stowage, paintOf } = palette;
  const { layout } = stowage;
  const [grain, setGrain] = useState<Grain>("hatch");
  const [portRule, setPortRule] = useState<Rule>("only");
  const overlay = useMemo(() => {
    const coats = items
      .filter(({ instruction, applies }) => (pointed ? instruction === pointed : applies))
      .map(({ instruction }) => ({
        cells: cellsIn(layout, placesOf(instruction)),
        paint: paintOf(instruction.cargo),
        rule: instruction.rule,
      }));
    return (to: CanvasRenderingContext2D, frame: OverviewFrame) =>
      drawPaint(to, frame, stowage, coats);
  }, [items, pointed, layout, stowage, paintOf]);
  const caption = useCallback(
    ({ cells }: BayLayout) => {
      const free = cells.flatMap((cell) => cell.halves.filter((half) => !stowage.at(cell, half)));
      return `${number(free.length)} TEU free`;
    },
    [stowage],
  );
  const onSweep = ({ cells, bay, dragged }: Swept) => {
    const stacks = stacksUnder(cells.length || dragged ? cells : (bay?.cells ?? []), grain);
    if (!stacks.length) return;
    onChange(brush ? painted(layout, items, brush, stacks) : erased(layout, items, stacks));
  };
  const isHeld = (cargo: Brush["cargo"]) => !!brush && keyOf(brush.cargo) === keyOf(cargo);
  const keepsEmpty = isHeld(ANY_CARGO) && brush?.rule === "never";
  const pot = (key: string, held: boolean, next: Brush | undefined, children: ReactNode) => (
    <button
      key={key}
      type="button"
      className={classes.pot}
      aria-pressed={held}
      onClick={() => onBrush(next)}
    >
      {children}
    </button>
  );
  return (
    <section aria-label="Ship" className={planClasses.pane}>
      <div role="toolbar" aria-label="Brushes" className={classes.pots}>
        {palette.ports.map((port) => {
          const cargo = { ...ANY_CARGO, discharge_port: [port.key] };
          const own = items.find((item) => paints({ cargo, rule: "only" }, item));
          const room = own && roomOf(own.instruction);
          return pot(
            port.key,
            isHeld(cargo),
            { cargo, rule: portRule },
            <>
              <Swatch paint={port} /> <b>{port.label}</b>
              <span data-short={room?.unplaced ? true : undefined}>
                {number(port.teu)}
                {room && ` in ${number(room.room_teu)}`} TEU
              </span>
            </>,
          );
        })}
        {pot(
          "empty",
          keepsEmpty,
          KEEP_EMPTY,
          <>
            <Ban size={14} /> <b>Keep empty</b>
          </>,
        )}
        {pot(
          "eraser",
          !brush,
          undefined,
          <>
            <Eraser size={14} /> <b>Eraser</b>
          </>,
        )}
      </div>
      <div className={classes.canvas}>
        <ShipDrawing paint={palette.paint} {...{ stowage, overlay, caption, onSweep }} />
      </div>
      <div className={planClasses.statusLine} style={{ padding: "4px 10px 4px 4px" }}>
        <SegmentedControl
          aria-label="Rule"
          flex="none"
          data={choices(RULES)}
          disabled={!brush || keepsEmpty}
          value={brush?.rule ?? portRule}
          onChange={(value) => {
            setPortRule(value as Rule);
            if (brush) onBrush({ ...brush, rule: value as Rule });
          }}
        />
        <SegmentedControl
          aria-label="What a stroke paints"
          flex="none"
          data={choices(GRAINS)}
          value={grain}
          onChange={(value) => setGrain(value as Grain)}
        />
        <Text size="xs" c="dimmed" lh={1.15}>
          {hint(brush)}
        </Text>
      </div>
    </section>
  );
}
