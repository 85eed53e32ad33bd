import { Check, Lock } from "lucide-react";
import {
  type CSSProperties,
  memo,
  type PointerEvent,
  type ReactNode,
  useCallback,
  useMemo,
  useRef,
} from "react";
import type { Paint } from "../colour/palette";
import { Swatch } from "../colour/Swatch";
import {
  cellsWithin,
  drawOverview,
  drawSigns,
  LETTER_FROM_PX,
  type OverviewScene,
  type OverviewSigns,
} from "./drawOverview";
import type { BayLayout, Cell } from "./layout";
import { CAPTION_PX, type OverviewFrame, overviewFrame, type Profile } from "./overviewFrame";
import { Sized } from "./Sized";
import classes from "./ship.module.css";
import { twoDigits } from "./slots";
import { isAdding, sweep } from "./sweep";
import type { Rect, Size } from "./tiles";
import { type Draw, useCanvas } from "./useCanvas";

/** A click or a drag over the drawing. */
export interface Swept {
  cells: readonly Cell[];
  /** The bay that was pressed. */
  bay: BayLayout | undefined;
  dragged: boolean;
  /** With Shift or Ctrl. */
  adding: boolean;
}

interface Props extends OverviewScene, OverviewSigns {
  profileOnly?: boolean;
  openBay?: BayLayout;
  onOpenBay?: (number: number) => void;
  onSweep?: (swept: Swept) => void;
  /** Draws over the cargo. */
  overlay?: (to: CanvasRenderingContext2D, frame: OverviewFrame) => void;
  lockedBays?: ReadonlySet<number>;
  doneBays?: ReadonlySet<number>;
  /** Beside a small bay's number. By default the letters of its main colours. */
  caption?: (bay: BayLayout) => string;
}

const LABEL_PX = 17;
const MOST_GROUPS = 3;

/** A side profile over a small plan of every bay. It is drawn on canvas, under a button a bay. */
export const ShipDrawing = memo(function ShipDrawing(props: Props) {
  if (!props.stowage.layout.bays.length) return null;
  return <Sized>{(size) => <Overview {...props} size={size} />}</Sized>;
});

function Overview({ size, profileOnly, stowage, paint, ...props }: Props & { size: Size }) {
  const { alarms, crossed, selected, grouped, overlay, openBay, onOpenBay, onSweep } = props;
  const { layout } = stowage;
  const frame = useMemo(
    () => overviewFrame(layout, size, !profileOnly),
    [layout, size, profileOnly],
  );
  const drawn = useRef<OverviewScene & { frame: OverviewFrame }>(undefined);
  const cargo = useCallback<Draw>(
    (to, isBlank) => {
      const last = drawn.current;
      const stands = !isBlank && last?.frame === frame && last.paint === paint;
      drawOverview(to, frame, { stowage, paint }, stands ? last.stowage : undefined);
      drawn.current = { frame, stowage, paint };
    },
    [frame, stowage, paint],
  );
  const signs = useCallback<Draw>(
    (to) => {
      overlay?.(to, frame);
      drawSigns(to, frame, { alarms, crossed, selected, grouped });
    },
    [frame, overlay, alarms, crossed, selected, grouped],
  );
  const [below, above] = [useCanvas(size, cargo, true), useCanvas(size, signs)];
  const lettered = frame.cell.width > LETTER_FROM_PX;
  const { profile } = frame;
  const labelled = labelledBays(profile);
  const onPointerDown = (event: PointerEvent) => {
    const origin = below.current?.getBoundingClientRect();
    if (!onSweep || !origin || event.button !== 0) return;
    const pressed = (event.target as Element).closest<HTMLElement>("[data-bay]");
    const bay = layout.bayAt(Number(pressed?.dataset.bay));
    const adding = isAdding(event);
    sweep(event, (area, dragged) => {
      const cells = cellsWithin(frame, { ...area, x: area.x - origin.x, y: area.y - origin.y });
      onSweep({ cells, bay, dragged, adding });
    });
  };
  return (
    <div className={classes.sweepable} onPointerDown={onPointerDown}>
      <canvas ref={below} style={size} role="img" aria-label="The whole ship, bow to the right" />
      <canvas ref={above} style={size} className={classes.signs} />
      {profile.bays.map(({ bay, x, width }) => (
        <BayArea
          key={bay.number}
          className={classes.profileBay}
          rect={{ x, y: 2, width, height: profile.keelY + CAPTION_PX - 1 }}
          repeated={!profileOnly}
          {...{ bay, openBay, onOpenBay }}
        >
          {labelled.has(bay) && twoDigits(bay.number)}
        </BayArea>
      ))}
      {frame.smallBays.map(({ bay, tile }) => (
        <BayArea
          key={bay.number}
          className={classes.smallBay}
          rect={tile}
          {...{ bay, openBay, onOpenBay }}
        >
          <b>{twoDigits(bay.number)}</b>
          {props.lockedBays?.has(bay.number) && <Lock size={11} aria-label="locked" />}
          {props.doneBays?.has(bay.number) && <Check size={11} aria-label="done" />}
          {props.caption ? (
            <span>{props.caption(bay)}</span>
          ) : (
            !lettered && <MainGroups {...{ bay, stowage, paint }} />
          )}
        </BayArea>
      ))}
    </div>
  );
}

/** Names a bay's main colours where its cells are too small for letters. */
const MainGroups = memo(
  function MainGroups({ bay, stowage, paint }: OverviewScene & { bay: BayLayout }) {
    const counts = new Map<Paint, number>();
    for (const { box } of stowage.inBay(bay)) {
      const group = paint(box);
      if (group) counts.set(group, (counts.get(group) ?? 0) + 1);
    }
    const main = [...counts].sort(([, a], [, b]) => b - a).slice(0, MOST_GROUPS);
    return (
      <span className={classes.mainGroups}>
        {main.map(([group]) => (
          <Swatch key={group.order} paint={group} />
        ))}
      </span>
    );
  },
  (was, now) =>
    was.bay === now.bay && was.paint === now.paint && was.stowage.isSameIn(now.bay, now.stowage),
);

function labelledBays(profile: Profile): Set<BayLayout> {
  const labelled = new Set<BayLayout>();
  let last = Number.POSITIVE_INFINITY;
  for (const { bay, x, width } of profile.bays) {
    if (last - (x + width / 2) < LABEL_PX) continue;
    labelled.add(bay);
    last = x + width / 2;
  }
  return labelled;
}

interface AreaProps extends Pick<Props, "openBay" | "onOpenBay"> {
  bay: BayLayout;
  rect: Rect;
  className?: string;
  /** Another button opens the same bay, so the keyboard and screen readers skip this one. */
  repeated?: boolean;
  children: ReactNode;
}

function BayArea({ bay, rect, openBay, onOpenBay, repeated, ...shown }: AreaProps) {
  const style: CSSProperties = {
    left: rect.x,
    top: rect.y,
    width: rect.width,
    height: rect.height,
  };
  if (!onOpenBay) return <div style={style} data-bay={bay.number} {...shown} />;
  return (
    <button
      type="button"
      style={style}
      data-bay={bay.number}
      aria-label={`Bay ${twoDigits(bay.number)}`}
      aria-pressed={bay === openBay}
      aria-hidden={repeated || undefined}
      tabIndex={repeated ? -1 : 0}
      onClick={() => onOpenBay(bay.number)}
      {...shown}
    />
  );
}
