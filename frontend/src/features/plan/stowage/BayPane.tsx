import { VisuallyHidden } from "@mantine/core";
import type { PointerEvent, RefObject } from "react";
import { boxes } from "@/text/format";
import { spotAt } from "../bay/cursor";
import type { Editor } from "../edit/useEditor";
import { pressToSelect } from "../group/pointing";
import type { Group } from "../group/useGroup";
import type { BayLayout } from "../ship/layout";
import { isAdding } from "../ship/sweep";
import { BayLocks } from "./BayLocks";
import { bayKeys, KEY_HELP } from "./bayKeys";
import { LargeBay } from "./LargeBay";
import { StatusLine } from "./StatusLine";
import type { Hand } from "./useHand";
import type { Selection } from "./useSelection";
import type { Stage } from "./useStage";

interface Props {
  bay: BayLayout;
  stage: Stage;
  selection: Selection;
  group: Group;
  hand: Hand;
  editor: Editor;
  surface: RefObject<HTMLDivElement | null>;
}

function holding({ held, carried }: Hand): string | undefined {
  if (carried.length > 1) {
    return `Holding ${boxes(carried.length)} by ${held?.id}. Choose an empty cell to move them, or a box to swap. Esc puts them back.`;
  }
  return held && `Holding ${held.id}. Choose a slot, or a box to swap with. Esc puts it back.`;
}

/** The large bay of a plan, in which boxes are selected and moved. */
export function BayPane({ bay, stage, selection, group, hand, editor, surface }: Props) {
  const { stowage, onArrival } = stage;
  const onPointerDown = (event: PointerEvent) => {
    const spot = spotAt(stowage.layout, event.clientX, event.clientY);
    if (hand.held) return spot && hand.putDown(spot);
    editor.say(undefined);
    const pressed = spot && stowage.at(spot.cell, spot.half)?.box;
    if (!pressed || isAdding(event)) {
      return pressToSelect(event, { stowage, bay, selection, group, spot });
    }
    if (!group.has(pressed)) group.clear();
    selection.selectSpot(spot, false);
    hand.drag.begin(pressed, event);
  };
  const { notice } = editor;
  return (
    <LargeBay
      {...{ bay, selection, surface, onPointerDown }}
      scene={stage}
      label="Slots. The arrow keys move the cursor, and Enter picks a box up or puts it down."
      keys={bayKeys(stowage, bay, selection, group, hand)}
      onKey={() => editor.say(undefined)}
      hand={hand.held ? "holding" : "open"}
      highlights={{
        free: hand.free,
        grouped: group.places,
        held: hand.carried.flatMap(({ id }) => stowage.find(id) ?? []),
      }}
      actions={<BayLocks bay={bay.number} disabled={onArrival} {...{ editor, hand }} />}
    >
      <VisuallyHidden aria-live="polite">{hand.held && selection.spoken}</VisuallyHidden>
      <StatusLine
        keys={KEY_HELP}
        refused={notice?.refused}
        text={notice?.refused ? notice.text : (holding(hand) ?? notice?.text ?? selection.spoken)}
        idle={
          onArrival
            ? "The ship as it arrives."
            : "Drag a box to move or swap it. Drag around boxes, or hold Ctrl or Shift, to select many."
        }
      />
    </LargeBay>
  );
}
