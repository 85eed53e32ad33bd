import { ActionIcon, VisuallyHidden } from "@mantine/core";
import { Lock, LockOpen } from "lucide-react";
import type { KeyboardEvent, PointerEvent, RefObject } from "react";
import { boxes, tonnes } from "@/text/format";
import { BayDrawing } from "../bay/BayDrawing";
import { BayHeading } from "../bay/BayHeading";
import { spotAt } from "../bay/cursor";
import type { Editor } from "../edit/useEditor";
import planClasses from "../plan.module.css";
import { type BayLayout, slotOf } from "../ship/layout";
import { spokenSlot, twoDigits } from "../ship/slots";
import { describe } from "../side/boxFacts";
import { bayKeys } from "./bayKeys";
import { StatusLine } from "./StatusLine";
import classes from "./stowage.module.css";
import type { Hand } from "./useHand";
import type { Selection } from "./useSelection";
import type { Stage } from "./useStage";

interface Props {
  bay: BayLayout;
  stage: Stage;
  selection: Selection;
  hand: Hand;
  editor: Editor;
  estimatedLimits: boolean;
  surface: RefObject<HTMLDivElement | null>;
}

export function BayPane({ bay, stage, selection, hand, editor, estimatedLimits, surface }: Props) {
  const { stowage, colours, loads, alarms, onArrival } = stage;
  const { place, box } = selection;
  const locked = editor.guards.lockedBays.has(bay.number);
  const cargo = stowage.inBay(bay);
  const weightT = cargo.reduce((sum, stowed) => sum + stowed.box.weight_kg / 1000, 0);
  const selected =
    place && `${spokenSlot(slotOf(place))}: ${box ? `${box.id}, ${describe(box)}` : "empty"}`;
  const heldAt = stowage.find(hand.held?.id);

  const onPointerDown = (event: PointerEvent) => {
    const spot = event.button === 0 && spotAt(stowage.layout, event.clientX, event.clientY);
    if (!spot) return;
    if (hand.held) return hand.putDown(spot);
    editor.say(undefined);
    selection.selectSpot(spot, false);
    const pressed = stowage.at(spot.cell, spot.half);
    if (pressed) hand.drag.begin(pressed.box, event);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const action = bayKeys(stowage, bay, selection, hand).get(event.key.toLowerCase());
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    editor.say(undefined);
    action(event.shiftKey);
  };
  const lock = (
    <ActionIcon
      variant={locked ? "filled" : "default"}
      size={26}
      aria-label={`Lock bay ${twoDigits(bay.number)}`}
      title="Lock the bay, so that nothing in it changes"
      aria-pressed={locked}
      disabled={onArrival}
      onClick={() => hand.lockBay(bay.number)}
    >
      {locked ? <Lock size={14} /> : <LockOpen size={14} />}
    </ActionIcon>
  );
  return (
    <section aria-label="Bay plan" className={planClasses.pane}>
      <BayHeading
        layout={stowage.layout}
        number={selection.bay}
        onOpenBay={selection.openBay}
        hint={`${boxes(cargo.length)}, ${tonnes(weightT)}${estimatedLimits ? ". Stack limits est." : ""}`}
        actions={lock}
      />
      <div
        ref={surface}
        role="application"
        aria-label="Slots. The arrow keys move the cursor, and Enter picks a box up or puts it down."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it is worked from the keyboard
        tabIndex={0}
        className={classes.surface}
        data-holding={hand.held && true}
        {...{ onPointerDown, onKeyDown }}
      >
        <BayDrawing
          {...{ stowage, loads }}
          number={selection.bay}
          paint={colours.paint}
          marked={colours.marked}
          highlights={{
            closed: onArrival ? [] : editor.guards.closed,
            free: hand.free,
            held: heldAt && [heldAt],
            alarm: alarms,
            cursor: place && [place],
          }}
        />
      </div>
      <VisuallyHidden aria-live="polite">{hand.held && selected}</VisuallyHidden>
      <StatusLine held={hand.held} notice={editor.notice} {...{ selected, onArrival }} />
    </section>
  );
}
