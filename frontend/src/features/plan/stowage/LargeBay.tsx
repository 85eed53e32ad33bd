import type { KeyboardEvent, PointerEvent, ReactNode, RefObject } from "react";
import { boxes, tonnes } from "@/text/format";
import { BayDrawing, type Highlights } from "../bay/BayDrawing";
import { BayHeading } from "../bay/BayHeading";
import planClasses from "../plan.module.css";
import type { BayLayout } from "../ship/layout";
import { tonnesOf } from "../ship/stowage";
import type { Keys } from "./bayKeys";
import classes from "./stowage.module.css";
import type { Scene } from "./useScene";
import type { Selection } from "./useSelection";

interface Props {
  bay: BayLayout;
  scene: Scene;
  selection: Selection;
  surface: RefObject<HTMLDivElement | null>;
  /** How it is worked, for a screen reader. */
  label: string;
  keys: Keys;
  onKey?: () => void;
  onPointerDown: (event: PointerEvent) => void;
  highlights?: Highlights;
  /** Whether boxes can be dragged, or one is in hand. */
  hand?: "open" | "holding";
  actions?: ReactNode;
  /** The status line. */
  children: ReactNode;
}

/** The pane with one bay, and a cursor in it. */
export function LargeBay({ bay, scene, selection, keys, ...props }: Props) {
  const { stowage, colours, loads } = scene;
  const cargo = stowage.inBay(bay).map(({ box }) => box);
  const estimated = scene.call.vessel.estimated.includes("stack_limits");
  const onKeyDown = (event: KeyboardEvent) => {
    const held = event.ctrlKey || event.metaKey ? "mod+" : "";
    const action = keys.get(held + event.key.toLowerCase());
    if (!action || event.altKey) return;
    event.preventDefault();
    props.onKey?.();
    action(event.shiftKey);
  };
  return (
    <section aria-label="Bay plan" className={planClasses.pane}>
      <BayHeading
        layout={stowage.layout}
        number={selection.bay}
        onOpenBay={selection.openBay}
        hint={`${boxes(cargo.length)}, ${tonnes(tonnesOf(cargo))}${estimated ? ". Stack limits est." : ""}`}
        actions={props.actions}
      />
      <div
        ref={props.surface}
        role="application"
        aria-label={props.label}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is worked from the keyboard
        tabIndex={0}
        className={classes.surface}
        data-hand={props.hand}
        onPointerDown={(event) => event.button === 0 && props.onPointerDown(event)}
        onKeyDown={onKeyDown}
      >
        <BayDrawing
          {...{ stowage, loads }}
          number={selection.bay}
          paint={colours.paint}
          marked={colours.marked}
          highlights={{
            closed: scene.closed,
            lost: scene.lost,
            alarm: scene.alarms,
            cursor: selection.place && [selection.place],
            ...props.highlights,
          }}
        />
      </div>
      {props.children}
    </section>
  );
}
